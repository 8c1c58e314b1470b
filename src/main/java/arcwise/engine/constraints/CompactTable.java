package arcwise.engine.constraints;

import static arcwise.engine.core.Var.NONE;

import arcwise.engine.core.Bits;
import arcwise.engine.core.Cells;
import arcwise.engine.core.NarrowVar;
import arcwise.engine.core.Propagator;
import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;

/**
 * Compact table (Demeulenaere et al., 2016): a bit for each row whose values are all left. Words
 * that have become empty are moved out of the way, so a table gets cheaper as it shrinks.
 */
final class CompactTable extends Propagator {
  private static final long UNSEEN = 0;

  private final long[][] supports;
  private final boolean hasAny;
  private final int words;
  private final Cells valid;
  private final Cells seen; // per place, its domain at the last run; then how many words are live
  private final int[] order; // the live words come first
  private final long[] union; // in that order
  private final int[][] residues; // per place and value: the word of its last support

  CompactTable(Solver solver, Var[] scope, Rows rows, long[][] supports) {
    super(solver, scope, Cost.LOW);
    this.supports = supports;
    hasAny = rows.hasAny;
    words = Bits.words(rows.count);
    valid = new Cells(solver, Bits.full(rows.count));
    seen = new Cells(solver, new long[scope.length + 1]);
    seen.set(scope.length, words);
    order = new int[words];
    for (int w = 0; w < words; w++) {
      order[w] = w;
    }
    union = new long[words];
    residues = new int[scope.length][];
    for (int i = 0; i < scope.length; i++) {
      residues[i] = new int[scope[i].declared()];
    }
  }

  /** A number that changes whenever a domain shrinks. */
  private static long stamp(Var x) {
    return x instanceof NarrowVar narrow ? narrow.bits() : x.size();
  }

  @Override
  protected boolean propagate() {
    int live = (int) seen.get(scope.length);
    int changed = NONE;
    int changes = 0;
    for (int i = 0; i < scope.length; i++) {
      if (stamp(scope[i]) != seen.get(i)) {
        changed = i;
        changes++;
        live = dropRows(i, live);
        if (live == 0) {
          return false;
        }
      }
    }
    seen.set(scope.length, live);
    for (int i = 0; i < scope.length && changes > 0; i++) {
      boolean onlyChange = changes == 1 && changed == i; // then its values keep their rows
      if (!onlyChange && !scope[i].isFixed()) {
        dropValues(i, live);
      }
      seen.set(i, stamp(scope[i]));
    }
    return true;
  }

  /** Drops the rows that a variable's losses spoil, from the fewer of its lost and left values. */
  private int dropRows(int i, int live) {
    Var x = scope[i];
    long before = seen.get(i);
    if (x instanceof NarrowVar narrow) {
      long lost = before & ~narrow.bits();
      boolean byLost = !hasAny && before != UNSEEN && Long.bitCount(lost) < x.size();
      return keepRows(supports[i], byLost ? lost : narrow.bits(), byLost ? -1L : 0, live);
    }
    for (int k = 0; k < live; k++) {
      union[k] = 0;
    }
    for (int a = x.min(); a != NONE; a = x.next(a)) {
      for (int k = 0; k < live; k++) {
        union[k] |= supports[i][a * words + order[k]];
      }
    }
    int left = live;
    for (int k = live - 1; k >= 0; k--) {
      left = keep(k, union[k], left);
    }
    return left;
  }

  /**
   * Keeps the rows that have one of some values or, if {@code flip} is all ones, that have none.
   */
  private int keepRows(long[] rowsOf, long values, long flip, int live) {
    int left = live;
    for (int k = live - 1; k >= 0; k--) {
      int w = order[k];
      long rows = 0;
      for (long rest = values; rest != 0; rest &= rest - 1) {
        rows |= rowsOf[Bits.lowest(rest) * words + w];
      }
      left = keep(k, rows ^ flip, left);
    }
    return left;
  }

  /** Masks the word at one place in the order, and returns how many words are live after that. */
  private int keep(int k, long mask, int live) {
    int w = order[k];
    long kept = valid.get(w) & mask;
    valid.set(w, kept);
    if (kept != 0) {
      return live;
    }
    order[k] = order[live - 1];
    order[live - 1] = w;
    return live - 1;
  }

  /** Some row is valid, so some value stays. */
  private void dropValues(int i, int live) {
    Var x = scope[i];
    long[] rowsOf = supports[i];
    int[] residue = residues[i];
    for (int w = x.min() >> 6, last = x.max() >> 6; w <= last; w++) {
      long gone = 0;
      for (long left = x.word(w); left != 0; left &= left - 1) {
        int a = 64 * w + Bits.lowest(left);
        if ((valid.get(residue[a]) & rowsOf[a * words + residue[a]]) == 0
            && !findRow(rowsOf, a, residue, live)) {
          gone |= left & -left;
        }
      }
      x.keepInWord(w, ~gone);
    }
  }

  private boolean findRow(long[] rowsOf, int a, int[] residue, int live) {
    for (int k = 0; k < live; k++) {
      int w = order[k];
      if ((valid.get(w) & rowsOf[a * words + w]) != 0) {
        residue[a] = w;
        return true;
      }
    }
    return false;
  }
}
