package arcwise.engine.constraints;

import arcwise.engine.core.NarrowVar;
import arcwise.engine.core.Propagator;
import arcwise.engine.core.Solver;

/**
 * At least one of two or more variables takes a value in its own set. Nothing follows while two of
 * them can, so it watches two (Moskewicz et al., 2001).
 */
public final class Clause extends Propagator {
  private final NarrowVar[] variables; // the watched ones come first
  private final long[] sets;

  public Clause(Solver solver, NarrowVar[] variables, long[] sets) {
    super(solver, variables, Cost.LOW);
    this.variables = variables;
    this.sets = sets;
  }

  @Override
  protected boolean propagate() {
    if (holds(0) || holds(1)) {
      return true;
    }
    boolean first = watch(0);
    boolean second = watch(1);
    return (first && second) || variables[first ? 0 : 1].keep(sets[first ? 0 : 1]);
  }

  private boolean holds(int i) {
    return (variables[i].bits() & ~sets[i]) == 0;
  }

  private boolean canHold(int i) {
    return (variables[i].bits() & sets[i]) != 0;
  }

  /** Puts a variable that can still satisfy the clause in a watched place, if there is one. */
  private boolean watch(int place) {
    if (canHold(place)) {
      return true;
    }
    for (int i = variables.length - 1; i >= 2; i--) {
      if (canHold(i)) {
        NarrowVar variable = variables[i];
        long set = sets[i];
        variables[i] = variables[place];
        sets[i] = sets[place];
        variables[place] = variable;
        sets[place] = set;
        return true;
      }
    }
    return false;
  }
}
