package arcwise.engine;

import static arcwise.engine.core.Var.NONE;

import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Looks for one solution by MAC with dom/wdeg. It restarts at growing intervals so that the weights
 * come into play, unless the tree looks like ending soon (Anderson et al., 2019). Staying with a
 * variable that has just failed (Lecoutre et al., 2009) helps on some networks and harms on others,
 * so each restart turns that on or off.
 */
final class Dive {
  private static final int FIRST_RUN = 100; // failures
  private static final int PATIENCE = 32; // a tree may look like taking so many more runs

  private final Solver solver;
  private final ToIntFunction<Var> preference;

  /** The preference gives the value of a variable to try first, or {@code NONE}. */
  Dive(Solver solver, ToIntFunction<Var> preference) {
    this.solver = solver;
    this.preference = preference;
  }

  /**
   * Searches from a fixpoint, and comes back to its level. That keeps what it has ruled out, so
   * after a search in vain the caller has to undo the level.
   *
   * @return a value for each of the first {@code count} variables, if there is a solution
   */
  int @Nullable [] find(int count) {
    Path path = new Path(solver);
    long run = FIRST_RUN;
    long failures = 0;
    double before = 1; // how much of the tree was to come when the run began
    boolean insists = false;
    Var culprit = null;
    while (true) {
      Var x = culprit != null && !culprit.isFixed() ? culprit : solver.mostUrgent();
      if (x == null) {
        int[] values = new int[count];
        for (int y = 0; y < count; y++) {
          values[y] = solver.variable(y).min();
        }
        path.abandon();
        return values;
      }
      int a = preference.applyAsInt(x);
      boolean consistent = a == NONE ? path.branch(x) : path.branch(x, a, a);
      culprit = consistent || !insists ? null : x;
      for (; !consistent; failures++) {
        if (path.isEmpty()) {
          return null;
        }
        consistent = path.refute();
      }
      if (failures > run) {
        double remaining = path.remaining();
        if (remaining >= PATIENCE * (before - remaining)) {
          path.abandon();
          culprit = null;
          insists = !insists;
        }
        before = path.remaining();
        failures = 0;
        run *= 2;
      }
    }
  }
}
