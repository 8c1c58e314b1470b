package arcwise.engine.constraints;

import arcwise.engine.core.Cells;
import arcwise.engine.core.Propagator;
import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;
import java.util.stream.IntStream;

/** The cheap half of an alldifferent: the value of a fixed variable goes from all the others. */
public final class Elimination extends Propagator {
  private final Keys keys;
  private final int[] places; // those of the variables not yet dealt with come first
  private final Cells openCount;

  public Elimination(Solver solver, Var[] scope, Keys keys) {
    super(solver, scope, Cost.LOW);
    this.keys = keys;
    places = IntStream.range(0, scope.length).toArray();
    openCount = new Cells(solver, scope.length);
  }

  @Override
  protected boolean propagate() {
    int open = (int) openCount.get(0);
    int k = 0;
    while (k < open) {
      int i = places[k];
      if (!scope[i].isFixed()) {
        k++;
        continue;
      }
      places[k] = places[--open];
      places[open] = i;
      long key = keys.of(i, scope[i].min());
      for (int other = 0; other < open; other++) {
        if (!keys.remove(places[other], key)) {
          return false;
        }
      }
      solver.meter().spend(open);
      k = 0;
    }
    openCount.set(0, open);
    return true;
  }
}
