package arcwise.engine.constraints;

import static arcwise.engine.core.Var.NONE;

import arcwise.engine.core.Propagator;
import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;

/** A linear sum that differs from a total. Nothing follows while two variables are unfixed. */
public final class SumUnequal extends Propagator {
  private final long[] factors;
  private final long total;

  public SumUnequal(Solver solver, Var[] scope, long[] factors, long total) {
    super(solver, scope, Cost.LOW);
    this.factors = factors;
    this.total = total;
  }

  @Override
  protected boolean propagate() {
    int unfixed = NONE;
    long rest = total;
    for (int i = scope.length - 1; i >= 0; i--) {
      if (scope[i].isFixed()) {
        rest -= factors[i] * scope[i].lowest();
      } else if (unfixed == NONE) {
        unfixed = i;
      } else {
        return true;
      }
    }
    return unfixed == NONE
        ? rest != 0
        : Terms.removeBetween(factors[unfixed], scope[unfixed], rest, rest);
  }
}
