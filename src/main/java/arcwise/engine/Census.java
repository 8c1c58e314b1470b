package arcwise.engine;

import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;
import arcwise.engine.model.Model;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Counts solutions without keeping any. Groups of variables that no constraint joins are counted
 * apart and multiplied, and the values of a last unfixed variable are counted all at once.
 */
final class Census {
  private final Var[] group; // the unfixed ones come first
  private final Path path;
  private int unfixed;
  private int[] unfixedAt = new int[16]; // per choice on the path

  private Census(Solver solver, List<Var> variables) {
    group = variables.toArray(Var[]::new);
    unfixed = group.length;
    path = new Path(solver);
  }

  /** Counts from a fixpoint, and leaves it as it was. */
  static BigInteger count(Model model) {
    Solver solver = model.solver();
    BigInteger product = BigInteger.ONE;
    int depth = solver.trail().depth();
    for (List<Var> variables : groups(model)) {
      solver.trail().push();
      product = product.multiply(BigInteger.valueOf(new Census(solver, variables).count()));
      solver.trail().popTo(depth);
    }
    return product;
  }

  private long count() {
    long count = 0;
    while (true) {
      Var x = choose();
      boolean consistent = false;
      if (unfixed <= 1) {
        count += x.size();
      } else {
        if (path.length() == unfixedAt.length) {
          unfixedAt = Arrays.copyOf(unfixedAt, 2 * unfixedAt.length);
        }
        unfixedAt[path.length()] = unfixed;
        consistent = path.branch(x);
      }
      while (!consistent) {
        if (path.isEmpty()) {
          return count;
        }
        consistent = path.refute();
        unfixed = unfixedAt[path.length()];
      }
    }
  }

  /** Sets the fixed variables aside, and returns the best by dom/wdeg, or any if none is left. */
  private Var choose() {
    Var best = group[0];
    long bestSize = 1;
    long bestWeight = -1;
    for (int k = unfixed - 1; k >= 0; k--) {
      Var x = group[k];
      int size = x.size();
      if (size == 1) {
        group[k] = group[--unfixed];
        group[unfixed] = x;
      } else if (size * bestWeight <= bestSize * x.weight()) {
        best = x;
        bestSize = size;
        bestWeight = x.weight();
      }
    }
    return best;
  }

  private static Collection<List<Var>> groups(Model model) {
    Solver solver = model.solver();
    int[] leaders = IntStream.range(0, solver.variableCount()).toArray();
    for (int c = 0; c < model.network().constraints().size(); c++) {
      int[] joined = model.variablesOf(c).filter(x -> !solver.variable(x).isFixed()).toArray();
      for (int x : joined) {
        leaders[leader(leaders, x)] = leader(leaders, joined[0]);
      }
    }
    Map<Integer, List<Var>> groups = new LinkedHashMap<>();
    for (int x = 0; x < leaders.length; x++) {
      if (!solver.variable(x).isFixed()) {
        groups
            .computeIfAbsent(leader(leaders, x), none -> new ArrayList<>())
            .add(solver.variable(x));
      }
    }
    return groups.values();
  }

  private static int leader(int[] leaders, int member) {
    int x = member;
    while (leaders[x] != x) {
      leaders[x] = leaders[leaders[x]];
      x = leaders[x];
    }
    return x;
  }
}
