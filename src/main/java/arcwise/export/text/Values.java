package arcwise.export.text;

import arcwise.network.Domain;
import java.util.BitSet;
import java.util.StringJoiner;

/** Writes values with none left out. */
public final class Values {
  private static final int SHORTEST_RANGE = 6;

  private Values() {}

  /** {@code 1, 3, 10..99}. */
  public static String list(Domain domain, BitSet values) {
    StringJoiner text = new StringJoiner(", ");
    for (int first = values.nextSetBit(0); first >= 0; ) {
      int last = first;
      while (values.get(last + 1) && domain.code(last + 1) - 1 == domain.code(last)) {
        last++;
      }
      if (domain.kind() == Domain.Kind.INTEGER && last - first + 1 >= SHORTEST_RANGE) {
        text.add(domain.text(first) + ".." + domain.text(last));
      } else {
        for (int a = first; a <= last; a++) {
          text.add(domain.text(a));
        }
      }
      first = values.nextSetBit(last + 1);
    }
    return text.toString();
  }
}
