package arcwise.format.csp;

import arcwise.network.Limits;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The parsers' place in one statement. Inside brackets, line ends are passed over. */
final class Tokens {
  private final Lexer lexer;
  private final Fingerprint fingerprint;
  private final Token first;
  private final Predicate<Token> startsItem;
  private final Lookahead ahead;
  private final Deque<Token> brackets = new ArrayDeque<>(4); // those still open, innermost first
  private Token last;
  private Token next;
  private int depth;

  Tokens(Lexer lexer, Token first, Fingerprint fingerprint) {
    this(lexer, first, fingerprint, token -> false);
  }

  /** A line whose first token {@code startsItem} continues no statement. */
  Tokens(Lexer lexer, Token first, Fingerprint fingerprint, Predicate<Token> startsItem) {
    this.startsItem = startsItem;
    ahead = new Lookahead(lexer, first);
    this.lexer = lexer;
    this.fingerprint = fingerprint;
    this.first = first;
    last = first;
    next = first;
  }

  Token first() {
    return first;
  }

  Token last() {
    return last;
  }

  Token peek() {
    return next;
  }

  Token after(Span span) {
    return lexer.at(span.end());
  }

  /** The next token that is not a line end. */
  Token peekPastLine() {
    return at(Kind.NEWLINE) ? after(next) : next;
  }

  boolean at(Kind kind) {
    return next.kind() == kind;
  }

  Lookahead ahead() {
    return ahead;
  }

  boolean atDot() {
    return ahead.is(next, '.');
  }

  boolean atFullStop() {
    char after = lexer.charAt(next.end());
    return atDot() && (Lexer.isSpace(after) || Lexer.isLineEnd(after));
  }

  /** Whether the next token has no gap before it. */
  boolean touchesLast() {
    return lexer.touch(last, next);
  }

  /** Whether LaTeX sets the next token apart, with a \quad or in a formula of its own. */
  boolean atWideGap() {
    for (int at = last.end(); lexer.isTypeset() && at < next.start(); at++) {
      if (lexer.charAt(at) == Page.WIDE) {
        return !next.kind().endsStatement();
      }
    }
    return false;
  }

  /** Whether it is outside all brackets and foralls. */
  boolean isOutermost() {
    return depth == 0;
  }

  boolean isIndex(String name) {
    return ahead.isIndex(name, next);
  }

  boolean acceptDots() {
    if (!ahead.startsDots(next)) {
      return false;
    }
    do {
      take();
    } while (ahead.is(last, '.') && atDot());
    return true;
  }

  /** Takes one bar, even if the lexer saw it as half of {@code ||}. */
  boolean acceptBar() {
    if (lexer.charAt(next.start()) != '|') {
      return false;
    }
    if (at(Kind.OR)) {
      next = new Token(Kind.INVALID, Advice.onCharacter('|'), next.start(), next.start() + 1);
    }
    take();
    return true;
  }

  /** Takes a comma, and says whether more of the statement follows it. */
  boolean comma() {
    if (!accept(Kind.COMMA)) {
      return false;
    }
    if (mayContinue()) {
      skipLine();
    }
    return !next.kind().endsStatement();
  }

  /** Takes a colon, and goes on to the next line if what it leads to is there. */
  void colon(String expected) {
    expect(Kind.COLON, expected);
    Token start = peekPastLine();
    if (mayContinue() || start.kind() == Kind.FORALL || start.is("table")) {
      skipLine();
    }
  }

  Token take() {
    last = next;
    fingerprint.add(last);
    if (last.kind().opens()) {
      descend(last);
      brackets.push(last);
    } else if (last.kind().closes()) {
      ascend(1);
      brackets.pop();
    }
    next = after(last);
    if (!brackets.isEmpty()) {
      skipLine();
    }
    return last;
  }

  boolean accept(Kind kind) {
    boolean found = at(kind);
    if (found) {
      take();
    }
    return found;
  }

  Token expect(Kind kind, String expected) {
    if (!at(kind)) {
      throw unexpected(expected);
    }
    return take();
  }

  Token expectName(String expected) {
    if (!next.kind().isName()) {
      throw Lexer.isKeyword(next.text())
          ? new Mistake(next, Advice.onKeyword(next.text()))
          : unexpected(expected);
    }
    return take();
  }

  Mistake unexpected(String expected) {
    return new Mistake(next.kind().endsLine() ? last : next, advice(expected));
  }

  private String advice(String expected) {
    String cause = Advice.onPair(last, next, after(next), touchesLast());
    return cause.isEmpty() ? Advice.onUnexpected(next, expected) : cause;
  }

  void skipLine() {
    next = peekPastLine();
  }

  /** Whether another line follows that could be more of this statement. */
  boolean mayContinue() {
    Token start = peekPastLine();
    if (!at(Kind.NEWLINE)
        || start.kind() == Kind.END
        || start.kind() == Kind.FORALL
        || startsItem.test(start)) {
      return false;
    }
    Kind second = after(start).kind();
    boolean usedAsName =
        second.level() != Level.NONE
            || second == Kind.COMMA
            || second == Kind.OPEN_INDEX
            || second.endsStatement();
    return usedAsName || !Spelling.STATEMENT_WORDS.contains(start.word());
  }

  boolean nextLineIsIndented() {
    return indent(peekPastLine()) > indent(first);
  }

  private int indent(Token token) {
    int start = lexer.lineStart(token.start());
    return lexer.at(start).start() - start;
  }

  /** Goes one level deeper. The limit keeps every recursion over the result within the stack. */
  void descend(Span span) {
    if (++depth > Limits.NESTING) {
      throw new Mistake(
          span,
          "This is nested deeper than the limit of %d. Split it into simpler constraints."
              .formatted(Limits.NESTING));
    }
  }

  void ascend(int levels) {
    depth -= levels;
  }

  @Nullable Token openBracket() {
    return brackets.peek();
  }
}
