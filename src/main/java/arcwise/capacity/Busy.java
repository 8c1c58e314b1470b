package arcwise.capacity;

/** The server has no room for this now. The same request may well succeed a moment later. */
public final class Busy extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes what has run out, as in "runs at one time". */
  public Busy(String resource) {
    super("The server is busy: it is at its limit of " + resource + ". Try again in a moment.");
  }
}
