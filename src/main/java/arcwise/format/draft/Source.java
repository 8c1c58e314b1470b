package arcwise.format.draft;

import arcwise.network.InputException;
import arcwise.network.Limits;
import arcwise.network.Place;
import arcwise.network.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Another tool's file, with what is wrong in it. Places are given as offsets into its text. */
public final class Source {
  private static final int MOST_WARNINGS = 50;
  private static final int LONGEST_QUOTE = 60;

  private final String text;
  private final int[] lineStarts;
  private final Map<Integer, Problem> warnings = new TreeMap<>();
  private long terms;

  public Source(String text) {
    this.text = text;
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
        starts.add(at + 1);
      }
    }
    lineStarts = starts.build().toArray();
  }

  public String text() {
    return text;
  }

  public int lineCount() {
    return lineStarts.length;
  }

  /** The offset of a line, counted from 0. */
  public int lineStart(int line) {
    return lineStarts[line];
  }

  /** A line with its line end. */
  public String line(int line) {
    int end = line + 1 < lineStarts.length ? lineStarts[line + 1] : text.length();
    return text.substring(lineStarts[line], end);
  }

  public Place place(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Place(line + 1, offset - lineStarts[line] + 1);
  }

  public InputException mistake(int offset, String message) {
    return new InputException(place(offset), message);
  }

  public void warn(int offset, String message) {
    if (warnings.size() < MOST_WARNINGS) {
      warnings.putIfAbsent(offset, new Problem(place(offset), 1, message));
    }
  }

  public List<Problem> warnings() {
    return List.copyOf(warnings.values());
  }

  public void requireWithin(int offset, long count, int limit, String what) {
    if (count > limit) {
      throw mistake(offset, Limits.passed(limit, what));
    }
  }

  /** Counts work that a short file can ask for, by naming a long list or a wide domain often. */
  public void spend(int offset, long count) {
    terms += count;
    requireWithin(offset, terms, Limits.TERMS, "terms and table cells, once written out");
  }

  /** A piece of the file for a message: on one line, and cut short if it is long. */
  public static String brief(String piece) {
    String head = piece.length() <= LONGEST_QUOTE ? piece : piece.substring(0, 57) + "...";
    return head.strip().replaceAll("[\\s\\p{Cntrl}]+", " ");
  }
}
