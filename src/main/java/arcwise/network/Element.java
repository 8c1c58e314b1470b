package arcwise.network;

import java.util.List;

/**
 * The option that an index picks, with the options numbered from {@code first}. The others are not
 * evaluated, and an index past either end has no value.
 */
public record Element(Expression index, long first, List<Expression> options)
    implements Expression {
  @Override
  public long evaluate(long[] tuple) {
    long picked = index.evaluate(tuple);
    if (picked < first || Long.compareUnsigned(picked - first, options.size()) >= 0) {
      throw new Undefined();
    }
    return options.get((int) (picked - first)).evaluate(tuple);
  }
}
