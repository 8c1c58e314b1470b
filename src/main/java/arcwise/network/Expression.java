package arcwise.network;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A number computed exactly from a tuple. A condition is 1 when it holds and 0 when not. */
public sealed interface Expression
    permits Expression.Constant,
        Expression.Slot,
        Expression.Sum,
        Expression.Product,
        Expression.Compare,
        Expression.CompareWords,
        Expression.Fold,
        Expression.Abs,
        Expression.Not,
        Expression.And,
        Expression.Or,
        Expression.Among,
        Expression.Within,
        Expression.AmongWords,
        Expression.Distinct,
        Expression.DistinctWords,
        Element,
        Power,
        ValueCount,
        DistinctExcept {
  /**
   * The value for one tuple of codes.
   *
   * @throws ArithmeticException on overflow
   * @throws Undefined if there is no value
   */
  long evaluate(long[] tuple);

  /** The operators of a {@link Fold}. */
  enum Operator {
    TIMES,
    DIV,
    MOD,
    MIN,
    MAX,
    DIVIDES,
    XOR,
    IFF;

    long apply(long left, long right) {
      return switch (this) {
        case TIMES -> Math.multiplyExact(left, right);
        // Java's own division wraps round on the least long over -1.
        case DIV -> right == -1 ? Math.negateExact(left) : left / divisor(right);
        case MOD -> left % divisor(right);
        case MIN -> Math.min(left, right);
        case MAX -> Math.max(left, right);
        case DIVIDES -> left != 0 && right % left == 0 ? 1 : 0;
        case XOR -> left != right ? 1 : 0;
        case IFF -> left == right ? 1 : 0;
      };
    }

    private static long divisor(long value) {
      if (value == 0) {
        throw new Undefined();
      }
      return value;
    }
  }

  record Constant(long value) implements Expression {
    @Override
    public long evaluate(long[] tuple) {
      return value;
    }
  }

  /** The integer or Boolean variable at one place in the scope. */
  record Slot(int position) implements Expression {
    @Override
    public long evaluate(long[] tuple) {
      return tuple[position];
    }
  }

  /** One term of a sum. */
  record Term(boolean subtracted, Expression value) {}

  /** Terms added and subtracted from the left. A minus sign alone is a sum of one term. */
  record Sum(List<Term> terms) implements Expression {
    @Override
    public long evaluate(long[] tuple) {
      long sum = 0;
      for (int i = 0; i < terms.size(); i++) {
        long value = terms.get(i).value().evaluate(tuple);
        sum =
            terms.get(i).subtracted() ? Math.subtractExact(sum, value) : Math.addExact(sum, value);
      }
      return sum;
    }
  }

  record Product(Expression left, Expression right) implements Expression {
    @Override
    public long evaluate(long[] tuple) {
      return Math.multiplyExact(left.evaluate(tuple), right.evaluate(tuple));
    }
  }

  record Compare(Comparison comparison, Expression left, Expression right) implements Expression {
    @Override
    public long evaluate(long[] tuple) {
      return comparison.holds(Long.compare(left.evaluate(tuple), right.evaluate(tuple))) ? 1 : 0;
    }
  }

  record CompareWords(Comparison comparison, Word left, Word right) implements Expression {
    @Override
    public long evaluate(long[] tuple) {
      String first = left.evaluate(tuple);
      String second = right.evaluate(tuple);
      return switch (comparison) {
        case EQUAL -> first.equals(second) ? 1 : 0;
        case UNEQUAL -> first.equals(second) ? 0 : 1;
        default -> comparison.holds(Word.alphabetically(first, second)) ? 1 : 0;
      };
    }
  }

  /** One step of a fold. */
  record Step(Operator operator, Expression operand) {}

  /** Operators applied from the left. It is flat so that a long chain needs no deep stack. */
  record Fold(Expression first, List<Step> steps) implements Expression {
    @Override
    public long evaluate(long[] tuple) {
      long value = first.evaluate(tuple);
      for (int i = 0; i < steps.size(); i++) {
        value = steps.get(i).operator().apply(value, steps.get(i).operand().evaluate(tuple));
      }
      return value;
    }
  }

  record Abs(Expression operand) implements Expression {
    @Override
    public long evaluate(long[] tuple) {
      return Math.absExact(operand.evaluate(tuple));
    }
  }

  record Not(Expression condition) implements Expression {
    @Override
    public long evaluate(long[] tuple) {
      return condition.evaluate(tuple) == 0 ? 1 : 0;
    }
  }

  /** Stops at the first condition that fails, so that one can guard the next. */
  record And(List<Expression> conditions) implements Expression {
    @Override
    public long evaluate(long[] tuple) {
      for (int i = 0; i < conditions.size(); i++) {
        if (conditions.get(i).evaluate(tuple) == 0) {
          return 0;
        }
      }
      return 1;
    }
  }

  /** Stops at the first condition that holds, so that one can guard the next. */
  record Or(List<Expression> conditions) implements Expression {
    @Override
    public long evaluate(long[] tuple) {
      for (int i = 0; i < conditions.size(); i++) {
        if (conditions.get(i).evaluate(tuple) != 0) {
          return 1;
        }
      }
      return 0;
    }
  }

  /** Membership of a fixed set, given as {@linkplain Domain#merged merged} ranges. */
  record Among(Expression value, List<Domain.Range> ranges) implements Expression {
    @Override
    public long evaluate(long[] tuple) {
      long sought = value.evaluate(tuple);
      int from = 0;
      int to = ranges.size();
      while (from < to) {
        int middle = (from + to) >>> 1;
        if (sought < ranges.get(middle).low()) {
          to = middle;
        } else if (sought > ranges.get(middle).high()) {
          from = middle + 1;
        } else {
          return 1;
        }
      }
      return 0;
    }
  }

  /** A range whose ends are computed, both included. */
  record Interval(Expression low, Expression high) {}

  /** Membership of a set that itself depends on the tuple. */
  record Within(Expression value, List<Interval> intervals) implements Expression {
    @Override
    public long evaluate(long[] tuple) {
      long sought = value.evaluate(tuple);
      for (Interval interval : intervals) {
        if (interval.low().evaluate(tuple) <= sought && sought <= interval.high().evaluate(tuple)) {
          return 1;
        }
      }
      return 0;
    }
  }

  record AmongWords(Word word, Set<String> symbols) implements Expression {
    @Override
    public long evaluate(long[] tuple) {
      return symbols.contains(word.evaluate(tuple)) ? 1 : 0;
    }
  }

  /** An alldifferent of numbers that are not just distinct variables. */
  record Distinct(List<Expression> operands) implements Expression {
    @Override
    public long evaluate(long[] tuple) {
      long[] values = new long[operands.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = operands.get(i).evaluate(tuple);
      }
      Arrays.sort(values);
      for (int i = 1; i < values.length; i++) {
        if (values[i - 1] == values[i]) {
          return 0;
        }
      }
      return 1;
    }
  }

  /** An alldifferent of symbols that are not just distinct variables. */
  record DistinctWords(List<Word> words) implements Expression {
    @Override
    public long evaluate(long[] tuple) {
      Set<String> seen = new HashSet<>();
      for (Word word : words) {
        seen.add(word.evaluate(tuple));
      }
      return seen.size() == words.size() ? 1 : 0;
    }
  }
}
