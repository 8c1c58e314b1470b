package arcwise.format.csp;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses expressions, by precedence climbing. */
final class ExpressionParser {
  private final Tokens tokens;
  private final Context context;
  private final FactorParser factors;
  private int operatorCount;
  private int listedCount;
  private @Nullable Token dangling; // the last operator to end a line since a comparison began

  ExpressionParser(Tokens tokens, Context context) {
    this.tokens = tokens;
    this.context = context;
    factors = new FactorParser(tokens, this, context);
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

  void countOperator(Span operator) {
    context.budget().foresee(operator, 0, ++operatorCount);
  }

  Syntax tighterThan(Level floor) {
    if (!floor.tighterThan(Level.NOT) && tokens.openBracket() == null) {
      dangling = null;
    }
    Syntax left = factors.prefixed();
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
    countOperator(operator);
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
}
