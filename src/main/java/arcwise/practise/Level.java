package arcwise.practise;

/** How hard a fresh exercise is. */
public enum Level {
  EASY("Easy"),
  MEDIUM("Medium"),
  HARD("Hard");

  private final String title;

  Level(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
