package arcwise.engine.constraints;

import static arcwise.engine.core.Var.NONE;

import arcwise.engine.core.Arc;
import arcwise.engine.core.Var;

/**
 * One direction of a few conditions {@code j * source + k * target != total}, as between two
 * queens. Each rules out one partner, so it sleeps until the source has that few values.
 */
public final class UnequalArc extends Arc {
  /** The pairs with {@code j * source + k * target = total}. */
  public record Line(long j, long k, long total) {
    public Line reversed() {
      return new Line(k, j, total);
    }

    /** The index of the target's value that is on the line with this code, or {@code NONE}. */
    public int partner(long code, Var target) {
      long rest = total - j * code;
      if (k == 1 || k == -1) {
        return target.indexOf(k * rest);
      }
      return rest % k == 0 ? target.indexOf(rest / k) : NONE;
    }
  }

  private final Line[] lines;

  public UnequalArc(int filter, Var source, Var target, Line[] lines) {
    super(filter, source, target, lines.length);
    this.lines = lines;
  }

  @Override
  protected boolean revise() {
    for (Line line : lines) {
      int b = line.partner(source.lowest(), target);
      if (b != NONE && !isSupported(target.code(b)) && !target.remove(b)) {
        return false;
      }
    }
    return true;
  }

  /** Takes a code that the source's first value rules out. */
  private boolean isSupported(long code) {
    for (int a = source.next(source.min()); a != NONE; a = source.next(a)) {
      boolean allowed = true;
      for (Line line : lines) {
        allowed &= line.j() * source.code(a) + line.k() * code != line.total();
      }
      if (allowed) {
        return true;
      }
    }
    return false;
  }
}
