package arcwise.export.picture;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * Marks from back to front.
 *
 * @param description what it shows, for those who cannot see it
 */
public record Drawing(String title, String description, List<Mark> marks) {
  private static final int MARGIN = 20;

  /** All the marks, and a margin. */
  Area frame() {
    return Area.around(marks.stream().map(Mark::extent).toList()).grown(MARGIN);
  }

  /** Short, and the same in every locale. */
  static String number(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
