package arcwise.engine.constraints;

import arcwise.engine.core.Propagator;
import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;

/**
 * A linear sum that is at most a total, or equal to it, by moving the ends of the domains. For an
 * inequality that is arc consistency; for an equation {@link SumSupports} does the rest.
 */
public final class SumBounds extends Propagator {
  private final long[] factors;
  private final long total;
  private final boolean equation;

  public SumBounds(Solver solver, Var[] scope, long[] factors, long total, boolean equation) {
    super(solver, scope, Cost.LOW);
    this.factors = factors;
    this.total = total;
    this.equation = equation;
  }

  @Override
  protected boolean propagate() {
    while (true) {
      long under = total; // how far the least sum lies under the total
      long over = -total;
      long widest = 0;
      for (int i = 0; i < scope.length; i++) {
        long least = Terms.least(factors[i], scope[i]);
        long most = Terms.most(factors[i], scope[i]);
        under -= least;
        over += most;
        widest = Math.max(widest, most - least);
      }
      over = equation ? over : Long.MAX_VALUE;
      if (widest <= Math.min(under, over)) {
        return true;
      }
      if (under < 0 || over < 0 || !tighten(under, over)) {
        return false;
      }
      if (!equation) {
        return true;
      }
      solver.meter().spend(scope.length);
    }
  }

  private boolean tighten(long under, long over) {
    for (int i = 0; i < scope.length; i++) {
      long least = Terms.least(factors[i], scope[i]);
      long most = Terms.most(factors[i], scope[i]);
      if (most - least > under && !Terms.keepAtMost(factors[i], scope[i], least + under)) {
        return false;
      }
      if (most - least > over && !Terms.keepAtMost(-factors[i], scope[i], over - most)) {
        return false;
      }
    }
    return true;
  }
}
