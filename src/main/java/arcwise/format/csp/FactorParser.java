package arcwise.format.csp;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses what stands between operators: a value, a name, a call or a bracket, with any sign. */
final class FactorParser {
  private static final Set<String> ALL_DIFFERENT = Set.of("alldiff", "all_diff", "all_different");

  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final Context context;
  private int openBars;

  FactorParser(Tokens tokens, ExpressionParser expressions, Context context) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.context = context;
  }

  Syntax prefixed() {
    if (!tokens.at(Kind.NOT) && !tokens.at(Kind.MINUS)) {
      return atom();
    }
    if (standsAsName(tokens.peek())) {
      throw noOperand();
    }
    Token operator = tokens.take();
    if (operator.kind() == Kind.MINUS && tokens.at(Kind.NUMBER)) {
      return times(numeral("-", operator.start())); // the least long has no positive twin
    }
    tokens.descend(operator);
    Syntax operand = expressions.tighterThan(operator.kind() == Kind.NOT ? Level.NOT : Level.SIGN);
    tokens.ascend(1);
    return new Syntax.Prefix(operator.kind(), operand, operator.start(), operand.end());
  }

  private Syntax atom() {
    Token first = tokens.peek();
    return switch (first.kind()) {
      case NUMBER -> times(numeral("", first.start()));
      case TRUE, FALSE ->
          new Syntax.Truth(tokens.take().kind() == Kind.TRUE, first.start(), first.end());
      case STRING -> new Syntax.Quoted(tokens.take().text(), first.start(), first.end());
      case NAME, QUOTED_NAME -> named(tokens.take());
      case OPEN -> {
        tokens.take();
        Syntax inner = expressions.expression();
        yield times(new Syntax.Group(inner, first.start(), tokens.expect(Kind.CLOSE, ")").end()));
      }
      default -> bars();
    };
  }

  /** A factor, times another if that comes next with no gap: {@code 2x}, {@code 2(x + 1)}. */
  private Syntax times(Syntax factor) {
    Token next = tokens.peek();
    boolean follows =
        switch (next.kind()) {
          case OPEN -> true;
          case NAME -> tokens.touchesLast() && isOperand(next) && !isHexadecimal(factor, next);
          default -> openBars == 0 && tokens.ahead().is(next, '|');
        };
    if (!follows || !tokens.touchesLast()) {
      return factor;
    }
    expressions.countOperator(next);
    tokens.descend(next);
    Syntax other = atom();
    tokens.ascend(1);
    return Syntax.Chain.of(List.of(factor, other), List.of(Kind.TIMES));
  }

  private static boolean isHexadecimal(Syntax factor, Token next) {
    return factor instanceof Syntax.Numeral zero
        && zero.value() == 0
        && next.text().matches("x\\d+");
  }

  private boolean isOperand(Token name) {
    return context.names().isTaken(name.text())
        || context.names().isDoubted(name.text())
        || context.names().roster().has(name.text())
        || tokens.isIndex(name.text())
        || tokens.after(name).kind().opens()
        || expressions.subscripts().split(name) != null;
  }

  private Syntax bars() {
    if (!tokens.acceptBar()) {
      throw noOperand();
    }
    Token open = tokens.last();
    tokens.descend(open);
    openBars++;
    Syntax inner = expressions.arithmetic();
    if (!tokens.acceptBar()) {
      throw new Mistake(open, open.text());
    }
    openBars--;
    tokens.ascend(1);
    Token abs = new Token(Kind.NAME, "abs", open.start(), open.end());
    return new Syntax.Call(abs, List.of(inner), open.start(), tokens.last().end());
  }

  private Mistake noOperand() {
    Token found = tokens.peek();
    if (standsAsName(found)) {
      return new Mistake(found, Advice.onKeyword(found.text()));
    }
    if (found.kind() == Kind.OPEN_SET) {
      return new Mistake(found, "A set goes after \"in\", as in A in {1, 2, 3}.");
    }
    if (found.kind() == Kind.FORALL) {
      return new Mistake(found, "forall starts a statement. Move it to the front.");
    }
    return tokens.unexpected("a name or a value");
  }

  private boolean standsAsName(Token token) {
    Kind next = tokens.after(token).kind();
    return Lexer.isKeyword(token.text())
        && (next == Kind.COMMA
            || next.closes()
            || next.level() == Level.COMPARISON
            || (next.endsStatement() && token.kind() != Kind.NOT));
  }

  private Syntax numeral(String sign, int start) {
    Token digits = tokens.take();
    try {
      return new Syntax.Numeral(Long.parseLong(sign + digits.text()), start, digits.end());
    } catch (NumberFormatException tooLong) {
      throw Mistake.overflow(Span.of(start, digits.end()));
    }
  }

  private Syntax named(Token name) {
    if (tokens.at(Kind.OPEN)) {
      List<Syntax> arguments = expressions.arguments();
      Token function =
          ALL_DIFFERENT.contains(name.word())
              ? new Token(Kind.NAME, "alldifferent", name.start(), name.end())
              : name;
      return new Syntax.Call(function, arguments, name.start(), tokens.last().end());
    }
    Syntax.Name element = tokens.at(Kind.OPEN_INDEX) ? null : expressions.subscripts().split(name);
    return element == null ? indexed(name) : element;
  }

  /** A name with the indices after it, if there are any. {@code m[1][2]} is {@code m[1, 2]}. */
  private Syntax.Name indexed(Token name) {
    if (!tokens.at(Kind.OPEN_INDEX)) {
      return name.asName();
    }
    List<Syntax.Extent> indices = new ArrayList<>();
    while (tokens.accept(Kind.OPEN_INDEX)) {
      Kind close = tokens.last().text().equals(Token.SUBSCRIPT) ? Kind.CLOSE_SET : Kind.CLOSE_INDEX;
      do {
        indices.add(extent());
        expressions.countTerm();
      } while (tokens.accept(Kind.COMMA));
      tokens.expect(close, close == Kind.CLOSE_SET ? "a comma or }" : "a comma or ]");
    }
    return new Syntax.Name(name.text(), List.copyOf(indices), name.start(), tokens.last().end());
  }

  private Syntax.Extent extent() {
    Syntax low = expressions.arithmetic();
    return new Syntax.Extent(low, tokens.accept(Kind.RANGE) ? expressions.arithmetic() : null);
  }
}
