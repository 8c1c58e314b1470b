package arcwise.format.csp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the other ways to give a domain as {@code in}: {@code A = {1, 2}}, {@code A: 1..4}, {@code
 * dom(A) = dom(B) = …}, {@code D_A = …}, and one set for all the variables listed.
 */
final class DomainParser {
  private static final Set<String> WORDS = Set.of("d", "dom", "domain");
  private static final Pattern SUBSCRIPTED = Pattern.compile("(?:D|[dD]om)(_?)(.+)");
  private static final Pattern ANY = Pattern.compile("(.+_)?[ijkvxX]");

  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final Names names;
  private final Roster roster;

  DomainParser(Tokens tokens, ExpressionParser expressions, Names names) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.names = names;
    roster = names.roster();
  }

  static boolean isDomainWord(String word) {
    return WORDS.contains(word.toLowerCase(Locale.ROOT));
  }

  /** Whether a set comes next, in a form that no constraint starts with. */
  boolean atSet() {
    Token first = tokens.peek();
    if (first.kind() == Kind.NAME && !roster.isWaiting()) {
      return first.is("bool") && !names.isTaken(first.text()) && endsItem(tokens.after(first));
    }
    Token second = tokens.after(first.kind() == Kind.MINUS ? tokens.after(first) : first);
    return tokens.ahead().startsSet(first) || second.kind() == Kind.RANGE || atBareValues();
  }

  /** The same at the start of a statement, where {@code x1..x4} is a list of names. */
  boolean atUnnamedSet() {
    return tokens.peek().kind().isName() ? atBareValues() : atSet();
  }

  private boolean endsItem(Token token) {
    return token.kind().endsStatement() || tokens.ahead().is(token, '.');
  }

  /** Under {@code Domains:}, a line of nothing but values. */
  private boolean atBareValues() {
    if (roster.section() != Roster.Section.DOMAINS || !roster.isWaiting()) {
      return false;
    }
    for (Token token = tokens.peek(); ; token = tokens.after(token)) {
      boolean isValue =
          switch (token.kind()) {
            case NAME -> !roster.has(token.text());
            case NUMBER, STRING, TRUE, FALSE, MINUS, COMMA, RANGE -> true;
            default -> false;
          };
      if (!isValue) {
        return endsItem(token) && !token.equals(tokens.peek());
      }
    }
  }

  private Syntax.Values set() {
    Token first = tokens.peek();
    boolean listed =
        atBareValues()
            && !first.is("bool")
            && !tokens.after(first).is("to")
            && !first.is("boolean");
    return listed ? expressions.sets().bare() : expressions.set();
  }

  /** The set after a name and a colon. */
  Statement labelled(Token name) {
    return within(List.of(name.asName()), set());
  }

  /** One set for all the variables listed, or a set for each in turn. */
  List<Statement> forListed() {
    List<Syntax.Values> sets = new ArrayList<>(List.of(set()));
    while (tokens.at(Kind.COMMA) && tokens.ahead().startsSet(tokens.after(tokens.peek()))) {
      tokens.take();
      sets.add(expressions.set());
    }
    passForEach();
    List<Syntax.Name> targets = roster.waiting();
    Span all = Span.of(sets.get(0).start(), tokens.last().end());
    if (targets.isEmpty()) {
      throw new Mistake(
          all,
          "No variable is waiting for this domain. Name one, as in A in {1, 2, 3}, or list them"
              + " above, as in Variables: A, B.");
    }
    if (sets.size() == 1) {
      return List.of(new Statement.Within(targets, sets.get(0), all.start(), all.end()));
    }
    if (sets.size() != targets.size()) {
      throw new Mistake(
          all,
          "There are %d domains for %d variables. Give one for all, or one for each."
              .formatted(sets.size(), targets.size()));
    }
    List<Statement> each = new ArrayList<>();
    for (Syntax.Values set : sets) {
      each.add(
          new Statement.Within(List.of(targets.get(each.size())), set, set.start(), set.end()));
    }
    return each;
  }

  /** Passes "for all i", "for each variable" or "each", which only say what is understood. */
  private void passForEach() {
    Token token = tokens.at(Kind.COMMA) ? tokens.after(tokens.peek()) : tokens.peek();
    if (!tokens.ahead().startsForall(token) && !token.is("each")) {
      return;
    }
    do {
      token = tokens.after(token);
    } while (token.kind() == Kind.NAME);
    boolean ends =
        endsItem(token)
            || (token.kind() == Kind.COMMA
                && tokens.after(tokens.after(token)).kind() == Kind.COLON);
    while (ends && tokens.peek().start() < token.start()) {
      tokens.take();
    }
  }

  /** The declaration that an expression turns out to start, or null if it starts none. */
  @Nullable Statement after(Syntax syntax) {
    if (syntax instanceof Syntax.Membership in && !in.negated()) {
      boolean named = in.subject() instanceof Syntax.Name name && !standsForAll(name);
      return named || !isTarget(in.subject()) ? null : within(List.of(in.subject()), in.set());
    }
    boolean isRange = tokens.at(Kind.RANGE);
    if (!isRange && !tokens.at(Kind.EQUAL) && !tokens.at(Kind.COLON)) {
      return null;
    }
    List<Syntax> operands =
        syntax instanceof Syntax.Chain chain
                && chain.operators().stream().allMatch(Kind.EQUAL::equals)
            ? chain.operands()
            : List.of(syntax);
    List<Syntax> targets = operands.subList(0, operands.size() - (isRange ? 1 : 0));
    if (targets.isEmpty() || !targets.stream().allMatch(DomainParser::isTarget)) {
      if (tokens.at(Kind.EQUAL)) {
        throw new Mistake(
            tokens.after(tokens.peek()), "A set goes after \"in\", as in A + B in {1, 2, 3}.");
      }
      return null;
    }
    if (isRange) {
      return within(targets, expressions.sets().rangeFrom(operands.get(targets.size())));
    }
    tokens.take();
    return within(targets, set());
  }

  static boolean isTarget(Syntax syntax) {
    return syntax instanceof Syntax.Name
        || (syntax instanceof Syntax.Call call
            && isDomainWord(call.function().text())
            && call.arguments().stream().allMatch(Syntax.Name.class::isInstance));
  }

  private Statement within(List<Syntax> written, Syntax.Values set) {
    List<Syntax.Name> targets = new ArrayList<>();
    written.forEach(target -> targets.addAll(variables(target)));
    passForEach();
    names.sawLooseDeclaration();
    return new Statement.Within(targets, set, written.get(0).start(), set.end());
  }

  /** The variables of a target that stands before the last one of a declaration. */
  List<Syntax.Name> before(Syntax target, Statement.Within rest) {
    boolean plain =
        target instanceof Syntax.Name
            && (rest.targets().isEmpty() || tokens.after(rest.targets().get(0)).kind() == Kind.IN);
    return plain ? List.of((Syntax.Name) target) : variables(target);
  }

  /** The variables whose domain a target is. */
  private List<Syntax.Name> variables(Syntax target) {
    if (target instanceof Syntax.Call call) {
      return call.arguments().stream()
          .flatMap(each -> listed((Syntax.Name) each).stream())
          .toList();
    }
    Syntax.Name name = (Syntax.Name) target;
    if (!names.isNew(name.name())) {
      return listed(name);
    }
    if (name.name().equals("D") && roster.isWaiting()) {
      return name.isBare() ? roster.waiting() : List.of(renamed(name, stem()));
    }
    Matcher subscripted = SUBSCRIPTED.matcher(name.name());
    if (!subscripted.matches()) {
      return listed(name);
    }
    String owner = subscripted.group(2);
    if (Character.isDigit(owner.charAt(0))) {
      return List.of(roster.isWaiting() ? renamed(name, stem() + owner) : name);
    }
    boolean isDomain = !subscripted.group(1).isEmpty() || roster.has(owner);
    return isDomain ? listed(renamed(name, owner)) : List.of(name);
  }

  /** What the variables listed are called, less their numbers. */
  private String stem() {
    String first = roster.firstWaiting().name();
    return first.substring(0, Folding.numberStart(first));
  }

  private boolean standsForAll(Syntax.Name name) {
    return roster.isWaiting()
        && name.isBare()
        && names.isNew(name.name())
        && name.name().contains("_")
        && ANY.matcher(name.name()).matches();
  }

  /** The name itself, or for {@code x_i} all the variables that it stands for. */
  private List<Syntax.Name> listed(Syntax.Name name) {
    Matcher any = ANY.matcher(name.name());
    if (!roster.isWaiting() || !name.isBare() || !names.isNew(name.name()) || !any.matches()) {
      return List.of(name);
    }
    String stem = any.group(1) == null ? "" : any.group(1).replaceFirst("_$", "");
    return roster.firstWaiting().name().startsWith(stem)
        ? roster.waiting().stream().filter(each -> each.name().startsWith(stem)).toList()
        : List.of(name);
  }

  private static Syntax.Name renamed(Syntax.Name name, String text) {
    return new Syntax.Name(text, name.indices(), name.start(), name.end());
  }
}
