package arcwise.engine.constraints;

import static arcwise.engine.core.Var.NONE;

import arcwise.engine.core.Arc;
import arcwise.engine.core.Bits;
import arcwise.engine.core.Var;
import arcwise.engine.core.WideVar;
import java.util.Arrays;

/**
 * One direction of a {@link PairTable} with a wide variable. Each revision takes the cheapest of
 * three ways: from the values that the source has just lost, from those that it has left, or from
 * the target's, with the word of each one's last support as a residue (Lecoutre and Vion, 2008).
 */
final class MatrixArc extends Arc {
  private final BitMatrix rows; // per value of the source
  private final BitMatrix columns; // per value of the target
  private final Budget budget;
  private final int[] residues; // empty where rows are short, or memory is

  MatrixArc(
      int filter,
      Var source,
      Var target,
      BitMatrix rows,
      BitMatrix columns,
      int conflicts,
      Budget budget) {
    super(filter, source, target, conflicts);
    this.rows = rows;
    this.columns = columns;
    this.budget = budget;
    boolean worthwhile = columns.width > 1 && columns.densest > 2;
    residues = new int[worthwhile && budget.reserve(4.0 * columns.height) ? columns.height : 0];
    if (source instanceof WideVar wide) {
      wide.trackLosses();
    }
  }

  @Override
  protected boolean revise() {
    long byUnion = (long) source.size() * rows.width / 2;
    if (source instanceof WideVar wide && lossCost(wide) < Math.min(byUnion, target.size())) {
      return reviseByLosses(wide);
    }
    return byUnion < target.size() ? reviseByUnion() : reviseEach();
  }

  private long lossCost(WideVar wide) {
    if (wide.lossCount() == NONE) {
      return Long.MAX_VALUE;
    }
    long lost = 0;
    for (int k = 0; k < wide.lossCount(); k++) {
      lost += wide.lossTo(k) - wide.lossFrom(k) + 1;
    }
    return lost * rows.densest;
  }

  private boolean reviseByLosses(WideVar wide) {
    for (int k = 0; k < wide.lossCount(); k++) {
      for (int a = wide.lossFrom(k); a <= wide.lossTo(k); a++) {
        for (int w = rows.starts[a]; w < rows.ends[a]; w++) {
          if (!reviseWord(w, rows.words[a * rows.width + w])) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private boolean reviseByUnion() {
    long[] union = budget.scratch(0, rows.width);
    Arrays.fill(union, 0, rows.width, 0);
    for (int a = source.min(); a != NONE; a = source.next(a)) {
      for (int w = rows.starts[a]; w < rows.ends[a]; w++) {
        union[w] |= rows.words[a * rows.width + w];
      }
    }
    for (int w = target.min() >> 6; w <= target.max() >> 6; w++) {
      if (!target.keepInWord(w, union[w])) {
        return false;
      }
    }
    return true;
  }

  private boolean reviseEach() {
    for (int w = target.min() >> 6; w <= target.max() >> 6; w++) {
      if (!reviseWord(w, -1L)) {
        return false;
      }
    }
    return true;
  }

  private boolean reviseWord(int w, long suspects) {
    long gone = 0;
    for (long left = suspects & target.word(w); left != 0; left &= left - 1) {
      if (!isSupported(64 * w + Bits.lowest(left))) {
        gone |= left & -left;
      }
    }
    return gone == 0 || target.keepInWord(w, ~gone);
  }

  private boolean isSupported(int b) {
    int row = b * columns.width;
    if (residues.length > 0 && (columns.words[row + residues[b]] & source.word(residues[b])) != 0) {
      return true;
    }
    for (int w = columns.starts[b]; w < columns.ends[b]; w++) {
      if ((columns.words[row + w] & source.word(w)) != 0) {
        if (residues.length > 0) {
          residues[b] = w;
        }
        return true;
      }
    }
    return false;
  }
}
