package arcwise.engine.constraints;

import arcwise.engine.core.Arc;
import arcwise.engine.core.Var;

/** One direction of {@code j * source + k * target <= limit}, in constant time. */
public final class AtMostArc extends Arc {
  private final long j;
  private final long k;
  private final long limit;

  public AtMostArc(int filter, long j, Var source, long k, Var target, long limit) {
    super(filter, source, target, ALWAYS);
    this.j = j;
    this.k = k;
    this.limit = limit;
  }

  @Override
  protected boolean revise() {
    long room = limit - Terms.least(j, source);
    return Terms.most(k, target) <= room || Terms.keepAtMost(k, target, room);
  }
}
