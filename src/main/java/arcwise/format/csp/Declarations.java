package arcwise.format.csp;

import arcwise.network.Domain;
import arcwise.network.Limits;
import arcwise.network.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Makes the variables. */
final class Declarations {
  private final Context context;
  private final List<Variable> variables = new ArrayList<>();
  // Variables with the same symbols share one domain, so that they can share tables too.
  private final Map<List<String>, Domain> symbolic = new HashMap<>();
  private final Map<List<Long>, Domain> ranges = new HashMap<>();

  Declarations(Context context) {
    this.context = context;
  }

  List<Variable> variables() {
    return variables;
  }

  void declare(List<Slice> targets, Syntax.Values set) {
    Domain domain = domain(set);
    for (Slice target : targets) {
      context.budget().variables(target.syntax(), target.size(), domain.size());
    }
    targets.forEach(target -> target.declare(() -> domain, variables));
  }

  void declare(Statement.Given statement) {
    Slice target = Slice.of(Compiler.forStatement(context), statement.target());
    if (target.isDeclared()) {
      throw new Mistake(
          statement.target(),
          target.text() + " is already declared. Put the clues where it is first declared.");
    }
    Domain domain = domain(statement.set());
    context.budget().variables(target.syntax(), target.size(), domain.size());
    if (statement.clues().size() != target.size()) {
      throw new Mistake(
          statement.target(),
          "%s needs a value or a dot for each variable: %d, not %d. Put a space after each."
              .formatted(target.text(), target.size(), statement.clues().size()));
    }
    Iterator<Statement.Clue> clues = statement.clues().iterator();
    target.declare(() -> narrowed(domain, clues.next()), variables);
  }

  private Domain narrowed(Domain domain, Statement.Clue clue) {
    String value = clue.value();
    if (value == null) {
      return domain;
    }
    int a =
        IntStream.range(0, domain.size())
            .filter(index -> domain.text(index).equals(value))
            .findFirst()
            .orElseThrow(
                () ->
                    new Mistake(
                        clue,
                        value + " is not in the domain. Change it, or put a dot for a blank."));
    long code = domain.code(a);
    return switch (domain.kind()) {
      case INTEGER -> Domain.integers(List.of(new Domain.Range(code, code)));
      case BOOLEAN -> Domain.booleans(code == 0, code == 1);
      case SYMBOL -> symbolic.computeIfAbsent(List.of(value), Domain::symbols);
    };
  }

  /** Line after line of a long file has the same range, which is then worked out once. */
  private Domain domain(Syntax.Values set) {
    if (set.members().size() == 1
        && set.members().get(0).low() instanceof Syntax.Numeral low
        && set.members().get(0).high() instanceof Syntax.Numeral high
        && low.value() <= high.value()) {
      return ranges.computeIfAbsent(List.of(low.value(), high.value()), unseen -> compile(set));
    }
    return compile(set);
  }

  private Domain compile(Syntax.Values set) {
    Compiler compiler = Compiler.forStatement(context);
    Members members = Members.of(compiler, set, Members.Use.DOMAIN);
    if (members.kind() == Domain.Kind.SYMBOL) {
      if (members.symbols().size() > Limits.DOMAIN_VALUES) {
        requireWithinLimit(set, new HashSet<>(members.symbols()).size());
      }
      Domain domain = symbolic.computeIfAbsent(members.symbols(), Domain::symbols);
      context.names().addSymbols(domain.symbols());
      return domain;
    }
    List<Domain.Range> fixed =
        members.fixedRanges().orElseThrow(() -> compiler.notConstant(set, "This domain"));
    requireWithinLimit(
        set, fixed.stream().mapToLong(range -> Members.width(range.low(), range.high())).sum());
    Domain integers = Domain.integers(fixed);
    if (integers.size() == 0 && !set.members().isEmpty()) {
      context.problems().warn(set, () -> "This domain is empty: a range runs from low to high.");
    }
    if (set.members().size() == 1
        && set.members().get(0).high() == null
        && SetParser.isDifference(set.members().get(0).low())) {
      context.problems().warn(set, () -> "A dash subtracts. Write a range with two dots: 1..4.");
    }
    return members.kind() == Domain.Kind.BOOLEAN
        ? Domain.booleans(integers.indexOf(0) >= 0, integers.indexOf(1) >= 0)
        : integers;
  }

  static void requireWithinLimit(Span set, long size) {
    if (size > Limits.DOMAIN_VALUES) {
      throw new Mistake(
          set,
          "This passes the limit of %s values in one domain. Narrow it."
              .formatted(Limits.figure(Limits.DOMAIN_VALUES)));
    }
  }
}
