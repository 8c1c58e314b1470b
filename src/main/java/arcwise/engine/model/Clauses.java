package arcwise.engine.model;

import arcwise.engine.constraints.Clause;
import arcwise.engine.constraints.Nodes;
import arcwise.engine.constraints.Recipe;
import arcwise.engine.core.NarrowVar;
import arcwise.engine.core.Var;
import arcwise.network.Expression;
import arcwise.network.Undefined;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Recognises an {@code or} of conditions that each concern one narrow variable. */
final class Clauses {
  private Clauses() {}

  /** Takes a condition on two or more variables that has a value for every tuple. */
  static @Nullable Recipe of(Expression condition, Var[] scope) {
    long[] sets = new long[scope.length];
    if (!(condition instanceof Expression.Or)
        || !Arrays.stream(scope).allMatch(NarrowVar.class::isInstance)
        || !gather(condition, scope, sets, new long[scope.length])) {
      return null;
    }
    return (solver, variables, budget) ->
        solver.post(
            new Clause(
                solver,
                Arrays.copyOf(variables, variables.length, NarrowVar[].class),
                sets.clone()));
  }

  private static boolean gather(Expression e, Var[] scope, long[] sets, long[] tuple) {
    if (e instanceof Expression.Or or) {
      return or.conditions().stream().allMatch(part -> gather(part, scope, sets, tuple));
    }
    int[] places = Nodes.places(e);
    if (places.length != 1) {
      return false;
    }
    int i = places[0];
    try {
      for (int a = 0; a < scope[i].declared(); a++) {
        tuple[i] = scope[i].code(a);
        sets[i] |= e.evaluate(tuple) == 0 ? 0 : 1L << a;
      }
    } catch (Undefined | ArithmeticException guarded) {
      return false; // an earlier condition that always holds had hidden this
    }
    return true;
  }
}
