package arcwise.format.csp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Parses one statement: all up to a semicolon, or to a line end that nothing leads on from. */
final class StatementParser {
  private final Tokens tokens;
  private final Context context;
  private final Names names;
  private final ExpressionParser expressions;
  private final DomainParser domains;
  private final Bounds bounds;

  StatementParser(Tokens tokens, Context context) {
    this.tokens = tokens;
    this.context = context;
    names = context.names();
    expressions = new ExpressionParser(tokens, context);
    domains = new DomainParser(tokens, expressions, names);
    bounds = new Bounds(tokens, names);
  }

  /** The statement's parts: several if it is a list, and none if it only names variables. */
  List<Statement> parse() {
    boolean lists = names.roster().section() == Roster.Section.VARIABLES;
    if (startsWith("var") || startsWith("constraint") || startsDeclaringLet()) {
      lists = tokens.take().is("var");
    }
    List<Statement> parts = startsWith("let") ? constants() : items(lists);
    if (tokens.atFullStop()) {
      tokens.take();
    } else if (!tokens.peek().kind().endsStatement() && tokens.last().kind() != Kind.COMMA) {
      throw leftOver();
    }
    var listing = new ListingParser(tokens, context);
    boolean listed =
        (lists && listing.acceptNames(parts))
            || (parts.size() == 1 && listing.acceptSet(parts.get(0)));
    return listed ? List.of() : parts;
  }

  private List<Statement> items(boolean lists) {
    boolean listsInBraces = lists && tokens.at(Kind.OPEN_SET) && !names.roster().isWaiting();
    if (tokens.ahead().startsBracedConstraints(tokens.peek()) || listsInBraces) {
      while (!tokens.accept(Kind.OPEN_SET)) {
        tokens.take();
      }
      List<Statement> parts = list();
      tokens.expect(Kind.CLOSE_SET, "a comma or }");
      tokens.accept(Kind.COMMA);
      return parts;
    }
    if (domains.atUnnamedSet()) {
      List<Statement> parts = domains.forListed();
      tokens.accept(Kind.COMMA);
      return parts;
    }
    return list();
  }

  private Mistake leftOver() {
    Token first = tokens.first();
    if (first.kind() == Kind.NAME && first.equals(tokens.last()) && !names.isTaken(first.text())) {
      Stream<String> words =
          Stream.of(Spelling.STATEMENT_WORDS, Headings.PLAIN, List.of("forall"))
              .flatMap(each -> each.stream());
      String guess = Advice.didYouMean(first.text(), words.sorted(), "");
      if (!guess.isEmpty() && !guess.contains(" " + first.word() + "?")) {
        return new Mistake(first, "No statement starts with \"" + first.text() + "\". " + guess);
      }
    }
    return tokens.unexpected("an operator, a comma or the end of the line");
  }

  /** Whether a keyword comes next and then a name, which cannot follow a variable so called. */
  private boolean startsWith(String keyword) {
    return tokens.peek().is(keyword) && tokens.after(tokens.peek()).kind().isName();
  }

  /** "Let A, B ∈ …" in a textbook makes no constant. */
  private boolean startsDeclaringLet() {
    if (!startsWith("let")) {
      return false;
    }
    Kind third = tokens.after(tokens.after(tokens.peek())).kind();
    return third == Kind.IN || third == Kind.COMMA;
  }

  private List<Statement> constants() {
    tokens.take();
    List<Statement> constants = new ArrayList<>();
    do {
      Token name = tokens.expectName("a name for the constant");
      tokens.expect(Kind.EQUAL, "= and a value");
      Syntax value = expressions.expression();
      constants.add(new Statement.Let(name, value, name.start(), value.end()));
    } while (tokens.comma());
    return constants;
  }

  private List<Statement> list() {
    List<Statement> parts = new ArrayList<>();
    do {
      if (tokens.ahead().startsDots(tokens.peek()) && !parts.isEmpty()) {
        dotted(parts);
      } else if (tokens.ahead().startsTrailingForall(tokens.peek()) && !parts.isEmpty()) {
        parts.add(new ForallParser(tokens, expressions).trailing(parts.remove(parts.size() - 1)));
      } else {
        parts.add(gather(parts, labelled()));
      }
      bounds.note(parts.get(parts.size() - 1));
      context.budget().foresee(tokens.last(), parts.size(), 0);
    } while (goesOn(parts));
    return bounds.declared(parts);
  }

  private boolean goesOn(List<Statement> parts) {
    if (!tokens.comma()) {
      return tokens.ahead().startsTrailingForall(tokens.peek())
          || tokens.ahead().startsDots(tokens.peek())
          || (tokens.atWideGap() && !tokens.peek().kind().closes());
    }
    if (tokens.at(Kind.AND)) {
      tokens.take();
    }
    // After a list of names, a heading or a D = {…} starts a statement of its own.
    Roster.Section section = names.roster().section();
    boolean atHeading =
        Headings.PLAIN.contains(tokens.peek().word())
            && tokens.after(tokens.peek()).kind() == Kind.COLON;
    boolean endsListing =
        atHeading
            ? (section == Roster.Section.VARIABLES || section == Roster.Section.DOMAINS)
            : (parts.size() == 1 && new ListingParser(tokens, context).isSet(parts.get(0)));
    return !tokens.at(Kind.CLOSE_SET)
        && !(tokens.isOutermost()
            && (endsListing || tokens.ahead().startsBracedConstraints(tokens.peek())));
  }

  /** {@code x1, ..., x4}, alone or at the start of a declaration. */
  private void dotted(List<Statement> parts) {
    int start = tokens.peek().start();
    tokens.acceptDots();
    Span dots = Span.of(start, tokens.last().end());
    tokens.comma();
    Statement last = part();
    Syntax end = last instanceof Statement.Within within ? within.targets().get(0) : syntax(last);
    Syntax before = syntax(parts.get(Math.max(0, parts.size() - 2)));
    List<Syntax.Name> run =
        new Dots(context).names(before, syntax(parts.get(parts.size() - 1)), dots, end);
    run.forEach(name -> parts.add(new Statement.Condition(name, name.start(), name.end())));
    if (last instanceof Statement.Within within) {
      List<Syntax.Name> rest = within.targets().subList(1, within.targets().size());
      parts.add(gather(parts, new Statement.Within(rest, within.set(), start, within.end())));
    }
  }

  private static Syntax syntax(Statement part) {
    return part.unlabelled() instanceof Statement.Condition condition
        ? condition.condition()
        : new Syntax.Wildcard(part.start(), part.end());
  }

  /** In {@code A, B in 1..4} the names before the last have been parsed as parts: claims them. */
  private Statement gather(List<Statement> parts, Statement last) {
    if (!(last instanceof Statement.Within within) || parts.isEmpty()) {
      return last;
    }
    Deque<Syntax.Name> targets = new ArrayDeque<>(within.targets());
    while (!parts.isEmpty() && DomainParser.isTarget(syntax(parts.get(parts.size() - 1)))) {
      Statement before = parts.remove(parts.size() - 1);
      List<Syntax.Name> more = domains.before(syntax(before), within);
      for (int i = more.size() - 1; i >= 0; i--) {
        targets.addFirst(more.get(i));
      }
      if (before instanceof Statement.Labelled labelled) {
        Statement whole = within(targets, within.set());
        return new Statement.Labelled(labelled.label(), whole, labelled.start(), last.end());
      }
    }
    return within(targets, within.set());
  }

  private static Statement within(Deque<Syntax.Name> targets, Syntax.Values set) {
    return new Statement.Within(List.copyOf(targets), set, targets.getFirst().start(), set.end());
  }

  private Statement labelled() {
    Token label = tokens.peek();
    boolean named = label.kind().isName() || label.kind() == Kind.STRING;
    if (!named || tokens.after(label).kind() != Kind.COLON) {
      return part();
    }
    tokens.take();
    tokens.colon("a colon");
    if (domains.atSet()) {
      return domains.labelled(label);
    }
    Statement body = part();
    return Headings.PLAIN.contains(label.word())
        ? body
        : new Statement.Labelled(label.text(), body, label.start(), body.end());
  }

  private Statement part() {
    if (tokens.ahead().startsForall(tokens.peek())) {
      return new ForallParser(tokens, expressions).leading(this::list);
    }
    if (tokens.peek().is("table") && tokens.after(tokens.peek()).kind() == Kind.OPEN) {
      return new TableParser(tokens, expressions, names).table();
    }
    if (startsWith("relation")) {
      return new TableParser(tokens, expressions, names).relation();
    }
    if (startsWith("let")) {
      throw new Mistake(tokens.peek(), "let starts a statement. Put it on a line of its own.");
    }
    Syntax syntax = expressions.expression();
    Statement declaration = domains.after(syntax);
    if (declaration != null) {
      return declaration;
    }
    if (syntax instanceof Syntax.Membership in
        && !in.negated()
        && in.subject() instanceof Syntax.Name name) {
      return tokens.peek().is("given")
          ? new ClueParser(tokens, context.budget()).given(name, in.set())
          : new Statement.Within(List.of(name), in.set(), in.start(), in.end());
    }
    return new Statement.Condition(syntax, syntax.start(), syntax.end());
  }
}
