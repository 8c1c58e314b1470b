package arcwise.engine.constraints;

import arcwise.network.DistinctExcept;
import arcwise.network.Domain;
import arcwise.network.Element;
import arcwise.network.Expression;
import arcwise.network.Power;
import arcwise.network.ValueCount;
import arcwise.network.Word;
import java.util.List;

/**
 * Interval arithmetic: bounds on an expression over a box of tuples. The bounds are sound, and need
 * not be tight. A kind of expression that it does not know may be anything, or overflow.
 */
public final class Ranges {
  private final long[] lows; // the box: codes for each place
  private final long[] highs;
  private long low; // of the expression last bounded, wherever it has a value
  private long high;
  private boolean partial;
  private boolean risky;

  /** Keeps the arrays, which the caller may change between calls. */
  public Ranges(long[] lows, long[] highs) {
    this.lows = lows;
    this.highs = highs;
  }

  /** Bounds an expression. Returns false, and the rest means nothing, if it might overflow. */
  public boolean measure(Expression expression) {
    partial = false;
    risky = false;
    bound(expression);
    return !risky;
  }

  public long low() {
    return low;
  }

  public long high() {
    return high;
  }

  /** Whether some tuple might leave it with no value. */
  public boolean isPartial() {
    return partial;
  }

  boolean isFalse() {
    return low == 0 && high == 0;
  }

  boolean isTrue() {
    return low > 0 || high < 0;
  }

  private void bound(Expression e) {
    if (e instanceof Expression.Slot slot) {
      set(lows[slot.position()], highs[slot.position()]);
    } else if (e instanceof Expression.Constant constant) {
      set(constant.value(), constant.value());
    } else if (e instanceof Expression.Compare compare) {
      compare(compare);
    } else if (e instanceof Expression.Sum sum) {
      sum(sum.terms());
    } else if (e instanceof Expression.Product product) {
      bound(product.left());
      apply(Expression.Operator.TIMES, product.right());
    } else if (e instanceof Expression.Fold fold) {
      bound(fold.first());
      for (int i = 0; i < fold.steps().size(); i++) {
        apply(fold.steps().get(i).operator(), fold.steps().get(i).operand());
      }
    } else if (e instanceof Expression.Abs abs) {
      bound(abs.operand());
      set(Math.max(0, Math.max(low, minus(0, high))), Math.max(high, minus(0, low)));
    } else if (e instanceof Element element) {
      pick(element);
    } else if (e instanceof Power power) {
      raise(power);
    } else if (e instanceof ValueCount count) {
      count.operands().forEach(this::bound);
      set(Math.min(1, count.operands().size()), count.operands().size());
    } else {
      boundCondition(e);
    }
  }

  private void boundCondition(Expression e) {
    if (e instanceof Expression.Not not) {
      bound(not.condition());
      decide(isFalse(), isTrue());
    } else if (e instanceof Expression.And and) {
      connect(and.conditions(), false);
    } else if (e instanceof Expression.Or or) {
      connect(or.conditions(), true);
    } else if (e instanceof Expression.Among among) {
      among(among);
    } else if (e instanceof Expression.CompareWords words) {
      boolean fixed = isFixed(words.left()) && isFixed(words.right());
      readWords(e, fixed, List.of(words.left(), words.right()));
    } else if (e instanceof Expression.AmongWords words) {
      readWords(e, isFixed(words.word()), List.of(words.word()));
    } else if (e instanceof Expression.DistinctWords distinct) {
      readWords(e, false, distinct.words());
    } else if (e instanceof Expression.Distinct
        || e instanceof DistinctExcept
        || e instanceof Expression.Within) {
      Nodes.children(e).forEach(this::bound);
      set(0, 1);
    } else {
      risky = true;
    }
  }

  private void set(long least, long most) {
    low = least;
    high = most;
  }

  private void decide(boolean always, boolean never) {
    set(always ? 1 : 0, never ? 0 : 1);
  }

  private void compare(Expression.Compare compare) {
    bound(compare.left());
    long least = low;
    long most = high;
    bound(compare.right());
    boolean less = least < high;
    boolean greater = most > low;
    boolean equal = least <= high && most >= low;
    boolean can = false;
    boolean must = true;
    for (int sign = -1; sign <= 1; sign++) {
      if (sign < 0 ? less : sign > 0 ? greater : equal) {
        can |= compare.comparison().holds(sign);
        must &= compare.comparison().holds(sign);
      }
    }
    decide(must, !can);
  }

  private void sum(List<Expression.Term> terms) {
    long least = 0;
    long most = 0;
    for (int i = 0; i < terms.size(); i++) {
      bound(terms.get(i).value());
      boolean subtracted = terms.get(i).subtracted();
      least = subtracted ? minus(least, high) : plus(least, low);
      most = subtracted ? minus(most, low) : plus(most, high);
    }
    set(least, most);
  }

  private void pick(Element element) {
    bound(element.index());
    long from = minus(low, element.first());
    long to = minus(high, element.first());
    partial |= from < 0 || to >= element.options().size();
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (long i = Math.max(from, 0); i <= to && i < element.options().size(); i++) {
      bound(element.options().get((int) i));
      least = Math.min(least, low);
      most = Math.max(most, high);
    }
    set(least > most ? 0 : least, least > most ? 0 : most);
  }

  private void raise(Power power) {
    bound(power.base());
    long least = low;
    long largest = Math.max(high, minus(0, low));
    bound(power.exponent());
    partial |= low < 0;
    long top = power(Math.max(largest, 1), high);
    set(least > 0 ? power(least, low) : least == 0 ? 0 : -top, top);
  }

  private long power(long positive, long exponent) {
    long power = 1;
    for (long done = 0; done < exponent && positive > 1 && !risky; done++) {
      power = times(power, positive);
    }
    return power;
  }

  /** An or, which stops at the first true condition, or an and, which stops at the first false. */
  private void connect(List<Expression> conditions, boolean stopsAt) {
    boolean mayStop = false;
    for (int i = 0; i < conditions.size(); i++) {
      bound(conditions.get(i));
      if (stopsAt ? isTrue() : isFalse()) {
        decide(stopsAt, !stopsAt);
        return;
      }
      mayStop |= !(stopsAt ? isFalse() : isTrue());
    }
    decide(!mayStop && !stopsAt, !mayStop && stopsAt);
  }

  private void among(Expression.Among among) {
    bound(among.value());
    boolean inside = false;
    boolean meets = false;
    for (int i = 0; i < among.ranges().size() && !meets; i++) {
      Domain.Range range = among.ranges().get(i);
      meets = range.low() <= high && low <= range.high();
      inside = range.low() <= low && high <= range.high();
    }
    decide(inside, !meets);
  }

  private boolean isFixed(Word word) {
    return word instanceof Word.Constant
        || (word instanceof Word.Slot slot && lows[slot.position()] == highs[slot.position()]);
  }

  private void readWords(Expression condition, boolean fixed, List<Word> words) {
    for (Word word : words) {
      for (Word inner = word; inner instanceof Word.Letter letter; inner = letter.word()) {
        partial = true;
        bound(letter.place());
      }
    }
    long value = fixed ? condition.evaluate(lows) : -1;
    decide(value == 1, value == 0);
  }

  /** Combines the current bounds with those of a right operand. */
  private void apply(Expression.Operator operator, Expression operand) {
    long least = low;
    long most = high;
    bound(operand);
    boolean points = least == most && low == high;
    if (operator == Expression.Operator.TIMES) {
      span(times(least, low), times(least, high), times(most, low), times(most, high));
    } else if (operator == Expression.Operator.DIV || operator == Expression.Operator.MOD) {
      divide(least, most, operator == Expression.Operator.MOD);
    } else if (operator == Expression.Operator.MIN) {
      set(Math.min(least, low), Math.min(most, high));
    } else if (operator == Expression.Operator.MAX) {
      set(Math.max(least, low), Math.max(most, high));
    } else if (operator == Expression.Operator.DIVIDES) {
      boolean divides = least != 0 && low % least == 0;
      decide(points && divides, points && !divides);
    } else if (operator == Expression.Operator.XOR || operator == Expression.Operator.IFF) {
      boolean holds = (least == low) == (operator == Expression.Operator.IFF);
      decide(points && holds, points && !holds);
    } else {
      risky = true;
    }
  }

  private void span(long a, long b, long c, long d) {
    set(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
  }

  private void divide(long least, long most, boolean remainder) {
    boolean byZero = low <= 0 && high >= 0;
    partial |= byZero;
    long largest = Math.max(most, minus(0, least));
    if (risky) {
      return; // the bounds may have wrapped round, so that a divisor is 0 after all
    }
    if (!remainder && byZero) {
      set(-largest, largest);
    } else if (!remainder) {
      span(least / low, least / high, most / low, most / high);
    } else if (!byZero && low == high && least / low == most / low) {
      set(least % low, most % low);
    } else {
      long reach = Math.max(0, Math.max(high, minus(0, low)) - 1);
      set(Math.max(Math.min(least, 0), -reach), Math.min(Math.max(most, 0), reach));
    }
  }

  private long plus(long a, long b) {
    long sum = a + b;
    risky |= ((a ^ sum) & (b ^ sum)) < 0;
    return sum;
  }

  private long minus(long a, long b) {
    long difference = a - b;
    risky |= ((a ^ b) & (a ^ difference)) < 0;
    return difference;
  }

  private long times(long a, long b) {
    long product = a * b;
    risky |= Math.multiplyHigh(a, b) != product >> 63;
    return product;
  }
}
