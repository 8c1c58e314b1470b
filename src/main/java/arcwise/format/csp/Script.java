package arcwise.format.csp;

import arcwise.format.Document;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A text in the making. Rows that several tables use become one {@code relation}. */
public final class Script {
  /** The width to which lists are wrapped. */
  static final int WIDTH = 72;

  private static final Pattern BREAKS = Pattern.compile("[\\s\\p{Cc}\\u2028\\u2029]+");

  /** The rows of one table or more. */
  public static final class Rows {
    private final String text;
    private int uses;
    private @Nullable String name;

    private Rows(String text) {
      this.text = text;
    }
  }

  private record Entry(String text, @Nullable Rows rows) {}

  private final LongConsumer guard;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Rows> rowsByText = new HashMap<>();
  private Predicate<String> taken = name -> false;
  private int[] firstLines = {}; // per entry, once the text is made
  private long length;

  /** Takes a guard that is told the text's length, roughly, whenever it grows. */
  public Script(LongConsumer guard) {
    this.guard = guard;
  }

  public long length() {
    return length;
  }

  public int statementCount() {
    return entries.size();
  }

  public void add(String statement) {
    add(new Entry(statement, null));
  }

  private void add(Entry entry) {
    grow(entry.text().length() + 1);
    entries.add(entry);
  }

  private void grow(int characters) {
    length += characters;
    guard.accept(length);
  }

  /** Starts a new paragraph. */
  public void gap() {
    if (!entries.isEmpty() && !entries.get(entries.size() - 1).text().isEmpty()) {
      add("");
    }
  }

  public void title(String title) {
    prose("title", title);
  }

  public void note(String note) {
    prose("note", note);
  }

  public void comment(String comment) {
    add(("# " + oneLine(comment)).strip());
  }

  /** The colon keeps a sentence such as "in 1..4" from being read as a declaration. */
  private void prose(String word, String prose) {
    String line = oneLine(prose);
    if (!line.isEmpty()) {
      boolean plain =
          Character.isLetterOrDigit(line.charAt(0))
              && !line.toLowerCase(Locale.ROOT).startsWith("in");
      add(word + (plain ? " " : ": ") + line);
    }
  }

  public static String oneLine(String text) {
    return text.isEmpty() ? text : BREAKS.matcher(text).replaceAll(" ").strip();
  }

  /** Adds the position of a variable as it is spelt, or of {@code constraint 3}. */
  public void position(String target, Document.Point point) {
    add("at " + target + " " + point.x() + ", " + point.y());
  }

  /**
   * Declares all the variables, whose names and values no relation will then be given.
   *
   * @param comments what to say above a declaration, by its first variable
   */
  public void declare(Writing writing, Map<Integer, String> comments) {
    taken = writing::uses;
    new Declaring(writing, comments).write(this);
  }

  /** Takes rows in parentheses, for use in any number of tables. Tight rows get no spaces. */
  public Rows rows(Iterable<String> rows, boolean tight) {
    StringBuilder text = new StringBuilder();
    int lineStart = 0;
    for (String row : rows) {
      if (text.length() > lineStart && text.length() - lineStart + row.length() > WIDTH) {
        lineStart = text.append(tight ? "\n" : "\n ").length();
      }
      guard.accept(text.append(tight ? "" : " ").append(row).length());
    }
    String block = text.isEmpty() ? " {}" : text.length() > WIDTH / 2 ? "\n " + text : "" + text;
    return rowsByText.computeIfAbsent(block, Rows::new);
  }

  /** Adds a table. Its label is empty, or else ends in a colon and a space. */
  public void table(String label, String columns, boolean allows, Rows rows) {
    grow(rows.uses++ == 0 ? rows.text.length() : " r1".length());
    add(new Entry(label + "table (" + columns + (allows ? ") allow" : ") forbid"), rows));
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    firstLines = new int[entries.size()];
    rowsByText.values().forEach(rows -> rows.name = null);
    int relations = 0;
    int line = 1;
    for (int e = 0; e < entries.size(); e++) {
      firstLines[e] = line;
      int start = text.length();
      Rows rows = entries.get(e).rows();
      if (rows != null && rows.name == null && rows.uses > 1 && !rows.text.equals(" {}")) {
        do {
          rows.name = "r" + ++relations;
        } while (taken.test(rows.name));
        text.append("relation ").append(rows.name).append(" =").append(rows.text).append('\n');
      }
      text.append(entries.get(e).text());
      text.append(rows == null ? "" : rows.name == null ? rows.text : " " + rows.name).append('\n');
      for (int at = start; at < text.length(); at++) {
        line += text.charAt(at) == '\n' ? 1 : 0;
      }
    }
    while (text.length() > 1 && text.charAt(text.length() - 2) == '\n') {
      text.setLength(text.length() - 1);
    }
    return text.toString();
  }

  /** Which statement, counted from 0, a line of the last {@link #text} belongs to. */
  public int statementAt(int line) {
    int found = Arrays.binarySearch(firstLines, line);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }
}
