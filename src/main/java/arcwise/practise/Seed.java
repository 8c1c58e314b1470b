package arcwise.practise;

import arcwise.format.csp.CspReader;
import arcwise.step.Words;
import java.util.Random;

/**
 * Names a fresh exercise. Worksheets in circulation depend on it, so the same seed must give the
 * same network in every release: all chance comes from {@link Random#nextInt(int)}, whose results
 * the Java specification fixes, and no draw or test of worth may change.
 */
public record Seed(Kind kind, Level level, int number) {
  public static final int LARGEST = 999_999_999;

  private static final long SPREAD = 0x9E3779B97F4A7C15L; // neighbouring seeds start far apart

  /** As in {@code ac3-easy-7}. */
  public String name() {
    return Words.of(kind) + "-" + Words.of(level) + "-" + number;
  }

  public Seed next() {
    return new Seed(kind, level, number % LARGEST + 1);
  }

  /** Draws networks until one is worth doing. */
  public Subject subject() {
    Random random = new Random(((name().hashCode() * SPREAD + number) * SPREAD) >>> 16);
    Recipe recipe = Recipe.of(kind, level);
    Worth worth = new Worth(kind, level, random);
    String title = "%s, seed %d".formatted(level.title(), number);
    while (true) {
      String text = recipe.draw(random);
      Subject subject = new Subject(title, text, CspReader.read(text), false, false);
      if (worth.holds(subject)) {
        return subject;
      }
    }
  }
}
