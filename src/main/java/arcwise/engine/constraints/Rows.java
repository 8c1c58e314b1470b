package arcwise.engine.constraints;

import arcwise.engine.core.Bits;
import arcwise.engine.core.Propagator;
import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;
import java.util.Arrays;

/** The tuples that a relation allows, as indices of values. Equal constraints share them. */
public final class Rows implements Recipe {
  /** In a row, matches every value. */
  public static final int ANY = -1;

  final int arity;
  int[] cells; // row after row
  int count;
  boolean hasAny;
  private long[][] supports = {}; // per place: for each value in turn, a bit for each row with it
  private long[] thirds = {}; // for a TripleTable

  public Rows(int arity) {
    this.arity = arity;
    cells = new int[arity];
  }

  public long bytes() {
    return 4L * cells.length + 200;
  }

  public void add(int[] row) {
    if ((count + 1) * arity > cells.length) {
      cells = Arrays.copyOf(cells, 2 * (count + 1) * arity);
    }
    for (int i = 0; i < arity; i++) {
      cells[count * arity + i] = row[i];
      hasAny |= row[i] == ANY;
    }
    count++;
  }

  @Override
  public void post(Solver solver, Var[] scope, Budget budget) {
    if (thirds.length == 0
        && TripleTable.suits(scope, this)
        && budget.reserve(8.0 * TripleTable.pairs(scope))) {
      thirds = TripleTable.thirds(scope, this);
    }
    solver.post(
        thirds.length > 0 ? new TripleTable(solver, scope, thirds) : byRows(solver, scope, budget));
  }

  /** A compact table or, where its bits would take too much room, a scan of the rows. */
  private Propagator byRows(Solver solver, Var[] scope, Budget budget) {
    double values = 0;
    for (Var x : scope) {
      values += x.declared();
    }
    int words = Bits.words(count);
    if (supports.length == 0 && count > 0 && budget.reserve(8 * values * words)) {
      index(scope, words);
    }
    boolean compact = supports.length > 0 && budget.reserve(4 * values + 20.0 * words + 300);
    return compact
        ? new CompactTable(solver, scope, this, supports)
        : new TableScan(solver, scope, this, budget);
  }

  private void index(Var[] scope, int words) {
    supports = new long[arity][];
    for (int i = 0; i < arity; i++) {
      long[] bits = new long[scope[i].declared() * words];
      long[] open = new long[words];
      for (int row = 0; row < count; row++) {
        int a = cells[row * arity + i];
        if (a == ANY) {
          open[row >> 6] |= 1L << row;
        } else {
          bits[a * words + (row >> 6)] |= 1L << row;
        }
      }
      for (int w = 0; hasAny && w < bits.length; w++) {
        bits[w] |= open[w % words];
      }
      supports[i] = bits;
    }
  }
}
