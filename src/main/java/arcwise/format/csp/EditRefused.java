package arcwise.format.csp;

/** An edit cannot be made as asked. The message says why, and what to do instead. */
public final class EditRefused extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;

  public EditRefused(String message) {
    this(message, 0);
  }

  EditRefused(String message, int line) {
    super(message);
    this.line = line;
  }

  /** The line of the unedited text that stands in the way, or 0. */
  public int line() {
    return line;
  }
}
