package arcwise.format.csp;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Finds the token at any offset, so that looking ahead is free and no list of tokens is kept. It
 * reads the {@link Typography plain} text, whose offsets are those of the text as typed.
 */
final class Lexer {
  private static final Map<String, Kind> SPELLINGS = new HashMap<>();
  private static final int LONGEST_SIGN = 4;

  static {
    for (Kind kind : Kind.values()) {
      kind.spellings().forEach(spelling -> SPELLINGS.put(spelling, kind));
    }
    borrowed(Kind.FORALL, "∀");
    borrowed(Kind.IFF, "<==>", "<-->", "<–>", "<−>");
    borrowed(Kind.IMPLIES, "==>", "-->", "–>", "−>");
    borrowed(Kind.XOR, "⊕");
    borrowed(Kind.EQUAL, "===", ":=");
    borrowed(Kind.UNEQUAL, "!==", "=/=", "¬=");
    borrowed(Kind.AT_MOST, "=<");
    borrowed(Kind.IN, "::", Token.NOT_IN);
    borrowed(Kind.RANGE, "…", "...", "....");
  }

  private final String typed;
  private final String source;
  private final boolean typeset;
  private final Words words;
  private int lastOffset = -1; // a token is most often asked for twice: to look, and to take
  private Token lastToken = new Token(Kind.END, "", 0, 0);

  Lexer(String typed) {
    this(typed, Typography.plain(typed));
  }

  Lexer(String typed, Typography.Plain plain) {
    this.typed = typed;
    source = plain.text();
    typeset = plain.typeset();
    words = new Words(source);
  }

  private static void borrowed(Kind kind, String... spellings) {
    for (String spelling : spellings) {
      SPELLINGS.put(spelling, kind);
    }
  }

  static boolean isKeyword(String word) {
    return !word.isEmpty()
        && startsName(word.codePointAt(0))
        && SPELLINGS.containsKey(word.toLowerCase(Locale.ROOT));
  }

  static boolean startsName(int c) {
    return c < 128 ? (((c | 32) >= 'a' && (c | 32) <= 'z') || c == '_') : Character.isLetter(c);
  }

  static boolean continuesName(int c) {
    if (c < 128) {
      return startsName(c) || (c >= '0' && c <= '9') || c == '\'';
    }
    return startsName(c)
        || Character.isDigit(c)
        || Character.getType(c) == Character.NON_SPACING_MARK
        || Character.getType(c) == Character.COMBINING_SPACING_MARK;
  }

  static boolean isSpace(int c) {
    if (c < 128) {
      return c == ' ' || c == '\t' || c == '\f';
    }
    return c == Page.THIN
        || c == 0xfeff // a byte-order mark, left where two files were joined
        || Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }

  /** Whether names are {@link Folding folded}. */
  boolean isTypeset() {
    return typeset;
  }

  Token after(Token token) {
    return at(token.end());
  }

  /** The first token that starts at or after an offset. */
  Token at(int offset) {
    if (offset != lastOffset) {
      lastToken = startingAt(skipBlanks(offset));
      lastOffset = offset;
    }
    return lastToken;
  }

  private Token startingAt(int start) {
    if (start == source.length()) {
      return new Token(Kind.END, "", start, start);
    }
    int c = source.codePointAt(start);
    if (isLineEnd(c)) {
      return newline(start);
    }
    if (isDigit(start)) {
      return number(start);
    }
    if (c == '_' && charAt(start + 1) == '{') {
      return new Token(Kind.OPEN_INDEX, Token.SUBSCRIPT, start, start + 2);
    }
    if (startsName(c)) {
      return word(start);
    }
    return Quotes.opens(c) ? quoted(start) : sign(start);
  }

  /** The character at an offset; past the end, a line end. */
  char charAt(int offset) {
    return offset < source.length() ? source.charAt(offset) : '\n';
  }

  int lineStart(int offset) {
    int start = offset;
    while (start > 0 && !isLineEnd(source.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  int lineEnd(int offset) {
    int end = offset;
    while (!isLineEnd(charAt(end))) {
      end++;
    }
    return end;
  }

  String restOfLine(int offset) {
    return source.substring(offset, lineEnd(offset));
  }

  boolean restStartsWith(int offset, String text) {
    return source.startsWith(text, offset);
  }

  /** A stretch of the text as it was typed. */
  String typed(int start, int end) {
    return typed.substring(start, end);
  }

  /** Whether nothing that can be seen stands between two tokens. */
  boolean touch(Token left, Token right) {
    int at = left.end();
    while (at < right.start() && (charAt(at) == Page.THIN || charAt(at) == Page.FILL)) {
      at++;
    }
    return at == right.start();
  }

  private int skipBlanks(int offset) {
    int at = offset;
    while (isSpace(charAt(at)) || charAt(at) == Page.FILL) {
      at++;
    }
    return charAt(at) == '#' || (charAt(at) == '/' && charAt(at + 1) == '/') ? lineEnd(at) : at;
  }

  private Token newline(int start) {
    int end = start;
    while (end < source.length() && isLineEnd(source.charAt(end))) {
      end = skipBlanks(end + 1);
    }
    return new Token(Kind.NEWLINE, "", start, end);
  }

  private boolean isDigit(int offset) {
    return charAt(offset) >= '0' && charAt(offset) <= '9';
  }

  private int digitsEnd(int start) {
    int end = start;
    while (isDigit(end) || charAt(end) == Page.FILL) {
      end++;
    }
    return end;
  }

  private int nameEnd(int start) {
    int end = start;
    while (end < source.length()) {
      int c = source.codePointAt(end);
      if (c == '_' && charAt(end + 1) == '{') {
        break;
      }
      if (!continuesName(c) && c != Page.FILL && !Folding.isSubscript(c)) {
        break;
      }
      end += Character.charCount(c);
    }
    return end;
  }

  private Token number(int start) {
    int end = digitsEnd(start);
    boolean decimal = charAt(end) == '.' && isDigit(end + 1);
    end = decimal ? digitsEnd(end + 1) : end;
    String digits = unpadded(source.substring(start, end));
    return token(decimal ? Kind.DECIMAL : Kind.NUMBER, digits, start, end);
  }

  private Token word(int start) {
    int end = nameEnd(start);
    Words.Word word = words.find(start, end);
    if (word == null) {
      String written = source.substring(start, end);
      String text = unpadded(written);
      if (text.length() > Budget.NAME_LENGTH) {
        return new Token(Kind.INVALID, Budget.TOO_LONG, start, end);
      }
      text = composed(typeset ? Folding.plain(text) : text);
      Kind kind = SPELLINGS.getOrDefault(text.toLowerCase(Locale.ROOT), Kind.NAME);
      word = words.keep(start, end, new Words.Word(written, kind, text));
    }
    return token(word.kind(), word.text(), start, end);
  }

  private static String unpadded(String text) {
    return text.indexOf(Page.FILL) < 0 ? text : text.replace(String.valueOf(Page.FILL), "");
  }

  /** An accent may be typed as part of its letter or after it; the name is the same. */
  private static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 128) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  private Token quoted(int start) {
    int closing = Quotes.closing(source, start);
    int width = Quotes.width(source, start);
    if (isLineEnd(charAt(closing))) {
      String quote = width == 2 ? "''" : String.valueOf(charAt(start));
      return new Token(
          Kind.INVALID, "This quote is never closed. Add " + quote + " after it.", start, closing);
    }
    boolean isName = charAt(start) == '`' && width == 1;
    if (isName && closing == start + 1) {
      return new Token(Kind.INVALID, "Put a name between the backticks.", start, closing + 1);
    }
    String text = Quotes.content(source, start, closing);
    return token(
        isName ? Kind.QUOTED_NAME : Kind.STRING,
        text.length() > Budget.NAME_LENGTH ? text : composed(text),
        start,
        closing + width);
  }

  private Token sign(int start) {
    int longest = start + 1;
    while (longest < Math.min(start + LONGEST_SIGN, source.length()) && mayJoin(charAt(longest))) {
      longest++;
    }
    Words.Word known = words.find(start, longest);
    if (known != null) {
      return new Token(known.kind(), known.text(), start, padded(start + known.text().length()));
    }
    for (int end = longest; end > start; end--) {
      String text = source.substring(start, end);
      Kind kind = SPELLINGS.get(text);
      if (kind != null) {
        words.keep(start, longest, new Words.Word(source.substring(start, longest), kind, text));
        return new Token(kind, text, start, padded(end));
      }
    }
    int c = source.codePointAt(start);
    int end = start + Character.charCount(c);
    if (c == '\\') {
      while (end < start + Budget.NAME_LENGTH && Character.isLetter(charAt(end))) {
        end++;
      }
      return new Token(Kind.INVALID, Advice.onCommand(source.substring(start, end)), start, end);
    }
    return new Token(Kind.INVALID, Advice.onCharacter(c), start, padded(end));
  }

  private int padded(int end) {
    int at = end;
    while (charAt(at) == Page.FILL) {
      at++;
    }
    return at;
  }

  private static boolean mayJoin(char c) {
    return c > ' ' && !Character.isLetterOrDigit(c);
  }

  private static Token token(Kind kind, String text, int start, int end) {
    return text.length() > Budget.NAME_LENGTH
        ? new Token(Kind.INVALID, Budget.TOO_LONG, start, end)
        : new Token(kind, text, start, end);
  }
}
