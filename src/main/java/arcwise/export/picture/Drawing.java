package arcwise.export.picture;

import arcwise.propagation.kit.SetupException;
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
  private static final double FARTHEST = 1e11;

  /** All the marks, and a margin. */
  Area frame() {
    return Area.around(marks.stream().map(Mark::extent).toList()).grown(MARGIN);
  }

  static void requireOnPaper(double length) {
    if (Double.isNaN(length) || Math.abs(length) > FARTHEST) {
      throw new SetupException("A part of the picture is too far away to draw. Lay it out again.");
    }
  }

  /** Short, and the same in every locale. */
  static String number(double value, int decimals) {
    requireOnPaper(value);
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
