package arcwise.network;

/** A power. A negative exponent has no value, and 0 to the power 0 is 1. */
public record Power(Expression base, Expression exponent) implements Expression {
  @Override
  public long evaluate(long[] tuple) {
    long factor = base.evaluate(tuple);
    long left = exponent.evaluate(tuple);
    if (left < 0) {
      throw new Undefined();
    }
    long power = 1;
    while (left > 0) {
      if (left % 2 == 1) {
        power = Math.multiplyExact(power, factor);
      }
      left /= 2;
      factor = left > 0 ? Math.multiplyExact(factor, factor) : factor;
    }
    return power;
  }
}
