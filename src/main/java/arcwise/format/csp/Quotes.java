package arcwise.format.csp;

/** Finds the extent of quoted text, in straight quotes, curly ones, LaTeX's or backticks. */
final class Quotes {
  private static final String DOUBLE = "“”„«»＂";
  private static final String SINGLE = "'‘’‚";

  private Quotes() {}

  static boolean opens(int c) {
    return c == '"' || c == '`' || DOUBLE.indexOf(c) >= 0 || SINGLE.indexOf(c) >= 0;
  }

  /** How many characters the quote at an offset has: two for LaTeX's, or else one. */
  static int width(String text, int start) {
    boolean doubled =
        text.startsWith("``", start)
            && start + 2 < text.length()
            && Character.isLetterOrDigit(text.charAt(start + 2));
    return doubled ? 2 : 1;
  }

  /** The offset of the closing quote, or else of the line's end. */
  static int closing(String text, int start) {
    int width = width(text, start);
    char quote = text.charAt(start);
    int at = start + width;
    while (!endsLine(text, at)
        && !(width == 2 ? text.startsWith("''", at) : closes(quote, text.charAt(at)))) {
      at += escapes(text, at, quote) ? 2 : 1;
    }
    return at;
  }

  /** The offset after the closing quote, or else of the line's end. */
  static int end(String text, int start) {
    int closing = closing(text, start);
    return endsLine(text, closing) ? closing : closing + width(text, start);
  }

  /** What stands between the quotes. */
  static String content(String text, int start, int closing) {
    StringBuilder content = new StringBuilder();
    for (int at = start + width(text, start); at < closing; at++) {
      if (escapes(text, at, text.charAt(start))) {
        at++;
      }
      content.append(text.charAt(at));
    }
    return content.toString();
  }

  private static boolean closes(char quote, char c) {
    if (quote == '"' || quote == '`') {
      return c == quote;
    }
    return SINGLE.indexOf(quote) >= 0 ? SINGLE.indexOf(c) >= 0 : c == '"' || DOUBLE.indexOf(c) >= 0;
  }

  private static boolean escapes(String text, int at, char quote) {
    return text.charAt(at) == '\\'
        && !endsLine(text, at + 1)
        && (text.charAt(at + 1) == quote || text.charAt(at + 1) == '\\');
  }

  private static boolean endsLine(String text, int at) {
    return at >= text.length() || Lexer.isLineEnd(text.charAt(at));
  }
}
