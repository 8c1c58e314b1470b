package arcwise.bench;

import static arcwise.bench.Arcwise.FIRST;
import static arcwise.bench.Arcwise.SECOND;

import arcwise.network.Comparison;
import arcwise.network.Expression;
import arcwise.network.Formula;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;

/** Counts the placings of n queens. The engine gets the usual constraint on each pair. */
record Queens(int n) implements Contest {
  private static final String TABLE = "table-";
  private static final List<String> ON_PAIRS =
      List.of("binary", "distance", TABLE + "FC", TABLE + "AC3bit+rm", TABLE + "CT+");

  @Override
  public Result arcwise() {
    Arcwise model = new Arcwise().declare(n, Arcwise.range(1, n));
    Expression apart =
        new Expression.Abs(
            new Expression.Sum(
                List.of(new Expression.Term(false, FIRST), new Expression.Term(true, SECOND))));
    for (int i = 0; i < n; i++) {
      for (int j = i + 1; j < n; j++) {
        Expression columns = new Expression.Compare(Comparison.UNEQUAL, FIRST, SECOND);
        Expression diagonals =
            new Expression.Compare(Comparison.UNEQUAL, apart, new Expression.Constant(j - i));
        model.post(new Formula(new Expression.And(List.of(columns, diagonals))), i, j);
      }
    }
    return model.count();
  }

  @Override
  public Result choco(String option) {
    Model model = Choco.model();
    IntVar[] queens = model.intVarArray(n, 1, n, false);
    String propagator = Choco.propagator(option);
    if (ON_PAIRS.contains(propagator)) {
      for (int gap = 1; gap < n; gap++) {
        postPairs(model, queens, gap, propagator);
      }
    } else {
      for (int slope = -1; slope <= 1; slope++) {
        int step = slope;
        IntVar[] lines = new IntVar[n];
        Arrays.setAll(lines, i -> model.offset(queens[i], step * i));
        model.allDifferent(lines, propagator).post();
      }
    }
    return Choco.count(model, queens, option);
  }

  private void postPairs(Model model, IntVar[] queens, int gap, String propagator) {
    Tuples safe = propagator.startsWith(TABLE) ? safePairs(gap) : null;
    for (int i = 0; i + gap < n; i++) {
      IntVar x = queens[i];
      IntVar y = queens[i + gap];
      if (safe != null) {
        model.table(x, y, safe, propagator.substring(TABLE.length())).post();
      } else if (propagator.equals("distance")) {
        model.arithm(x, "!=", y).post();
        model.distance(x, y, "!=", gap).post();
      } else {
        model.arithm(x, "!=", y).post();
        model.arithm(x, "!=", y, "+", gap).post();
        model.arithm(x, "!=", y, "-", gap).post();
      }
    }
  }

  private Tuples safePairs(int gap) {
    Tuples safe = new Tuples(true);
    for (int a = 1; a <= n; a++) {
      for (int b = 1; b <= n; b++) {
        if (a != b && Math.abs(a - b) != gap) {
          safe.add(a, b);
        }
      }
    }
    return safe;
  }

  @Override
  public List<String> options() {
    return Contest.each(
        Stream.concat(ON_PAIRS.stream(), Stream.of("FC", "BC", "AC")).toList(),
        Choco.SEARCHES.subList(0, 3));
  }
}
