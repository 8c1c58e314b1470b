package arcwise.engine.core;

/** Hears of each removal as it is made. */
public interface Listener {
  /** A constraint has removed values of variable {@code x}, all within a range of indices. */
  void narrowed(int constraint, Var x, int from, int to);
}
