package arcwise.format.dimacs;

import arcwise.format.csp.Script;
import arcwise.format.draft.Draft;
import arcwise.format.draft.Source;
import arcwise.network.InputException;
import arcwise.network.Limits;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the words of a DIMACS file, line by line, and keeps its comments. */
public final class Dimacs {
  /** The problems that are read. */
  public enum Type {
    FORMULA,
    GRAPH
  }

  /** What the {@code p} line promises, and where it is. */
  record Header(int size, long items, int offset) {}

  private static final Pattern PROBLEM =
      Pattern.compile(
          "(?i)\\h*+p\\h++(cnf|edges?|col|graph|[wgk]cnf|cnf\\+|dnf|sate?x?|sp|max|min|asn|tw)"
              + "(?:\\h++[-\\d]|\\s*+$)");
  private static final Pattern EDGE = Pattern.compile("\\h*+e\\h++\\d++\\h++\\d++\\s*+");
  private static final Pattern CLAUSE = Pattern.compile("\\h*+(?:-?[1-9]\\d*+\\h++)++0\\s*+");
  private static final Pattern NEGATION = Pattern.compile("-[1-9]");
  private static final int LONGEST_NOTE = 400;

  private final Source source;
  private final String text;
  private final StringBuilder comments = new StringBuilder(); // one to a line
  private int line = -1;
  private int start; // of the last word
  private int at;
  private int end; // of the line

  Dimacs(Source source) {
    this.source = source;
    text = source.text();
  }

  /**
   * The type of a file, or null if it is not DIMACS.
   *
   * @throws InputException for another kind of DIMACS problem
   */
  public static @Nullable Type typeOf(Source source) {
    Dimacs file = new Dimacs(source);
    if (!file.nextLine()) {
      return null;
    }
    String first = source.line(file.line);
    Matcher problem = PROBLEM.matcher(first);
    if (!problem.lookingAt()) {
      // Rows of numbers may also be a grid, or the clues of an array whose name starts with a c.
      return EDGE.matcher(first).matches()
          ? Type.GRAPH
          : CLAUSE.matcher(first).matches()
                  && NEGATION.matcher(source.text()).find()
                  && file.comments.indexOf("given") < 0
              ? Type.FORMULA
              : null;
    }
    return switch (problem.group(1).toLowerCase(Locale.ROOT)) {
      case "cnf" -> Type.FORMULA;
      case "edge", "edges", "col", "graph" -> Type.GRAPH;
      default ->
          throw source.mistake(
              file.at,
              "DIMACS problems of type %s are not supported. Open a cnf formula or an edge graph."
                  .formatted(problem.group(1)));
    };
  }

  /** Moves to the next line that is neither blank nor a comment, if there is one. */
  boolean nextLine() {
    while (++line < source.lineCount()) {
      at = source.lineStart(line);
      end = line + 1 < source.lineCount() ? source.lineStart(line + 1) : text.length();
      if (hasWord()) {
        if ("cC#".indexOf(text.charAt(at)) < 0) {
          return true;
        }
        String comment = text.substring(at + 1, end).strip();
        if (!comment.isEmpty()) {
          comments.append(comment).append('\n');
        }
      }
    }
    return false;
  }

  /** Keeps the rest of the line as a comment, after some words of ours. */
  void keepAsComment(String introduction) {
    comments.append(introduction).append(' ').append(text.substring(at, end).strip()).append(".\n");
    at = end;
  }

  boolean hasWord() {
    while (at < end && isBlank(text.charAt(at))) {
      at++;
    }
    return at < end;
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || Character.isSpaceChar(c);
  }

  /** The first character of the next word, in lower case. */
  char peek() {
    return hasWord() ? Character.toLowerCase(text.charAt(at)) : '\n';
  }

  String word() {
    hasWord();
    start = at;
    while (at < end && !isBlank(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  /** Where the last word starts. */
  int offset() {
    return start;
  }

  long number(String expected) {
    int before = start;
    String word = word();
    if (word.isEmpty()) {
      throw source.mistake(before, "The line ends too soon. Add " + expected + ".");
    }
    try {
      return Long.parseLong(word);
    } catch (NumberFormatException notLong) {
      if (word.matches("[-+]?[0-9]++")) { // past every limit, which the caller names
        return word.startsWith("-") ? -Long.MAX_VALUE : Long.MAX_VALUE;
      }
      throw mistake("Expected %s, not \"%s\".".formatted(expected, Source.brief(word)));
    }
  }

  InputException mistake(String message) {
    return source.mistake(start, message);
  }

  /** Reads the {@code p} line, if the current line is one, and moves past it. */
  @Nullable Header header(String variables, String items) {
    if (peek() != 'p') {
      source.warn(at, "There is no p line, so the " + variables + " are counted from their use.");
      return null;
    }
    word();
    int offset = start;
    word();
    long size = count(variables);
    source.requireWithin(start, size, Limits.VARIABLES, "variables");
    Header header = new Header((int) size, count(items), offset);
    if (hasWord()) {
      source.warn(at, "The rest of the p line is not used.");
    }
    at = end;
    return header;
  }

  private long count(String things) {
    long count = number("the number of " + things);
    if (count < 0) {
      throw mistake("The number of " + things + " cannot be negative.");
    }
    return count;
  }

  /** Writes the comments: as the note if they are short. */
  void describe(Draft draft) {
    Script script = draft.at(0);
    comments
        .toString()
        .lines()
        .forEach(comments.length() <= LONGEST_NOTE ? script::note : script::comment);
  }
}
