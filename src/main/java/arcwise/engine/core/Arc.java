package arcwise.engine.core;

/** One direction of a binary constraint. It is revised at once when its source has shrunk. */
public abstract class Arc {
  /** For an arc that no size of its source lets off. */
  protected static final int ALWAYS = Integer.MAX_VALUE;

  protected final Var source;
  protected final Var target;
  final int filter;
  final int conflicts;

  /**
   * Makes an arc.
   *
   * @param filter the number that it shares with the other direction
   * @param conflicts the most values of the source that any one value of the target rules out.
   *     While the source has more, there is nothing to revise (Boussemart et al., 2004)
   */
  protected Arc(int filter, Var source, Var target, int conflicts) {
    this.filter = filter;
    this.source = source;
    this.target = target;
    this.conflicts = conflicts;
  }

  /** Removes the target's values that have no support. Returns false if none has one. */
  protected abstract boolean revise();
}
