package arcwise.engine.core;

/**
 * Filters the domains of any number of distinct variables. It waits in a queue until the arcs have
 * come to rest, and is not woken by its own removals.
 *
 * <p>However weak it is otherwise, the propagators of a constraint must together leave only allowed
 * values once a single variable is unfixed. Counting relies on that.
 */
public abstract class Propagator {
  /** Cheaper propagators go first. */
  public enum Cost {
    LOW,
    MEDIUM,
    HIGH
  }

  protected final Solver solver;
  protected final Var[] scope;
  final int filter;
  final int rank;
  boolean queued;

  protected Propagator(Solver solver, Var[] scope, Cost cost) {
    this.solver = solver;
    this.scope = scope;
    filter = solver.newFilter();
    rank = cost == Cost.LOW ? 0 : cost == Cost.MEDIUM ? 1 : 2;
  }

  /** Runs to its own fixpoint. Returns false if the constraint cannot be satisfied. */
  protected abstract boolean propagate();

  /** The variables that search should turn to when it fails. */
  protected Var[] suspects() {
    return scope;
  }

  /** Whether its last run stopped short of arc consistency, for want of budget. */
  protected boolean fellShort() {
    return false;
  }
}
