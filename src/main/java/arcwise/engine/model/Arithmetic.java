package arcwise.engine.model;

import static arcwise.engine.core.Var.NONE;

import arcwise.engine.constraints.AtMostArc;
import arcwise.engine.constraints.Budget;
import arcwise.engine.constraints.EqualArc;
import arcwise.engine.constraints.PairTable;
import arcwise.engine.constraints.Recipe;
import arcwise.engine.constraints.SumBounds;
import arcwise.engine.constraints.SumSupports;
import arcwise.engine.constraints.SumUnequal;
import arcwise.engine.constraints.SupportSearch;
import arcwise.engine.constraints.UnequalArc;
import arcwise.engine.constraints.UnequalArc.Line;
import arcwise.engine.core.NarrowVar;
import arcwise.engine.core.Var;
import arcwise.network.Comparison;
import arcwise.network.Constraint;
import arcwise.network.Expression;
import arcwise.network.Formula;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Direct propagators for comparisons and linear sums, which never list the tuples. */
final class Arithmetic {
  private static final int MOST_LINES = 8;

  private Arithmetic() {}

  /** Takes a formula that cannot overflow. Nothing if it is of no form that is known here. */
  static @Nullable Recipe of(Formula formula, Var[] scope, Constraint origin, Budget budget) {
    List<Line> lines = new ArrayList<>();
    if (scope.length == 2 && gather(formula.condition(), scope, lines)) {
      return fitsTable(scope, budget) ? table(lines, scope, false) : unequal(lines);
    }
    Linear linear = Linear.of(formula.condition(), scope);
    int[] places = linear == null ? new int[0] : linear.places();
    if (linear == null || places.length < 2) {
      return null;
    }
    if (scope.length > 2) {
      return sum(linear, places, formula, origin);
    }
    long j = linear.factors[0];
    long k = linear.factors[1];
    long total = linear.total;
    if (linear.comparison == Comparison.EQUAL && fitsTable(scope, budget)) {
      return table(List.of(new Line(j, k, total)), scope, true);
    }
    return linear.comparison == Comparison.EQUAL ? equal(j, k, total) : atMost(j, k, total);
  }

  /** Whether a binary condition only rules out some lines, which it then adds to a list. */
  private static boolean gather(Expression e, Var[] scope, List<Line> lines) {
    if (e instanceof Expression.And and) {
      return !and.conditions().isEmpty()
          && and.conditions().stream().allMatch(part -> gather(part, scope, lines))
          && lines.size() <= MOST_LINES;
    }
    if (e instanceof Expression.Compare c
        && c.comparison() == Comparison.UNEQUAL
        && (c.left() instanceof Expression.Abs || c.right() instanceof Expression.Abs)) {
      boolean onLeft = c.left() instanceof Expression.Abs;
      Expression inside = ((Expression.Abs) (onLeft ? c.left() : c.right())).operand();
      return (onLeft ? c.right() : c.left()) instanceof Expression.Constant distance
          && distance.value() >= 0
          && add(Linear.of(Comparison.UNEQUAL, inside, distance, 1, scope), lines)
          && add(Linear.of(Comparison.UNEQUAL, inside, distance, -1, scope), lines);
    }
    return add(Linear.of(e, scope), lines);
  }

  private static boolean add(@Nullable Linear linear, List<Line> lines) {
    return linear != null
        && linear.comparison == Comparison.UNEQUAL
        && linear.places().length == 2
        && lines.add(new Line(linear.factors[0], linear.factors[1], linear.total));
  }

  /** On narrow domains a row of bits is quicker than arithmetic. */
  private static boolean fitsTable(Var[] scope, Budget budget) {
    return scope[0] instanceof NarrowVar
        && scope[1] instanceof NarrowVar
        && budget.reserve(PairTable.bytes(scope[0].declared(), scope[1].declared()));
  }

  private static Recipe table(List<Line> lines, Var[] scope, boolean allowsLines) {
    PairTable table = new PairTable(scope[0].declared(), scope[1].declared());
    for (Line line : lines) {
      for (int a = 0; a < scope[0].declared(); a++) {
        int b = line.partner(scope[0].code(a), scope[1]);
        if (b != NONE) {
          table.mark(a, b);
        }
      }
    }
    return table.finish(allowsLines);
  }

  private static Recipe unequal(List<Line> lines) {
    Line[] forward = lines.toArray(Line[]::new);
    Line[] backward = lines.stream().map(Line::reversed).toArray(Line[]::new);
    return (solver, scope, budget) -> {
      int filter = solver.newFilter();
      solver.post(new UnequalArc(filter, scope[0], scope[1], forward));
      solver.post(new UnequalArc(filter, scope[1], scope[0], backward));
    };
  }

  private static Recipe equal(long j, long k, long total) {
    return (solver, scope, budget) -> {
      int filter = solver.newFilter();
      solver.post(new EqualArc(filter, j, scope[0], k, scope[1], total));
      solver.post(new EqualArc(filter, k, scope[1], j, scope[0], total));
    };
  }

  private static Recipe atMost(long j, long k, long total) {
    return (solver, scope, budget) -> {
      int filter = solver.newFilter();
      solver.post(new AtMostArc(filter, j, scope[0], k, scope[1], total));
      solver.post(new AtMostArc(filter, k, scope[1], j, scope[0], total));
    };
  }

  private static Recipe sum(Linear linear, int[] places, Formula formula, Constraint origin) {
    long[] factors = Arrays.stream(places).mapToLong(i -> linear.factors[i]).toArray();
    boolean equation = linear.comparison == Comparison.EQUAL;
    return (solver, scope, budget) -> {
      Var[] terms = new Var[places.length];
      Arrays.setAll(terms, t -> scope[places[t]]);
      solver.post(
          linear.comparison == Comparison.UNEQUAL
              ? new SumUnequal(solver, terms, factors, linear.total)
              : new SumBounds(solver, terms, factors, linear.total, equation));
      if (equation) {
        SupportSearch fallback = new SupportSearch(solver, scope, formula, origin, budget);
        solver.post(new SumSupports(solver, terms, factors, linear.total, budget, fallback));
      }
    };
  }
}
