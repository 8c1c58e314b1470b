package arcwise.format.csp;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Rewrites what comes from slides, PDFs, LaTeX and Markdown in the signs that the lexer knows,
 * character for character. Comments and quoted text stay as they are.
 */
final class Typography {
  /**
   * A text of the same length as the one typed.
   *
   * @param typeset whether it has LaTeX or subscripts, so that {@code x_1} and {@code 𝑥₁} are x1
   * @param styled whether it has a name that would be another if it were typeset
   */
  record Plain(String text, boolean typeset, boolean styled) {}

  static final char BULLET = '•';

  private static final Set<String> PROSE = Set.of("title", "note", "algorithm", "view");
  private static final Map<String, Character> ENTITIES =
      Map.of("&lt;", '<', "&gt;", '>', "&le;", '≤', "&ge;", '≥', "&ne;", '≠', "&nbsp;", ' ');
  private static final Map<Character, Character> LOOKALIKES = new HashMap<>();

  static {
    // The private-use characters are those of Office's Symbol and Wingdings fonts.
    alike('-', "‐‑‒—―﹣﹘˗➖\uf02d");
    alike('+', "﹢➕\uf02b");
    alike('*', "∗∙⨯✕✖⁎\u2062\uf0b4");
    alike('=', "﹦꞊\uf03d");
    alike('<', "﹤˂\uf03c");
    alike('>', "﹥˃\uf03e");
    alike('≤', "≦⩽\uf0a3");
    alike('≥', "≧⩾\uf0b3");
    alike('≠', "\uf0b9");
    alike('∈', "∊϶\uf0ce");
    alike('∉', "\uf0cf");
    alike('¬', "￢∼");
    alike('∧', "⋀\uf0d9");
    alike('∨', "⋁\uf0da");
    alike('⊕', "⊻");
    alike('→', "⟶⟹\uf0ae\uf0de");
    alike('↔', "⟷⟺\uf0db");
    alike('…', "…⋯‥\uf0bc");
    alike('∅', "⌀");
    alike('|', "∣│");
    alike(',', "、،﹐\u2063");
    alike(';', "؛﹔\u037e");
    alike(':', "∶﹕");
    alike('.', "。");
    alike('(', "⟨〈");
    alike(')', "⟩〉");
    alike('\n', "\u000b\u0085\u2028\u2029");
    alike(BULLET, "‣⁃∘§\uf0b7\uf0a7\uf0a8\uf0fc\uf076\uf06e\uf071");
  }

  private final String typed;
  private final Page page;
  private final Latex latex;
  private boolean subscripts;
  private boolean underscores;
  private boolean styledLetters;
  private int emphasisEnd = -1;

  private Typography(String typed) {
    this.typed = typed;
    page = new Page(typed);
    latex = new Latex(page, typed.contains("\\begin{") || typed.contains("\\\\"));
  }

  private static void alike(char plain, String others) {
    others.chars().forEach(other -> LOOKALIKES.put((char) other, plain));
  }

  static Plain plain(String typed) {
    return new Typography(typed).rewrite();
  }

  /** A title may hold anything, so only the other lines show what kind of text this is. */
  private Plain rewrite() {
    boolean pasted = false;
    boolean typeset = false;
    for (int at = 0; at < typed.length(); at++) {
      int edits = page.edits();
      int marks = latex.marks();
      subscripts = false;
      boolean prose = isProse(at);
      at = line(at);
      pasted |= !prose && page.edits() > edits;
      typeset |= !prose && (subscripts || latex.marks() > marks);
    }
    return new Plain(
        pasted ? page.text() : typed,
        typeset || (pasted && styledLetters),
        underscores || styledLetters);
  }

  private boolean isProse(int lineStart) {
    int start = page.pastSpaces(lineStart);
    int end = page.pastLetters(start);
    return end - start >= 4
        && "tnav".indexOf(page.typed(start) | 32) >= 0
        && PROSE.contains(page.between(start, end).toLowerCase(Locale.ROOT));
  }

  private int line(int start) {
    int at = page.pastSpaces(start);
    if (page.typed(at) == '`' && page.has("```", at)) { // a Markdown fence
      return page.write(at, page.lineEnd(at), ' ');
    }
    while (!Lexer.isLineEnd(page.typed(at))) {
      at = step(at);
    }
    return at;
  }

  private int step(int at) {
    char c = typed.charAt(at);
    return switch (c) {
      case '#' -> page.lineEnd(at);
      case '/' -> slash(at);
      case '"', '`' -> Quotes.end(typed, at);
      case '\'' -> isPrime(at) ? at + 1 : Quotes.end(typed, at);
      case '\\', '$', '{', '}', '%', '~' -> latex.step(at);
      case '&' -> ampersand(at);
      case '*' -> emphasis(at);
      default -> {
        if (Lexer.startsName(typed.codePointAt(at))) {
          yield name(at);
        }
        yield c >= ' ' && c < 127 ? at + 1 : unusual(at);
      }
    };
  }

  private boolean isPrime(int at) {
    char before = page.typed(at - 1);
    return before == '}' || Folding.isSubscript(before);
  }

  private int slash(int at) {
    if (page.has("//", at)) {
      return page.lineEnd(at);
    }
    return page.has("/\\", at) ? page.write(at, at + 2, '∧') : at + 1;
  }

  private int ampersand(int at) {
    if (page.has("&&", at)) {
      return at + 2;
    }
    for (Map.Entry<String, Character> entity : ENTITIES.entrySet()) {
      if (page.has(entity.getKey(), at)) {
        return page.write(at, at + entity.getKey().length(), entity.getValue());
      }
    }
    return page.write(at, at + 1, latex.hasColumns() ? Page.WIDE : '∧');
  }

  /** Markdown's bold, which unlike a power opens before a word and has a twin on its line. */
  private int emphasis(int at) {
    if (!page.has("**", at)) {
      return at + 1;
    }
    if (at == emphasisEnd) {
      return page.write(at, at + 2, Page.THIN);
    }
    if (at > emphasisEnd
        && Character.isWhitespace(page.typed(at - 1))
        && !Lexer.isSpace(page.typed(at + 2))) {
      for (int end = at + 3; !Lexer.isLineEnd(page.typed(end - 1)); end++) {
        if (page.has("**", end)) {
          emphasisEnd = end;
          return page.write(at, at + 2, Page.THIN);
        }
      }
    }
    return at + 2;
  }

  private int name(int start) {
    int at = start;
    while (at < typed.length()) {
      int c = typed.codePointAt(at);
      if (c == '’' || c == '′') {
        page.write(at, at + 1, '\'');
      } else if (!Lexer.continuesName(c)) {
        break;
      }
      underscores |= c == '_';
      styledLetters |= c >= 128 && Folding.isStyled(c);
      at += Character.charCount(c);
    }
    return at;
  }

  private int unusual(int at) {
    int c = typed.codePointAt(at);
    int end = at + Character.charCount(c);
    if (Quotes.opens(c)) {
      return Quotes.end(typed, at);
    }
    if (Lexer.isSpace(c)) {
      return end;
    }
    if (Folding.isSubscript(c)) {
      subscripts = true;
      return end;
    }
    if (c == '\u0338') {
      return struckThrough(at);
    }
    if (c == '＃') {
      page.write(at, end, '#');
      return page.lineEnd(at);
    }
    char plain = lookalike(c);
    return plain == 0 ? end : page.write(at, end, plain);
  }

  /** A PDF has ≠ as two characters, in either order. */
  private int struckThrough(int at) {
    for (int sign : new int[] {at - 1, page.pastSpaces(at + 1)}) {
      int which = "=∈".indexOf(page.typed(sign));
      if (which >= 0) {
        return page.write(Math.min(sign, at), Math.max(sign, at) + 1, "≠∉".charAt(which));
      }
    }
    return at + 1;
  }

  /** The plain character for another, or else 0. */
  private static char lookalike(int c) {
    Character listed = Character.isBmpCodePoint(c) ? LOOKALIKES.get((char) c) : null;
    if (listed != null) {
      return listed;
    }
    if (c >= '！' && c <= '｝') {
      return (char) (c - '！' + '!');
    }
    if (Character.isDigit(c)) {
      return (char) ('0' + Character.digit(c, 10));
    }
    if (Character.getType(c) == Character.FORMAT || c == '\ufe0e' || c == '\ufe0f') {
      return Page.FILL;
    }
    boolean isShape = c >= '■' && c <= '◿' && "◇◊□◻".indexOf(c) < 0; // those are modal operators
    boolean isCircled = (c >= '①' && c <= '⓿') || (c >= '❶' && c <= '➓');
    return isShape || isCircled || "★☆☐☑✓✔✅✦❖❑➢➣➤🔹🔸".contains(Character.toString(c)) ? BULLET : 0;
  }
}
