package arcwise.engine.model;

import arcwise.engine.constraints.Nodes;
import arcwise.engine.constraints.Ranges;
import arcwise.engine.core.Var;
import arcwise.network.Domain;
import arcwise.network.Expression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variables of one {@link Decomposition}: the constraint's own, and then the hidden ones. */
final class Frame {
  private static final long WIDEST = 1 << 22;
  private static final int BYTES_PER_VARIABLE = 600; // with the propagator that defines it

  /** A condition with its places numbered afresh, and the variables at those places. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Part(Expression condition, Var[] scope) {}

  private final Poster poster;
  private final List<Var> variables = new ArrayList<>();
  private final Map<Long, Var> constants = new HashMap<>();
  private final Map<Var, Integer> uses = new HashMap<>(); // by how many parts
  private final Set<Var> own;
  private long[] lows = {};
  private long[] highs = {};
  private Ranges ranges = new Ranges(lows, highs);
  private boolean tree = true;

  Frame(Poster poster, Var[] scope) {
    this.poster = poster;
    own = new HashSet<>(Arrays.asList(scope));
    for (Var x : scope) {
      add(x);
    }
  }

  private Expression.Slot add(Var x) {
    int place = variables.size();
    if (place == lows.length) {
      lows = Arrays.copyOf(lows, 2 * place + 8);
      highs = Arrays.copyOf(highs, lows.length);
      ranges = new Ranges(lows, highs);
    }
    variables.add(x);
    lows[place] = x.lowest();
    highs[place] = x.highest();
    return new Expression.Slot(place);
  }

  Var variable(Expression.Slot slot) {
    return variables.get(slot.position());
  }

  Var constant(long value) {
    return constants.computeIfAbsent(value, unseen -> newVar(new Domain.Range(value, value)));
  }

  private Var newVar(Domain.Range range) {
    return poster.newVar(Domain.integers(List.of(range)));
  }

  /** Bounds on an expression; all there are, if it might overflow. */
  Domain.Range range(Expression e) {
    return ranges.measure(e)
        ? new Domain.Range(ranges.low(), ranges.high())
        : new Domain.Range(Long.MIN_VALUE, Long.MAX_VALUE);
  }

  boolean isTotal(Expression e) {
    return ranges.measure(e) && !ranges.isPartial();
  }

  boolean isCondition(Expression e) {
    Domain.Range range = range(e);
    return range.low() >= 0 && range.high() <= 1;
  }

  /** Whether a variable could hold every value of an expression. */
  boolean fits(Expression e) {
    Domain.Range range = range(e);
    return e instanceof Expression.Slot
        || Long.compareUnsigned(range.high() - range.low(), WIDEST) < 0;
  }

  /** A hidden variable with the range of an expression, if there is room for one. */
  Expression.@Nullable Slot newSlot(Expression e) {
    Domain.Range range = range(e);
    double bytes = BYTES_PER_VARIABLE + ((double) range.high() - range.low()) / 8;
    return fits(e) && poster.budget.reserve(bytes) ? add(newVar(range)) : null;
  }

  Part part(Expression condition) {
    Map<Integer, Integer> places = new HashMap<>();
    List<Var> scope = new ArrayList<>();
    Expression moved =
        Nodes.moved(
            condition,
            place ->
                places.computeIfAbsent(
                    place,
                    unseen -> {
                      scope.add(variables.get(place));
                      return scope.size() - 1;
                    }));
    return new Part(moved, scope.toArray(Var[]::new));
  }

  /** Notes the scope of a part. In a tree, a hidden variable is in two and any other in one. */
  void use(Var... scope) {
    for (Var x : scope) {
      tree &= x.isFixed() || uses.merge(x, 1, Integer::sum) <= (own.contains(x) ? 1 : 2);
    }
  }

  boolean isTree() {
    return tree;
  }

  static boolean areDistinct(Var[] scope) {
    return Arrays.stream(scope).distinct().count() == scope.length;
  }
}
