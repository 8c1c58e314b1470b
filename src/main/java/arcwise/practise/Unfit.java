package arcwise.practise;

import arcwise.network.Limits;

/** A network makes no exercise of some kind. The message says why, for the student. */
public final class Unfit extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean mendedByPairs;

  Unfit(String message) {
    this(message, false);
  }

  Unfit(String message, boolean mendedByPairs) {
    super(message);
    this.mendedByPairs = mendedByPairs;
  }

  public static Unfit tooBig(String fact, int limit) {
    return new Unfit(
        "This network is too big to work by hand: %s, and the limit is %s."
            .formatted(fact, Limits.figure(limit)));
  }

  /** Whether only an alldifferent is in the way, which could be split into pairs. */
  public boolean mendedByPairs() {
    return mendedByPairs;
  }
}
