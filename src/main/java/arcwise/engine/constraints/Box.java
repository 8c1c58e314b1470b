package arcwise.engine.constraints;

import arcwise.engine.core.Meter;
import arcwise.engine.core.Var;
import arcwise.network.Constraint;
import arcwise.network.Formula;
import arcwise.network.Relation;

/** A range of values for each variable of a relation, and what can be said of its tuples. */
final class Box {
  /** Of the tuples in the box. */
  enum Allowed {
    ALL,
    NONE,
    UNKNOWN
  }

  final int[] from; // per place, as indices
  final int[] to;
  private final Var[] scope;
  private final Relation relation;
  private final Constraint origin;
  private final Meter meter;
  private final long[] lows; // the same as codes
  private final long[] highs;
  private final Ranges ranges;
  private final int cost;
  private int unfixed; // places with more than one index
  private long spent;

  /** The origin is the constraint to name if there is an overflow. */
  Box(Var[] scope, Relation relation, Constraint origin, Meter meter) {
    this.scope = scope;
    this.relation = relation;
    this.origin = origin;
    this.meter = meter;
    from = new int[scope.length];
    to = new int[scope.length];
    lows = new long[scope.length];
    highs = new long[scope.length];
    ranges = new Ranges(lows, highs);
    cost = scope.length + (relation instanceof Formula f ? Nodes.size(f.condition()) : 0);
  }

  void set(int i, int first, int last) {
    unfixed += (first < last ? 1 : 0) - (from[i] < to[i] ? 1 : 0);
    from[i] = first;
    to[i] = last;
    lows[i] = scope[i].code(first);
    highs[i] = first == last ? lows[i] : scope[i].code(last);
  }

  /** Gives a place all that its variable has left. */
  void open(int i) {
    set(i, scope[i].min(), scope[i].max());
  }

  void openAll() {
    for (int i = 0; i < scope.length; i++) {
      open(i);
    }
  }

  int unfixed() {
    return unfixed;
  }

  /** The operations spent so far. */
  long spent() {
    return spent;
  }

  void spend(int operations) {
    spent += operations;
    meter.spend(operations / 8 + 1);
  }

  /** Whether {@link #judge} can ever decide more than one tuple. */
  boolean hasRanges() {
    return relation instanceof Formula;
  }

  Allowed judge() {
    spend(cost);
    if (unfixed == 0) {
      meter.check();
      try {
        return relation.allows(lows) ? Allowed.ALL : Allowed.NONE;
      } catch (ArithmeticException overflow) {
        throw origin.overflow();
      }
    }
    if (!(relation instanceof Formula formula) || !ranges.measure(formula.condition())) {
      return Allowed.UNKNOWN;
    }
    if (ranges.isFalse()) {
      return Allowed.NONE;
    }
    return ranges.isTrue() && !ranges.isPartial() ? Allowed.ALL : Allowed.UNKNOWN;
  }

  /**
   * How far a verdict holds along one place, by strides that double and then halve.
   *
   * @param start an index whose own verdict is taken as given
   * @param end the furthest index to try, on either side of the start
   * @return the furthest index reached; the place is left in no particular state
   */
  int extend(int i, int start, int end, Allowed verdict) {
    int reached = start;
    int direction = Integer.signum(end - start);
    boolean growing = true;
    for (int stride = 2; stride > 1 && reached != end && hasRanges(); ) {
      int far = reached + direction * Math.min(stride, Math.abs(end - reached));
      int near = reached + direction;
      set(i, Math.min(near, far), Math.max(near, far));
      // A single tuple is left to the caller, which knows whether its values are all still there.
      boolean holds = unfixed > 0 && judge() == verdict;
      reached = holds ? far : reached;
      growing &= holds;
      stride = growing ? 2 * stride : stride / 2;
    }
    return reached;
  }
}
