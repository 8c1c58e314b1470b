package arcwise.format.xcsp3;

import arcwise.format.draft.Source;
import arcwise.format.xml.Text;
import arcwise.network.Domain;
import arcwise.network.InputException;
import java.util.ArrayList;
import java.util.List;

/** A place in the text of an element, read as words, numbers and brackets. */
final class Cursor {
  private static final String SIGNS = "(),[]{}";

  private final Source source;
  private final Text text;
  private final String value;
  private int at;
  private int start; // of the last word

  Cursor(Source source, Text text) {
    this.source = source;
    this.text = text;
    value = text.value();
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c > '~' && Character.isSpaceChar(c));
  }

  boolean hasMore() {
    while (at < value.length() && isSpace(value.charAt(at))) {
      at++;
    }
    return at < value.length();
  }

  boolean sees(char sign) {
    return hasMore() && value.charAt(at) == sign;
  }

  /** Whether a sign comes next with no space before it. */
  boolean touches(char sign) {
    return at < value.length() && value.charAt(at) == sign;
  }

  boolean accept(char sign) {
    boolean found = sees(sign);
    at += found ? 1 : 0;
    return found;
  }

  void expect(char sign) {
    if (!accept(sign)) {
      throw unexpected(sign == ')' || sign == '}' ? "a comma or " + sign : "" + sign);
    }
  }

  void expectEnd() {
    if (hasMore()) {
      throw unexpected("nothing more");
    }
  }

  InputException unexpected(String expected) {
    return source.mistake(
        text.offset(at),
        hasMore()
            ? "Expected %s, not \"%s\".".formatted(expected, Source.brief(value.substring(at)))
            : "This ends too soon. Add " + expected + ".");
  }

  String word(String expected) {
    hasMore();
    start = at;
    while (at < value.length()
        && !isSpace(value.charAt(at))
        && SIGNS.indexOf(value.charAt(at)) < 0) {
      at++;
    }
    if (at == start) {
      throw unexpected(expected);
    }
    return value.substring(start, at);
  }

  /** Where the last word is in the file. */
  int offset() {
    return text.offset(start);
  }

  InputException mistake(String message) {
    return source.mistake(offset(), message);
  }

  static boolean isNumeric(String word) {
    int first = word.length() > 1 && (word.charAt(0) == '-' || word.charAt(0) == '+') ? 1 : 0;
    return word.charAt(first) >= '0' && word.charAt(first) <= '9';
  }

  long integer(String word) {
    try {
      return Long.parseLong(word);
    } catch (NumberFormatException notLong) {
      throw mistake(
          word.matches("[-+]?[0-9]++")
              ? "overflow: this does not fit in 64 bits. Use smaller numbers."
              : "Expected an integer, not \"%s\".".formatted(Source.brief(word)));
    }
  }

  /** A word that is an integer, or two with dots between. */
  Domain.Range range(String word) {
    int dots = word.indexOf("..");
    return dots < 0
        ? new Domain.Range(integer(word), integer(word))
        : new Domain.Range(end(word.substring(0, dots)), end(word.substring(dots + 2)));
  }

  private long end(String word) {
    return switch (word) {
      case "-infinity" -> Long.MIN_VALUE;
      case "+infinity", "infinity" -> Long.MAX_VALUE;
      default -> integer(word);
    };
  }

  /** All the rest, as integers and ranges, merged. */
  List<Domain.Range> ranges() {
    List<Domain.Range> ranges = new ArrayList<>();
    while (hasMore()) {
      ranges.add(range(word("an integer or a range")));
    }
    return Domain.merged(ranges);
  }

  /** All the rest, as words. */
  List<String> words() {
    List<String> words = new ArrayList<>();
    while (hasMore()) {
      words.add(word("a symbol"));
    }
    return words;
  }
}
