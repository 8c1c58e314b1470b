package arcwise.engine.constraints;

import static arcwise.engine.core.Var.NONE;

import arcwise.engine.core.Bits;
import arcwise.engine.core.Propagator;
import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;
import arcwise.network.Divisors;
import java.util.Arrays;

/**
 * Arc consistency on a linear equation whose ends {@link SumBounds} has moved. The sums that some
 * terms can make are a set of bits (Trick, 2003), and a run of values is added to it by doubling.
 * Halving the terms gives each the sums of all the others in n log n additions.
 */
public final class SumSupports extends Propagator {
  private static final long LARGEST_GOAL = 1 << 24;
  private static final int SPREAD = 0; // which scratch array is which
  private static final int UNION = 1;
  private static final int FIRST_LEVEL = 2;

  private final long[] factors;
  private final long total;
  private final Budget budget;
  private final SupportSearch fallback; // for huge factors on few values
  private final int[] open; // the places of the unfixed variables
  private final long[] origins; // per open place: the code at which its term is least
  private int openCount;
  private long unit; // divides every open factor
  private long goal; // what the open terms must add to their least sum, in units
  private int words;
  private boolean fellShort;

  /** Takes a search for supports in the same equation, which has not been posted. */
  public SumSupports(
      Solver solver,
      Var[] scope,
      long[] factors,
      long total,
      Budget budget,
      SupportSearch fallback) {
    super(solver, scope, Cost.MEDIUM);
    this.factors = factors;
    this.total = total;
    this.budget = budget;
    this.fallback = fallback;
    open = new int[scope.length];
    origins = new long[scope.length];
  }

  @Override
  protected boolean fellShort() {
    return fellShort;
  }

  @Override
  protected boolean propagate() {
    fellShort = false;
    long rest = survey();
    if (openCount < 2 || endsSuffice()) {
      return true;
    }
    if (rest % unit != 0) {
      return false;
    }
    goal = rest / unit;
    long allowed = budget.isForSearch() ? budget.operations() / 8 : budget.operations();
    if (openCount == 2 && scope[open[0]].size() + scope[open[1]].size() <= allowed) {
      return pairOff(0, 1, rest) && pairOff(1, 0, rest);
    }
    if (goal <= LARGEST_GOAL && isAffordable(allowed)) {
      long[] sums = budget.scratch(FIRST_LEVEL, words);
      Arrays.fill(sums, 0, words, 0);
      sums[0] = 1;
      return filter(0, openCount, FIRST_LEVEL);
    }
    if (budget.isForSearch()) {
      return true;
    }
    boolean consistent = fallback.propagate();
    fellShort = fallback.fellShort();
    return consistent;
  }

  /** Finds the open terms, and returns how far the least sum lies under the total. */
  private long survey() {
    long rest = total;
    openCount = 0;
    unit = 0;
    for (int i = 0; i < scope.length; i++) {
      rest -= Terms.least(factors[i], scope[i]);
      if (!scope[i].isFixed()) {
        origins[openCount] = factors[i] > 0 ? scope[i].lowest() : scope[i].highest();
        open[openCount++] = i;
        unit = unit == 1 ? 1 : Divisors.gcd(Math.abs(factors[i]), unit);
      }
    }
    return rest;
  }

  /** Unbroken ranges with factors of one size make every sum between their ends. */
  private boolean endsSuffice() {
    for (int t = 0; t < openCount; t++) {
      Var x = scope[open[t]];
      if (Math.abs(factors[open[t]]) != unit || x.highest() - x.lowest() >= x.size()) {
        return false;
      }
    }
    return true;
  }

  private boolean pairOff(int t, int other, long rest) {
    Var x = scope[open[t]];
    long k = factors[open[other]];
    for (int a = x.min(); a != NONE; a = x.next(a)) {
      long product = rest - factors[open[t]] * (x.code(a) - origins[t]) + k * origins[other];
      if (!Terms.reaches(k, scope[open[other]], product) && !x.remove(a)) {
        return false;
      }
    }
    return true;
  }

  private boolean isAffordable(long allowed) {
    words = Bits.words((int) goal + 1);
    long perShift = (long) words * (Bits.highest(openCount - 1) + 1);
    long cost = 0;
    for (int t = 0; t < openCount && cost <= allowed; t++) {
      Var x = scope[open[t]];
      cost += x.size();
      for (int a = x.min(), end; a != NONE && cost <= allowed; a = x.next(end)) {
        end = endOfRun(x, a);
        cost += perShift * (Bits.highest(end - a) + 2);
      }
    }
    solver.meter().spend(Math.min(cost, allowed));
    return cost <= allowed;
  }

  private static int endOfRun(Var x, int a) {
    int end = x.endOfRun(a);
    return x.code(end) - x.code(a) == end - a ? end : endOfCodes(x, a, end);
  }

  /** The last index up to {@code end} that no gap in the declared codes parts from {@code a}. */
  private static int endOfCodes(Var x, int a, int end) {
    int last = a;
    while (last < end && x.code(last + 1) == x.code(last) + 1) {
      last++;
    }
    return last;
  }

  /** Filters some open terms, given the sums of all the others in a level's scratch array. */
  private boolean filter(int from, int to, int level) {
    long[] others = budget.scratch(level, words);
    if (to - from == 1) {
      return keepCompleted(from, others);
    }
    int middle = (from + to) >>> 1;
    long[] sums = budget.scratch(level + 1, words);
    addAll(middle, to, others, sums);
    if (!filter(from, middle, level + 1)) {
      return false;
    }
    addAll(from, middle, others, sums);
    return filter(middle, to, level + 1);
  }

  private boolean keepCompleted(int t, long[] others) {
    Var x = scope[open[t]];
    long step = factors[open[t]] / unit;
    for (int a = x.min(); a != NONE; a = x.next(a)) {
      long rest = goal - step * (x.code(a) - origins[t]);
      if ((rest < 0 || (others[(int) (rest >> 6)] >>> rest & 1) == 0) && !x.remove(a)) {
        return false;
      }
    }
    return true;
  }

  private void addAll(int from, int to, long[] before, long[] sums) {
    System.arraycopy(before, 0, sums, 0, words);
    long[] union = budget.scratch(UNION, words);
    for (int t = from; t < to; t++) {
      Var x = scope[open[t]];
      long step = factors[open[t]] / unit;
      Arrays.fill(union, 0, words, 0);
      for (int a = x.min(), end; a != NONE; a = x.next(end)) {
        end = endOfRun(x, a);
        long least = step * (x.code(step > 0 ? a : end) - origins[t]);
        orShifted(a == end ? sums : spread(sums, Math.abs(step), end - a + 1), least, union);
      }
      System.arraycopy(union, 0, sums, 0, words);
    }
  }

  /** The sums plus each of the first {@code count} multiples of a step. */
  private long[] spread(long[] sums, long step, int count) {
    long[] spread = budget.scratch(SPREAD, words);
    System.arraycopy(sums, 0, spread, 0, words);
    for (int done = 1; done < count; done *= 2) {
      orShifted(spread, step * Math.min(done, count - done), spread);
    }
    return spread;
  }

  /** Works downwards, so that the two arrays may be one. */
  private void orShifted(long[] from, long shift, long[] into) {
    if (shift > goal) {
      return;
    }
    int whole = (int) (shift >> 6);
    int part = (int) (shift & 63);
    for (int w = words - 1; w > whole; w--) {
      into[w] |= from[w - whole] << part | from[w - whole - 1] >>> 1 >>> (63 - part);
    }
    into[whole] |= from[0] << part;
  }
}
