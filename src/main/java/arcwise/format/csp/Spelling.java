package arcwise.format.csp;

import java.util.Locale;
import java.util.Set;

/** How to write names and values so that they are read back unchanged. */
public final class Spelling {
  /** Words that begin a statement unless what follows shows them to be names. */
  static final Set<String> STATEMENT_WORDS =
      Set.of("title", "note", "algorithm", "view", "at", "let", "table", "relation");

  private static final String HEADING = "(var|variable|domain|constraint)s?";

  private Spelling() {}

  /** A variable's name as the text needs it: {@code A}, {@code q[1]}, or else in backticks. */
  public static String name(String variableName) {
    int bracket = variableName.indexOf('[');
    String stem = bracket < 0 ? variableName : variableName.substring(0, bracket);
    boolean bare =
        isPlain(stem)
            && !STATEMENT_WORDS.contains(stem.toLowerCase(Locale.ROOT))
            && (bracket < 0 || ArrayName.of(variableName) != null);
    return bare ? variableName : quoted(variableName, "`");
  }

  /** What goes before a constraint to give it a label: nothing if that is empty. */
  public static String label(String label) {
    String lower = label.toLowerCase(Locale.ROOT);
    boolean bare = isPlain(label) && !STATEMENT_WORDS.contains(lower) && !lower.matches(HEADING);
    return label.isEmpty() ? "" : (bare ? label : quoted(label, "\"")) + ": ";
  }

  /** A symbol, in quotes if it needs them or could be taken for a name. */
  static String symbol(String symbol, boolean isAlsoName) {
    return isPlain(symbol) && !isAlsoName ? symbol : quoted(symbol, "\"");
  }

  private static boolean isPlain(String word) {
    return !word.isEmpty()
        && Lexer.startsName(word.codePointAt(0))
        && word.codePoints().allMatch(Lexer::continuesName)
        && !Lexer.isKeyword(word);
  }

  static String quoted(String text, String quote) {
    return quote + text.replace("\\", "\\\\").replace(quote, "\\" + quote) + quote;
  }
}
