package arcwise.engine.constraints;

import arcwise.engine.core.Var;

/**
 * Arithmetic on a term {@code k * x}, where k is not 0. Whoever posts a linear propagator has made
 * sure that no sum of its terms can overflow.
 */
public final class Terms {
  private Terms() {}

  static long least(long k, Var x) {
    return k * (k > 0 ? x.lowest() : x.highest());
  }

  static long most(long k, Var x) {
    return k * (k > 0 ? x.highest() : x.lowest());
  }

  /** Keeps the values with {@code k * x <= limit}. */
  public static boolean keepAtMost(long k, Var x, long limit) {
    return k > 0
        ? x.keepBetween(0, x.floor(floorDiv(limit, k)))
        : x.keepBetween(x.ceiling(-floorDiv(limit, -k)), x.declared());
  }

  /** Removes the values with {@code low <= k * x <= high}. */
  static boolean removeBetween(long k, Var x, long low, long high) {
    return k > 0
        ? x.removeBetween(x.ceiling(-floorDiv(-low, k)), x.floor(floorDiv(high, k)))
        : removeBetween(-k, x, -high, -low);
  }

  /** Whether x has a value with {@code k * x = product}. */
  static boolean reaches(long k, Var x, long product) {
    if (k == 1 || k == -1) {
      return x.containsCode(k * product);
    }
    return product % k == 0 && x.containsCode(product / k);
  }

  private static long floorDiv(long dividend, long divisor) {
    return divisor == 1 ? dividend : Math.floorDiv(dividend, divisor); // division is slow
  }
}
