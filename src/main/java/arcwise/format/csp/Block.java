package arcwise.format.csp;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Neighbours in a list of variables that one slice names, in the same order. */
final class Block {
  private final ArrayName first;
  private final IntFunction<@Nullable ArrayName> list;
  private final int[] widths;
  private int size = 1;

  /** The longest block at the head of a list, which gives null past its end. */
  Block(ArrayName first, IntFunction<@Nullable ArrayName> list) {
    this.first = first;
    this.list = list;
    widths = new int[first.dimensions()];
    for (int d = widths.length - 1; d >= 0; d--) {
      widths[d] = 1;
      while (hasLayer(d)) {
        widths[d]++;
      }
      size *= widths[d];
    }
  }

  /** Whether the list goes on with a copy of the block so far, one further along a dimension. */
  private boolean hasLayer(int dimension) {
    for (int i = 0; i < size; i++) {
      ArrayName next = list.apply(widths[dimension] * size + i);
      ArrayName model = list.apply(i);
      if (next == null || model == null || !next.array().equals(first.array())) {
        return false;
      }
      for (int d = 0; d < widths.length; d++) {
        if (next.index(d) != model.index(d) + (d == dimension ? widths[d] : 0)) {
          return false;
        }
      }
    }
    return true;
  }

  int size() {
    return size;
  }

  /** How many variables a row has. */
  int width() {
    return widths[widths.length - 1];
  }

  String text() {
    StringBuilder text = new StringBuilder(Spelling.name(first.array()));
    for (int d = 0; d < widths.length; d++) {
      text.append(d == 0 ? "[" : ", ").append(first.index(d));
      if (widths[d] > 1) {
        text.append("..").append(first.index(d) + widths[d] - 1);
      }
    }
    return text.append(']').toString();
  }
}
