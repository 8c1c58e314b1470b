package arcwise.engine.constraints;

import arcwise.engine.core.Bits;
import arcwise.engine.core.Propagator;
import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;
import java.util.Arrays;

/** Arc consistency on a table by reading every row. It needs no memory of its own. */
final class TableScan extends Propagator {
  private final Rows rows;
  private final Budget budget;

  TableScan(Solver solver, Var[] scope, Rows rows, Budget budget) {
    super(solver, scope, Cost.MEDIUM);
    this.rows = rows;
    this.budget = budget;
  }

  @Override
  protected boolean propagate() {
    int length = 0; // for each place: a word that is set if a row leaves it open, then its values
    for (Var x : scope) {
      length += 1 + Bits.words(x.declared());
    }
    long[] used = budget.scratch(0, length);
    Arrays.fill(used, 0, length, 0);
    for (int row = 0; row < rows.count; row++) {
      if (isValid(row)) {
        mark(row, used);
      }
    }
    solver.meter().spend(rows.count);
    int start = 0;
    for (Var x : scope) {
      for (int w = x.min() >> 6; used[start] == 0 && w <= x.max() >> 6; w++) {
        if (!x.keepInWord(w, used[start + 1 + w])) {
          return false;
        }
      }
      start += 1 + Bits.words(x.declared());
    }
    return true;
  }

  private boolean isValid(int row) {
    for (int i = 0; i < scope.length; i++) {
      int a = rows.cells[row * rows.arity + i];
      if (a != Rows.ANY && !scope[i].contains(a)) {
        return false;
      }
    }
    return true;
  }

  private void mark(int row, long[] used) {
    int start = 0;
    for (int i = 0; i < scope.length; i++) {
      int a = rows.cells[row * rows.arity + i];
      used[start + 1 + (a >> 6)] |= 1L << a; // ANY falls in the word before the values
      start += 1 + Bits.words(scope[i].declared());
    }
  }
}
