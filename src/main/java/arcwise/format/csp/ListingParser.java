package arcwise.format.csp;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Reads a list of variables that have no domains yet: under {@code Variables:}, or as the X of a
 * textbook's X, D and C.
 */
final class ListingParser {
  private static final Set<String> SET_NAMES = Set.of("X", "V", "Var", "Vars", "vars");

  private final Tokens tokens;
  private final Names names;
  private final Budget budget;

  ListingParser(Tokens tokens, Context context) {
    this.tokens = tokens;
    names = context.names();
    budget = context.budget();
  }

  /** Lists the variables if the parts are nothing but new names, and says whether they were. */
  boolean acceptNames(List<Statement> parts) {
    List<Syntax> written = new ArrayList<>();
    for (Statement part : parts) {
      if (!(part instanceof Statement.Condition condition)) {
        return false;
      }
      boolean joined =
          condition.condition() instanceof Syntax.Chain chain && chain.level() == Level.AND;
      written.addAll(
          joined ? ((Syntax.Chain) condition.condition()).operands() : condition.parts());
    }
    return accept(written);
  }

  /** The same for {@code X = {A, B}}, if what follows shows that X is no variable. */
  boolean acceptSet(Statement part) {
    return isSet(part) && accept(members((Statement.Within) part));
  }

  boolean isSet(Statement part) {
    if (!(part instanceof Statement.Within within) || within.targets().size() != 1) {
      return false;
    }
    Syntax.Name name = within.targets().get(0);
    return SET_NAMES.contains(name.name())
        && names.isNew(name.name())
        && tokens.after(name).kind() == Kind.EQUAL
        && within.set().members().stream().allMatch(member -> member.high() == null)
        && domainsFollow(members(within));
  }

  private static List<Syntax> members(Statement.Within within) {
    return within.set().members().stream().map(Syntax.Extent::low).toList();
  }

  private boolean domainsFollow(List<Syntax> members) {
    Token next = tokens.peek();
    while (next.kind() != Kind.NAME && next.kind() != Kind.END) {
      next = tokens.after(next);
    }
    Token second = tokens.after(next);
    Token third = tokens.after(second);
    if (isAmong(next, members)) {
      return second.kind() == Kind.IN
          || second.kind() == Kind.COMMA
          || tokens.ahead().startsSet(third);
    }
    if (second.kind() == Kind.OPEN) {
      return DomainParser.isDomainWord(next.text());
    }
    boolean sameValues = tokens.ahead().startsSet(third) && isAmong(tokens.after(third), members);
    return next.text().matches("D(_.+|\\d+|i)?|[dD]omains?") && !sameValues;
  }

  private static boolean isAmong(Token token, List<Syntax> members) {
    return members.stream()
        .anyMatch(member -> member instanceof Syntax.Name name && name.name().equals(token.text()));
  }

  private boolean accept(List<Syntax> written) {
    if (written.isEmpty()
        || !written.stream()
            .allMatch(each -> each instanceof Syntax.Name name && !names.isTaken(name.name()))) {
      return false;
    }
    for (Syntax name : written) {
      budget.listed(name, names.roster().size() + 1);
      names.roster().list((Syntax.Name) name);
    }
    return true;
  }
}
