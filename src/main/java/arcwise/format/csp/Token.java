package arcwise.format.csp;

import java.util.List;
import java.util.Locale;

/** A word, number or sign of the source. The text of a quoted token has no quotes. */
record Token(Kind kind, String text, int start, int end) implements Span {
  /** The text of an {@code IN} that is negated. */
  static final String NOT_IN = "∉";

  /** The text of an {@code OPEN_INDEX} that a brace closes. */
  static final String SUBSCRIPT = "_{";

  Syntax.Name asName() {
    return new Syntax.Name(text, List.of(), start, end);
  }

  /** Whether this is a word that is a keyword only where it stands, such as {@code table}. */
  boolean is(String word) {
    return kind == Kind.NAME && text.equalsIgnoreCase(word);
  }

  /** A bare word in lower case; empty for any other token. */
  String word() {
    return kind == Kind.NAME ? text.toLowerCase(Locale.ROOT) : "";
  }
}
