package arcwise.room;

/** The way to one browser. Nothing on it blocks. */
public interface Line {
  void send(String message);

  /** Whether all that was sent has left. */
  boolean isClear();

  void hangUp();
}
