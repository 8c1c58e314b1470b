package arcwise.bench;

import static arcwise.bench.Arcwise.FIRST;
import static arcwise.bench.Arcwise.SECOND;

import arcwise.network.Comparison;
import arcwise.network.Expression;
import arcwise.network.Formula;
import java.util.Arrays;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** Counts the placings of n queens. The engine gets the usual constraint on each pair. */
record Queens(int n) implements Contest {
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
    if (Choco.propagator(option).equals("binary")) {
      postPairs(model, queens);
    } else {
      for (int slope = -1; slope <= 1; slope++) {
        int step = slope;
        IntVar[] lines = new IntVar[n];
        Arrays.setAll(lines, i -> model.offset(queens[i], step * i));
        model.allDifferent(lines, Choco.propagator(option)).post();
      }
    }
    return Choco.count(model, queens, option);
  }

  private void postPairs(Model model, IntVar[] queens) {
    for (int i = 0; i < n; i++) {
      for (int j = i + 1; j < n; j++) {
        model.arithm(queens[i], "!=", queens[j]).post();
        model.arithm(queens[i], "!=", queens[j], "+", j - i).post();
        model.arithm(queens[i], "!=", queens[j], "-", j - i).post();
      }
    }
  }

  @Override
  public List<String> options() {
    return Contest.each(List.of("binary", "FC", "BC", "AC"), Choco.SEARCHES.subList(0, 2));
  }
}
