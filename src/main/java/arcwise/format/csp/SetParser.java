package arcwise.format.csp;

import arcwise.network.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parses sets: ranges, lists in braces or square brackets, and {@code bool}. */
final class SetParser {
  private static final String EXAMPLES = "a set, such as 1..4, {red, green} or bool";

  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final Names names;
  private final Dots dots;

  SetParser(Tokens tokens, ExpressionParser expressions, Context context) {
    this.tokens = tokens;
    this.expressions = expressions;
    names = context.names();
    dots = new Dots(context);
  }

  Syntax.Values set() {
    Token first = tokens.peek();
    if (isBool(first) && tokens.after(first).kind() != Kind.RANGE) {
      tokens.take();
      return booleans(first);
    }
    if (tokens.ahead().is(first, '∅')) {
      return new Syntax.Values(List.of(), true, first.start(), tokens.take().end());
    }
    if (tokens.at(Kind.OPEN_SET) || tokens.at(Kind.OPEN_INDEX)) {
      return enclosed();
    }
    if (first.kind().endsStatement()) {
      throw tokens.unexpected(EXAMPLES);
    }
    return rangeFrom(expressions.arithmetic());
  }

  private static boolean isBool(Token word) {
    return word.is("bool") || word.is("boolean");
  }

  /** The rest of a range with no braces. */
  Syntax.Values rangeFrom(Syntax low) {
    if (tokens.at(Kind.COMMA) && tokens.ahead().startsDots(tokens.after(tokens.peek()))) {
      tokens.take();
    }
    if (!tokens.acceptDots()) {
      if (!tokens.peek().is("to")) {
        throw noSet(low);
      }
      tokens.take();
    }
    tokens.accept(Kind.COMMA);
    var range = new Syntax.Extent(low, expressions.arithmetic());
    return new Syntax.Values(List.of(range), false, low.start(), tokens.last().end());
  }

  private Mistake noSet(Syntax found) {
    if (tokens.at(Kind.INVALID)) {
      return tokens.unexpected("..");
    }
    String remedy =
        found instanceof Syntax.Name
            ? " A set has no name: write out its values here."
            : isDifference(found) ? " A dash subtracts: write a range with two dots." : "";
    return new Mistake(found, "Expected " + EXAMPLES + "." + remedy);
  }

  static boolean isDifference(Syntax syntax) {
    return syntax instanceof Syntax.Chain chain
        && chain.operators().equals(List.of(Kind.MINUS))
        && chain.operands().stream().allMatch(Syntax.Numeral.class::isInstance);
  }

  private static Syntax.Values booleans(Token word) {
    List<Syntax.Extent> members =
        Stream.of(false, true)
            .map(
                value -> new Syntax.Extent(new Syntax.Truth(value, word.start(), word.end()), null))
            .toList();
    return new Syntax.Values(members, true, word.start(), word.end());
  }

  private Syntax.Values enclosed() {
    Token open = tokens.take();
    Kind close = open.kind() == Kind.OPEN_SET ? Kind.CLOSE_SET : Kind.CLOSE_INDEX;
    List<Syntax.Extent> members = new ArrayList<>();
    boolean dotted = false;
    while (!tokens.at(close)) {
      dotted = member(members, dotted);
      if (members.size() == Limits.DOMAIN_VALUES + 1 && names.isNew(tokens.first().text())) {
        Declarations.requireWithinLimit(open, distinctCount(members));
      }
      if (!tokens.at(close)) {
        tokens.expect(Kind.COMMA, "a comma or " + close.clean());
      }
    }
    var set = new Syntax.Values(members, true, open.start(), tokens.take().end());
    if (close == Kind.CLOSE_INDEX && couldBeInterval(members)) {
      throw new Mistake(
          open,
          "Square brackets could mean a range or a list. Write 1..4 for a range, or {1, 4} for"
              + " just the values listed.");
    }
    return set;
  }

  /** How many different plain numbers there are. */
  private static long distinctCount(List<Syntax.Extent> members) {
    long[] values = new long[members.size()];
    int count = 0;
    for (Syntax.Extent member : members) {
      if (member.high() == null && member.low() instanceof Syntax.Numeral numeral) {
        values[count++] = numeral.value();
      }
    }
    Arrays.sort(values, 0, count);
    return IntStream.range(0, count).filter(i -> i == 0 || values[i] != values[i - 1]).count();
  }

  /** Members with commas between and no braces, as after {@code Domains:}. */
  Syntax.Values bare() {
    int start = tokens.peek().start();
    List<Syntax.Extent> members = new ArrayList<>();
    boolean dotted = false;
    do {
      dotted = member(members, dotted);
    } while (tokens.accept(Kind.COMMA));
    return new Syntax.Values(members, true, start, tokens.last().end());
  }

  /** Adds a value, a range, or what dots stand for, and says whether it was dots. */
  private boolean member(List<Syntax.Extent> members, boolean afterDots) {
    expressions.countTerm();
    if (!tokens.ahead().startsDots(tokens.peek())) {
      Syntax low = expressions.arithmetic();
      if (afterDots) {
        dots.refuseLateStep(members.get(members.size() - 1), low);
      }
      boolean isRange = tokens.at(Kind.RANGE) && tokens.peek().text().equals("..");
      if (isRange && tokens.after(tokens.peek()).kind() != Kind.COMMA) {
        tokens.take();
        members.add(new Syntax.Extent(low, expressions.arithmetic()));
        return false;
      }
      members.add(new Syntax.Extent(low, null));
      if (!tokens.ahead().startsDots(tokens.peek())) {
        return false;
      }
    }
    int start = tokens.peek().start();
    tokens.acceptDots();
    Span span = Span.of(start, tokens.last().end());
    tokens.accept(Kind.COMMA);
    if (tokens.peek().kind().closes() || tokens.peek().kind().endsStatement()) {
      throw new Mistake(span, "A set must end. Put its last value after the dots.");
    }
    dots.extend(members, span, expressions.arithmetic());
    return true;
  }

  /** Two numbers in square brackets, unless there is nothing between them. */
  private boolean couldBeInterval(List<Syntax.Extent> members) {
    if (members.size() != 2 || members.stream().anyMatch(member -> member.high() != null)) {
      return false;
    }
    if (members.get(0).low() instanceof Syntax.Numeral low
        && members.get(1).low() instanceof Syntax.Numeral high) {
      return Members.width(low.value(), high.value()) > 2;
    }
    return !members.stream().map(Syntax.Extent::low).allMatch(this::isWord);
  }

  private boolean isWord(Syntax syntax) {
    return syntax instanceof Syntax.Quoted
        || syntax instanceof Syntax.Truth
        || (syntax instanceof Syntax.Name name
            && name.isBare()
            && !names.isTaken(name.name())
            && !tokens.isIndex(name.name()));
  }
}
