package arcwise.network;

import java.util.List;

/** An alldifferent in which one value may repeat. */
public record DistinctExcept(List<Expression> operands, long exception) implements Expression {
  @Override
  public long evaluate(long[] tuple) {
    long[] values = ValueCount.sorted(operands, tuple);
    for (int i = 1; i < values.length; i++) {
      if (values[i - 1] == values[i] && values[i] != exception) {
        return 0;
      }
    }
    return 1;
  }
}
