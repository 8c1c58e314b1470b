package arcwise.network;

/** What the propagators of linear sums need to know about their coefficients. */
public final class Divisors {
  private Divisors() {}

  /** The greatest common divisor of two numbers that are not negative. */
  public static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
