package arcwise.format.csp;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the bullet or number before a line from a minus sign or a term in parentheses. */
final class Markers {
  private static final Pattern ORDINAL = Pattern.compile("\\p{L}|\\p{L}\\d{1,3}|(?i)[ivx]{2,5}");
  private static final String DASH =
      "This dash could be a bullet or a minus. Remove a bullet; write a minus with no space after"
          + " it, as in -x.";

  private final Lexer lexer;
  private final Names names;
  private final Problems problems;
  private boolean dashed; // whether a dash has been a bullet
  private boolean tightlyDashed; // the same, with no space after it
  private boolean bracketed; // whether a line has been numbered as in (1)
  private @Nullable Token doubtful; // the first bullet that would also read as an operator
  private boolean unmarkedConstraint;
  private Span scanned = Span.of(0, 0); // a line is scanned once, however many dashes it has
  private boolean scannedIsFollowed;

  Markers(Lexer lexer, Context context) {
    this.lexer = lexer;
    names = context.names();
    problems = context.problems();
  }

  /** Whether a line that starts with this token is an item of a list, and so continues no other. */
  boolean startsItem(Token first) {
    if (first.kind() == Kind.MINUS) {
      return isSpaced(first) && (dashed || nextLineIsDashed(first));
    }
    return first.kind().level() == Level.NONE && end(first) >= 0;
  }

  /**
   * The offset after the marker that a line starts with, or else -1.
   *
   * @param underHeading whether a heading comes just before
   * @throws Mistake if it could as well be part of a constraint
   */
  int pass(Token first, boolean underHeading) {
    if (first.kind() == Kind.MINUS) {
      return dash(first, underHeading);
    }
    int end = end(first);
    if (first.kind() == Kind.OPEN) {
      bracketed |= end >= 0;
      if (end < 0) {
        refuseDoubtfulNumber(first);
      }
    } else if (end >= 0
        && first.kind().level() != Level.NONE
        && names.isBoolean(lexer.at(end).text())) {
      doubt(first);
    }
    return end;
  }

  /** The offset after a word and a colon that stand over a list, and so label nothing; or -1. */
  int passTitle(Token first) {
    if (first.kind() != Kind.NAME || lexer.charAt(first.end()) != ':') {
      return -1;
    }
    Token colon = lexer.after(first);
    Token end = lexer.after(colon);
    return end.kind() == Kind.NEWLINE && startsItem(lexer.after(end)) ? colon.end() : -1;
  }

  void refuseDash(Token first) {
    if (first.kind() == Kind.MINUS && isSpaced(first)) {
      throw new Mistake(first, DASH);
    }
  }

  void sawUnmarkedConstraint() {
    unmarkedConstraint = true;
  }

  /** Among lines of which only some have one, a bullet may have been meant as an operator. */
  void finish() {
    Token bullet = doubtful;
    if (bullet != null && unmarkedConstraint) {
      problems.warn(
          bullet,
          () ->
              "This %s is read as a bullet. For an operator, write it with no space after it, on the same line as its operands."
                  .formatted(bullet.text()));
    }
  }

  private int dash(Token dash, boolean underHeading) {
    if (lexer.restStartsWith(dash.start(), "---") && isRule(dash)) {
      return lexer.lineEnd(dash.start());
    }
    Token next = lexer.after(dash);
    boolean couldBeMinus = couldBeNegated(next);
    if (couldBeMinus && !isSpaced(dash)) {
      if (tightlyDashed) {
        throw new Mistake(
            dash,
            "This dash could be a bullet, like those above, or a minus. Put a space after every"
                + " bullet.");
      }
      return -1;
    }
    if (couldBeMinus && !dashed && !nextLineIsDashed(dash)) {
      if (!underHeading) {
        throw new Mistake(dash, DASH);
      }
      // Saved files have it as a minus here.
      problems.warn(dash, () -> DASH + " It is read as a minus.");
      return -1;
    }
    if (!isSpaced(dash) && next.kind() != Kind.NAME) {
      return -1;
    }
    dashed |= isSpaced(dash);
    tightlyDashed |= !isSpaced(dash);
    if (couldBeMinus) {
      doubt(dash);
    }
    return dash.end();
  }

  private void doubt(Token bullet) {
    doubtful = doubtful == null ? bullet : doubtful;
  }

  private boolean isRule(Token dash) {
    Token token = dash;
    while (token.kind() == Kind.MINUS) {
      token = lexer.after(token);
    }
    return token.kind().endsLine();
  }

  /** A label, a heading or a name that is about to be declared has no negative. */
  private boolean couldBeNegated(Token token) {
    if (token.kind() != Kind.NAME) {
      return token.kind() != Kind.FORALL && !token.kind().endsLine();
    }
    Token second = lexer.after(token);
    if (second.kind() == Kind.OPEN) {
      return !DomainParser.isDomainWord(token.text());
    }
    return second.kind() != Kind.COLON && !names.isNew(token.text());
  }

  private boolean isSpaced(Token token) {
    return !lexer.touch(token, lexer.after(token));
  }

  /** Whether a dash starts the next line too, and this line does not run on into that one. */
  private boolean nextLineIsDashed(Token first) {
    if (first.start() < scanned.start() || first.start() >= scanned.end()) {
      scannedIsFollowed = scanForDash(first);
      scanned = Span.of(first.start(), lexer.lineEnd(first.start()));
    }
    return scannedIsFollowed;
  }

  private boolean scanForDash(Token first) {
    Token last = first;
    Token token = lexer.after(first);
    for (; !token.kind().endsLine(); token = lexer.after(token)) {
      last = token;
    }
    Token next = lexer.after(token);
    boolean runsOn = last.kind() == Kind.COMMA || last.kind().level() != Level.NONE;
    return next.kind() == Kind.MINUS && isSpaced(next) && !(runsOn && followsColon(first));
  }

  private boolean followsColon(Token first) {
    int at = first.start() - 1;
    while (at > 0 && (Lexer.isSpace(lexer.charAt(at)) || Lexer.isLineEnd(lexer.charAt(at)))) {
      at--;
    }
    return at > 0 && lexer.charAt(at) == ':';
  }

  /** The end of a marker other than a dash, or else -1. */
  private int end(Token first) {
    return switch (first.kind()) {
      case INVALID -> lexer.charAt(first.start()) == Typography.BULLET ? first.end() : -1;
      case TIMES -> first.end();
      case PLUS, GREATER -> isSpaced(first) ? first.end() : -1;
      case MOD -> first.text().equals("%") ? lexer.lineEnd(first.start()) : -1; // LaTeX's comment
      case OPEN, OPEN_INDEX -> enclosed(first);
      case NUMBER, NAME -> ordinal(first);
      default -> -1;
    };
  }

  /** {@code 1.}, {@code 1)}, {@code 1:}, {@code a.} or {@code ii)}; or Word's hollow bullet. */
  private int ordinal(Token first) {
    char after = lexer.charAt(first.end());
    if (after == '\t' && first.text().equals("o")) {
      return lexer.after(first).kind() == Kind.NAME ? first.end() : -1;
    }
    boolean closed =
        after == ')'
            || (after == ':' && first.kind() == Kind.NUMBER)
            || (after == '.' && lexer.charAt(first.end() + 1) != '.');
    if (!closed || !isOrdinal(first)) {
      return -1;
    }
    Token next = lexer.at(first.end() + 1);
    boolean endsSentence =
        after == '.'
            && first.kind() == Kind.NAME
            && (next.kind().endsLine() || names.isBoolean(first.text()));
    return endsSentence || (next.kind() != Kind.MINUS && next.kind().level() != Level.NONE)
        ? -1
        : first.end() + 1;
  }

  private static boolean isOrdinal(Token token) {
    return token.kind() == Kind.NUMBER
        || (token.kind() == Kind.NAME && ORDINAL.matcher(token.text()).matches());
  }

  /** The bracket that closes {@code (1)}, {@code (a)} or {@code [1]}. */
  private @Nullable Token closing(Token open) {
    Token inner = lexer.after(open);
    Token close = lexer.after(inner);
    return open.kind().opens() && close.kind().closes() && isOrdinal(inner) ? close : null;
  }

  private int enclosed(Token open) {
    Token close = closing(open);
    if (close == null) {
      return -1;
    }
    Token next = lexer.after(close);
    boolean isOperand =
        next.kind().level() != Level.NONE
            || next.kind().endsStatement()
            || next.kind() == Kind.COMMA
            || (next.kind() == Kind.NOT && lexer.after(next).kind() == Kind.IN)
            || (next.kind() == Kind.OPEN && lexer.touch(close, next));
    return isOperand ? -1 : close.end();
  }

  private void refuseDoubtfulNumber(Token open) {
    Token close = closing(open);
    if (close == null || lexer.after(close).kind() != Kind.MINUS) {
      return;
    }
    Token end = close;
    while (!end.kind().endsStatement()) {
      end = lexer.after(end);
    }
    Token below = lexer.after(end);
    below = below.kind() == Kind.NEWLINE ? lexer.after(below) : below;
    if (bracketed || (below.kind() == Kind.OPEN && enclosed(below) >= 0)) {
      throw new Mistake(
          Span.of(open.start(), close.end()),
          "This could number the line, or be a term to subtract from. Remove the number; write a"
              + " term without the parentheses.");
    }
  }
}
