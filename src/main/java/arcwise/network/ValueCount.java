package arcwise.network;

import java.util.Arrays;
import java.util.List;

/** How many different values some numbers have. */
public record ValueCount(List<Expression> operands) implements Expression {
  @Override
  public long evaluate(long[] tuple) {
    long[] values = sorted(operands, tuple);
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      count += i == 0 || values[i - 1] != values[i] ? 1 : 0;
    }
    return count;
  }

  static long[] sorted(List<Expression> operands, long[] tuple) {
    long[] values = new long[operands.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = operands.get(i).evaluate(tuple);
    }
    Arrays.sort(values);
    return values;
  }
}
