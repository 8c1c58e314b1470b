package arcwise.propagation.bounds;

import arcwise.network.Divisors;
import arcwise.propagation.kit.Workspace;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds integers between the other variables' ends at which their terms add up to a target.
 *
 * <p>Terms are fixed from the largest coefficient down, each within what the rest can make up. With
 * one term, or with coefficients of ±1, the first choice always works.
 */
final class Equation {
  private final Workspace work;
  private final long[] coefficients;
  private final Box box;
  private final int[] order; // the places whose terms matter
  private final long[] least; // per depth: the least that the terms from there on can add up to
  private final long[] greatest;
  private final long[] divisor; // per depth: what divides every such sum

  Equation(Workspace work, LinearForm form, Box box) {
    this.work = work;
    this.box = box;
    coefficients = form.coefficients;
    order =
        IntStream.range(0, box.arity())
            .filter(i -> i != box.own && coefficients[i] != 0)
            .boxed()
            .sorted(Comparator.comparingLong(i -> -Math.abs(coefficients[i])))
            .mapToInt(Integer::intValue)
            .toArray();
    least = new long[order.length + 1];
    greatest = new long[order.length + 1];
    divisor = new long[order.length + 1];
    for (int depth = order.length - 1; depth >= 0; depth--) {
      int i = order[depth];
      long k = coefficients[i];
      least[depth] = least[depth + 1] + Math.min(k * box.low[i], k * box.high[i]);
      greatest[depth] = greatest[depth + 1] + Math.max(k * box.low[i], k * box.high[i]);
      divisor[depth] = Divisors.gcd(Math.abs(k), divisor[depth + 1]);
    }
  }

  /** A tuple of codes whose other places add up to {@code target}, or null. */
  long @Nullable [] solve(long target) {
    long[] codes = box.low.clone();
    long[] last = new long[order.length]; // per depth: the last value worth trying
    long[] rest = new long[order.length + 1]; // per depth: what is still to be made up
    rest[0] = target;
    int depth = 0;
    while (depth < order.length || rest[depth] != 0) {
      work.working();
      if (depth == order.length || !enter(depth, rest[depth], codes, last)) {
        do {
          if (--depth < 0) {
            return null;
          }
        } while (codes[order[depth]]++ == last[depth]);
      }
      rest[depth + 1] = rest[depth] - coefficients[order[depth]] * codes[order[depth]];
      depth++;
    }
    return codes;
  }

  /** Sets the range of values worth trying at a depth. Returns false if there are none. */
  private boolean enter(int depth, long rest, long[] codes, long[] last) {
    int i = order[depth];
    long k = coefficients[i];
    long smallest = rest - greatest[depth + 1];
    long largest = rest - least[depth + 1];
    codes[i] = Math.max(box.low[i], ceilDiv(k > 0 ? smallest : largest, k));
    last[depth] = Math.min(box.high[i], Math.floorDiv(k > 0 ? largest : smallest, k));
    return rest % divisor[depth] == 0 && codes[i] <= last[depth];
  }

  static long ceilDiv(long dividend, long divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }
}
