package arcwise.room;

import static arcwise.network.Limits.figure;

/** Something that a room will not do, in words for whoever asked. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What a client should make of it. */
  public enum Kind {
    /** The room does not exist, or no longer. */
    GONE,
    /** A new room needs another code. */
    TAKEN,
    /** A limit is reached; later it may not be. */
    BUSY,
    /** The lecturer's network cannot be shown, and steps in it will not be. */
    UNSHOWN,
    FORBIDDEN,
    INVALID
  }

  private final Kind kind;

  public Refusal(Kind kind, String message) {
    super(message, null, false, false);
    this.kind = kind;
  }

  public static Refusal invalid(String message) {
    return new Refusal(Kind.INVALID, message);
  }

  /** {@code This room is at its limit of 2,000 followers.} */
  public static Refusal full(String what, int limit, String things) {
    return new Refusal(
        Kind.BUSY,
        "%s is at its limit of %s %s. Try again later.".formatted(what, figure(limit), things));
  }

  public Kind kind() {
    return kind;
  }
}
