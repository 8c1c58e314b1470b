package arcwise.engine.constraints;

import static arcwise.engine.core.Var.NONE;

import arcwise.engine.core.Arc;
import arcwise.engine.core.Var;
import arcwise.engine.core.WideVar;

/**
 * One direction of {@code j * source + k * target = total}. Values pair off in order, so a gap in
 * the source is a gap in the target, and only the new gaps need be copied.
 */
public final class EqualArc extends Arc {
  private final long j;
  private final long k;
  private final long total;
  private boolean paired; // whether each value of the target has a declared partner

  public EqualArc(int filter, long j, Var source, long k, Var target, long total) {
    super(filter, source, target, ALWAYS);
    this.j = j;
    this.k = k;
    this.total = total;
    paired = Math.abs(j) == 1 && source.isContiguous(); // as far as the ends go, which are cut
    if (source instanceof WideVar wide) {
      wide.trackLosses();
    }
  }

  @Override
  protected boolean revise() {
    if (source instanceof WideVar wide && wide.lossCount() != NONE) {
      return copyLosses(wide);
    }
    return Terms.keepAtMost(k, target, total - Terms.least(j, source))
        && Terms.keepAtMost(-k, target, Terms.most(j, source) - total)
        && (paired || pairOff())
        && copyGaps(source.min(), source.max());
  }

  /** Runs once, at the root. */
  private boolean pairOff() {
    paired = true;
    for (int b = target.min(); b != NONE; b = target.next(b)) {
      if (!Terms.reaches(j, source, total - k * target.code(b)) && !target.remove(b)) {
        return false;
      }
    }
    return true;
  }

  private boolean copyLosses(WideVar wide) {
    for (int i = 0; i < wide.lossCount(); i++) {
      if (!copyGaps(wide.lossFrom(i), wide.lossTo(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean copyGaps(int from, int to) {
    int a = from;
    while (a <= to) {
      if (source.contains(a)) {
        a = source.endOfRun(a) + 1;
        continue;
      }
      int next = a == to ? NONE : source.next(a);
      int end = next == NONE ? to : Math.min(to, next - 1);
      long first = total - j * source.code(a);
      long last = total - j * source.code(end);
      if (!Terms.removeBetween(k, target, Math.min(first, last), Math.max(first, last))) {
        return false;
      }
      a = end + 1;
    }
    return true;
  }
}
