package arcwise.format.csp;

import org.jspecify.annotations.Nullable;

/** A text whose characters can be written over but never moved, so that offsets stay as typed. */
final class Page {
  /** Pads a sign or a name that is shorter than what was typed. It is part of that token. */
  static final char FILL = '\u2060';

  /** A gap of no width: the tokens on either side still touch. */
  static final char THIN = '\u200b';

  /** A gap so wide that it parts two formulas. */
  static final char WIDE = '\u2001';

  private final String typed;
  private char @Nullable [] written;
  private int edits;

  Page(String typed) {
    this.typed = typed;
  }

  /** The character that was typed at an offset; outside the text, a line end. */
  char typed(int at) {
    return at >= 0 && at < typed.length() ? typed.charAt(at) : '\n';
  }

  boolean has(String text, int at) {
    return typed.startsWith(text, at);
  }

  String between(int start, int end) {
    return typed.substring(start, end);
  }

  int lineEnd(int from) {
    int at = from;
    while (!Lexer.isLineEnd(typed(at))) {
      at++;
    }
    return at;
  }

  int pastSpaces(int from) {
    int at = from;
    while (Lexer.isSpace(typed(at))) {
      at++;
    }
    return at;
  }

  int pastLetters(int from) {
    int at = from;
    while (typed(at) < 128 && Character.isLetter(typed(at))) {
      at++;
    }
    return at;
  }

  /** Writes one character over a stretch, and returns the stretch's end. */
  int write(int start, int end, char c) {
    if (written == null) {
      written = typed.toCharArray();
    }
    for (int at = start; at < end; at++) {
      written[at] = at == start || Lexer.isSpace(c) ? c : FILL;
    }
    edits++;
    return end;
  }

  int edits() {
    return edits;
  }

  String text() {
    return written == null ? typed : new String(written);
  }
}
