package arcwise.format.csp;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses expressions, by precedence climbing. */
final class ExpressionParser {
  private static final Set<String> ALL_DIFFERENT = Set.of("alldiff", "all_diff", "all_different");

  private final Tokens tokens;
  private final Context context;
  private int operatorCount;
  private int listedCount;
  private int openBars;
  private @Nullable Token dangling; // the last operator to end a line since a comparison began

  ExpressionParser(Tokens tokens, Context context) {
    this.tokens = tokens;
    this.context = context;
  }

  Syntax expression() {
    return tighterThan(Level.NONE);
  }

  /** An expression that stops at any comparison. */
  Syntax arithmetic() {
    return tighterThan(Level.COMPARISON);
  }

  /** Expressions in parentheses, with commas between. */
  List<Syntax> arguments() {
    tokens.expect(Kind.OPEN, "(");
    // Other languages hand a function one list, as in alldifferent([a, b]).
    boolean inList = tokens.accept(Kind.OPEN_INDEX) || tokens.accept(Kind.OPEN_SET);
    List<Syntax> arguments = new ArrayList<>();
    do {
      if (tokens.ahead().startsDots(tokens.peek()) && !arguments.isEmpty()) {
        Span dots = tokens.peek();
        tokens.acceptDots();
        tokens.accept(Kind.COMMA);
        int last = arguments.size() - 1;
        Syntax before = arguments.get(Math.max(0, last - 1));
        arguments.addAll(new Dots(context).names(before, arguments.get(last), dots, expression()));
      } else {
        arguments.add(expression());
        countTerm();
      }
    } while (tokens.accept(Kind.COMMA));
    if (inList && !tokens.accept(Kind.CLOSE_SET)) {
      tokens.expect(Kind.CLOSE_INDEX, "a comma or the end of the list");
    }
    tokens.expect(Kind.CLOSE, "a comma or )");
    return arguments;
  }

  /** Counts a member of a list, so that one past every limit is refused before it is all parsed. */
  void countTerm() {
    context.budget().foreseeTerms(tokens.last(), ++listedCount);
  }

  Syntax.Values set() {
    return sets().set();
  }

  SetParser sets() {
    return new SetParser(tokens, this, context);
  }

  Subscripts subscripts() {
    return new Subscripts(tokens, context.names());
  }

  private Syntax.Extent extent() {
    Syntax low = arithmetic();
    return new Syntax.Extent(low, tokens.accept(Kind.RANGE) ? arithmetic() : null);
  }

  private Syntax tighterThan(Level floor) {
    if (!floor.tighterThan(Level.NOT) && tokens.openBracket() == null) {
      dangling = null;
    }
    Syntax left = prefixed();
    for (Level level = nextLevel(); level.tighterThan(floor); level = nextLevel()) {
      left = atMembership() ? membership(left) : chain(left, level);
      if (level == Level.COMPARISON && nextLevel() == Level.COMPARISON) {
        requireOneLine();
        throw new Mistake(
            tokens.peek(),
            "\"in\" does not chain with other comparisons. Add parentheses or \"and\".");
      }
    }
    return left;
  }

  private boolean atMembership() {
    return tokens.at(Kind.IN)
        || (tokens.at(Kind.NOT) && tokens.after(tokens.peek()).kind() == Kind.IN);
  }

  private Level nextLevel() {
    if (tokens.at(Kind.EQUAL) && tokens.ahead().startsSet(tokens.after(tokens.peek()))) {
      return Level.NONE; // a declaration, which is no expression
    }
    if (tokens.at(Kind.MINUS) && tokens.atWideGap()) {
      throw new Mistake(
          tokens.peek(),
          "This minus could go on with the formula before it, or start another. Close the gap, or"
              + " put a comma in it.");
    }
    return atMembership() ? Level.COMPARISON : tokens.peek().kind().level();
  }

  private Syntax membership(Syntax subject) {
    boolean negated = tokens.accept(Kind.NOT);
    negated ^= tokens.take().text().equals(Token.NOT_IN);
    if (tokens.peekPastLine().kind() == Kind.OPEN_SET) {
      tokens.skipLine();
    }
    Syntax.Values set = set();
    return new Syntax.Membership(subject, negated, set, subject.start(), set.end());
  }

  private Syntax chain(Syntax first, Level level) {
    List<Syntax> operands = new ArrayList<>();
    List<Kind> operators = new ArrayList<>();
    operands.add(first);
    while (nextLevel() == level && !atMembership()) {
      if (level == Level.COMPARISON && !operators.isEmpty()) {
        requireOneLine();
      }
      Kind operator = operator(level);
      operators.add(operator);
      Syntax operand = tighterThan(level);
      if (level == Level.PRODUCT && operator != Kind.TIMES && isJuxtaposed(operand)) {
        throw new Mistake(
            operand,
            "This could divide by the whole product, or by its number alone. Add parentheses, as"
                + " in x div (2y) or (x div 2) * y.");
      }
      operands.add(operand);
    }
    return Syntax.Chain.of(operands, operators);
  }

  /** Only a product with no sign, such as 2x, stands as a chain where a factor should. */
  private static boolean isJuxtaposed(Syntax factor) {
    return factor instanceof Syntax.Chain
        || (factor instanceof Syntax.Prefix prefix
            && prefix.operator() == Kind.MINUS
            && isJuxtaposed(prefix.operand()));
  }

  /** Takes an operator, and goes on to the next line if the operand is plainly there. */
  private Kind operator(Level level) {
    Token operator = tokens.take();
    context.budget().foresee(operator, 0, ++operatorCount);
    if (tokens.peek().kind().endsLine()) {
      if (!tokens.mayContinue() || (mayStandAlone(level) && !tokens.nextLineIsIndented())) {
        throw unfinished(operator);
      }
      dangling = operator;
      tokens.skipLine();
    }
    return operator.kind();
  }

  /** Whether the line after an operator of this level could as well be a statement of its own. */
  private boolean mayStandAlone(Level level) {
    Token next = tokens.peekPastLine();
    boolean startsCondition =
        next.kind() == Kind.NOT
            || next.is("alldifferent")
            || context.names().isBoolean(next.text());
    return level == Level.COMPARISON || (level.tighterThan(Level.COMPARISON) && startsCondition);
  }

  /** A second comparison after a line break shows that the new line is a statement of its own. */
  private void requireOneLine() {
    if (dangling != null && tokens.openBracket() == null) {
      throw unfinished(dangling);
    }
  }

  private static Mistake unfinished(Token operator) {
    return new Mistake(
        operator,
        "The line ends after \"%s\". Finish it, or put a statement of several lines in parentheses."
            .formatted(operator.text()));
  }

  private Syntax prefixed() {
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
    Syntax operand = tighterThan(operator.kind() == Kind.NOT ? Level.NOT : Level.SIGN);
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
        Syntax inner = expression();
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
    context.budget().foresee(next, 0, ++operatorCount);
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
        || subscripts().split(name) != null;
  }

  private Syntax bars() {
    if (!tokens.acceptBar()) {
      throw noOperand();
    }
    Token open = tokens.last();
    tokens.descend(open);
    openBars++;
    Syntax inner = arithmetic();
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
      List<Syntax> arguments = arguments();
      Token function =
          ALL_DIFFERENT.contains(name.word())
              ? new Token(Kind.NAME, "alldifferent", name.start(), name.end())
              : name;
      return new Syntax.Call(function, arguments, name.start(), tokens.last().end());
    }
    Syntax.Name element = tokens.at(Kind.OPEN_INDEX) ? null : subscripts().split(name);
    return element == null ? indexed(name) : element;
  }

  /** A name with the indices after it, if there are any. {@code m[1][2]} is {@code m[1, 2]}. */
  Syntax.Name indexed(Token name) {
    if (!tokens.at(Kind.OPEN_INDEX)) {
      return name.asName();
    }
    List<Syntax.Extent> indices = new ArrayList<>();
    while (tokens.accept(Kind.OPEN_INDEX)) {
      Kind close = tokens.last().text().equals(Token.SUBSCRIPT) ? Kind.CLOSE_SET : Kind.CLOSE_INDEX;
      do {
        indices.add(extent());
        countTerm();
      } while (tokens.accept(Kind.COMMA));
      tokens.expect(close, close == Kind.CLOSE_SET ? "a comma or }" : "a comma or ]");
    }
    return new Syntax.Name(name.text(), List.copyOf(indices), name.start(), tokens.last().end());
  }
}
