package arcwise.format.csp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads {@code 1 <= X, Y <= 3} and {@code 0 < X < 4} as declarations, if the names are new. */
final class Bounds {
  private final Tokens tokens;
  private final Names names;
  private final Set<String> declared = new HashSet<>(); // by this statement, so not yet in names

  Bounds(Tokens tokens, Names names) {
    this.tokens = tokens;
    this.names = names;
  }

  /** The parts of a list, with each such run of them made one. */
  List<Statement> declared(List<Statement> parts) {
    if (parts.size() == 1 && !startsBound(parts.get(0))) {
      return parts;
    }
    List<Statement> result = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Statement part = parts.get(i);
      int last = startsBound(part) ? lastOfRun(parts, i) : -1;
      if (last >= 0) {
        List<Syntax> operands = new ArrayList<>();
        parts.subList(i, last + 1).forEach(each -> operands.addAll(operands(each)));
        List<Syntax.Name> targets =
            operands.subList(1, operands.size() - 1).stream().map(Syntax.Name.class::cast).toList();
        if (targets.stream().allMatch(name -> isNew(name) && !declared.contains(name.name()))) {
          part = within(targets, chain(part), chain(parts.get(last)));
          i = last;
        } else if (last == i + 1
            && isAscending(chain(part).operators().get(0))
            && operands.stream()
                .allMatch(each -> each instanceof Syntax.Name || each instanceof Syntax.Numeral)) {
          throw new Mistake(
              Span.of(part.start(), parts.get(last).end()),
              "This could put both variables between the bounds, or give each one bound. Write"
                  + " X, Y in 1..3 for the first; put a semicolon for the comma for the second.");
        }
      }
      note(part);
      result.add(part);
    }
    return result;
  }

  /** Notes the names that a part declares. */
  void note(Statement part) {
    if (part.unlabelled() instanceof Statement.Within within) {
      within.targets().forEach(target -> declared.add(target.name()));
    } else if (part.unlabelled() instanceof Statement.Given given) {
      declared.add(given.target().name());
    }
  }

  /** Under {@code Constraints:}, a name that was never listed is more likely a slip. */
  private boolean isNew(Syntax.Name name) {
    return names.roster().has(name.name())
        ? !names.isTaken(name.name())
        : names.isNew(name.name())
            && !tokens.isIndex(name.name())
            && names.roster().section() != Roster.Section.CONSTRAINTS;
  }

  private boolean startsBound(Statement part) {
    return part instanceof Statement.Condition condition
        && condition.condition() instanceof Syntax.Chain chain
        && isOrder(chain.operators().get(0))
        && isConstant(chain.operands().get(0))
        && isVariable(chain.operands().get(1));
  }

  /** Where the run that starts at a part has its other bound, or else -1. */
  private int lastOfRun(List<Statement> parts, int first) {
    Syntax.Chain opening = chain(parts.get(first));
    int last = first;
    if (opening.operators().size() == 1) {
      do {
        last++;
      } while (last < parts.size() && operands(parts.get(last)).size() == 1);
    }
    List<Syntax> operands = last < parts.size() ? operands(parts.get(last)) : List.of();
    int size = operands.size();
    if (size != (last == first ? 3 : 2)) {
      return -1;
    }
    Kind closing = chain(parts.get(last)).operators().get(size - 2);
    return isOrder(closing)
            && isAscending(closing) == isAscending(opening.operators().get(0))
            && isVariable(operands.get(size - 2))
            && isConstant(operands.get(size - 1))
        ? last
        : -1;
  }

  /** The operands of a chain, a lone name, or for anything else none. */
  private static List<Syntax> operands(Statement part) {
    if (!(part instanceof Statement.Condition condition)) {
      return List.of();
    }
    Syntax syntax = condition.condition();
    return syntax instanceof Syntax.Chain chain
        ? chain.operands()
        : syntax instanceof Syntax.Name ? List.of(syntax) : List.of();
  }

  private static Syntax.Chain chain(Statement part) {
    return (Syntax.Chain) ((Statement.Condition) part).condition();
  }

  private static Statement within(
      List<Syntax.Name> targets, Syntax.Chain opening, Syntax.Chain closing) {
    int links = closing.operators().size();
    Kind first = opening.operators().get(0);
    boolean rises = isAscending(first);
    Syntax left = inward(opening.operands().get(0), first, rises);
    Syntax right =
        inward(closing.operands().get(links), closing.operators().get(links - 1), !rises);
    var range = rises ? new Syntax.Extent(left, right) : new Syntax.Extent(right, left);
    var set = new Syntax.Values(List.of(range), false, opening.start(), closing.end());
    return new Statement.Within(targets, set, set.start(), set.end());
  }

  /** The nearest value that a bound allows. */
  private static Syntax inward(Syntax bound, Kind comparison, boolean isLower) {
    if (comparison == Kind.AT_MOST || comparison == Kind.AT_LEAST) {
      return bound;
    }
    Syntax one = new Syntax.Numeral(1, bound.start(), bound.end());
    return Syntax.Chain.of(List.of(bound, one), List.of(isLower ? Kind.PLUS : Kind.MINUS));
  }

  private static boolean isAscending(Kind kind) {
    return kind == Kind.LESS || kind == Kind.AT_MOST;
  }

  private static boolean isOrder(Kind kind) {
    return isAscending(kind) || kind == Kind.GREATER || kind == Kind.AT_LEAST;
  }

  private boolean isVariable(Syntax syntax) {
    return syntax instanceof Syntax.Name && !isConstant(syntax);
  }

  private boolean isConstant(Syntax syntax) {
    if (syntax instanceof Syntax.Chain chain) {
      return chain.operands().stream().allMatch(this::isConstant);
    }
    if (syntax instanceof Syntax.Prefix prefix) {
      return isConstant(prefix.operand());
    }
    return syntax instanceof Syntax.Numeral
        || (syntax instanceof Syntax.Name name && names.get(name.name()) instanceof Names.Fixed);
  }
}
