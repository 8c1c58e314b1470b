package arcwise.format.csp;

import arcwise.network.Domain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Carries out {@code A, B in 1..4}, which declares new variables and restricts anything else. */
final class DomainStatements {
  private final Context context;
  private final Names names;
  private final Declarations declarations;
  private final Constraints constraints;
  private final Map<String, String> spellings = new HashMap<>(); // as each name was declared
  private boolean counting;

  DomainStatements(Context context, Declarations declarations, Constraints constraints) {
    this.context = context;
    this.declarations = declarations;
    this.constraints = constraints;
    names = context.names();
  }

  /** From now on, restrictions of variables are counted against the limits, but not made. */
  void onlyCount() {
    counting = true;
  }

  void carryOut(Statement.Within statement, @Nullable String label, Span whole) {
    if (statement.targets().stream().anyMatch(this::isLookup)) {
      statement.targets().forEach(name -> condition(name, statement, label, whole));
      return;
    }
    Compiler compiler = Compiler.forStatement(context);
    List<Slice> targets = new ArrayList<>();
    Slice old = null;
    Slice fresh = null;
    for (Syntax.Name name : statement.targets()) {
      Slice target = Slice.of(compiler, name);
      targets.add(target);
      if (exists(target)) {
        old = old == null ? target : old;
      } else {
        fresh = fresh == null ? target : fresh;
      }
      compareSpelling(target);
    }
    if (old == null) {
      declarations.declare(targets, statement.set());
    } else if (fresh == null) {
      targets.forEach(target -> restrict(target, statement, label, whole));
    } else if (names.isDoubted(fresh.syntax().name())) {
      throw Mistake.echo();
    } else {
      throw new Mistake(
          old.syntax(),
          "%s is already declared, but %s is new. Give each a statement of its own."
              .formatted(old.text(), fresh.text()));
    }
  }

  /** Giving a domain to x_1 and another to x1 suggests that they were meant as two variables. */
  private void compareSpelling(Slice target) {
    Syntax.Name name = target.syntax();
    if (names.isTypeset() && name.isBare() && names.indices().isEmpty()) {
      String typed = context.problems().typed(name);
      String first = spellings.putIfAbsent(name.name(), typed);
      if (first != null && !first.equals(typed) && (first + typed).matches("[\\p{L}\\d_]+")) {
        context
            .problems()
            .warn(
                name,
                () ->
                    "%s and %s are read as one variable. Rename one if they are two."
                        .formatted(first, typed));
      }
    }
  }

  private boolean exists(Slice target) {
    return target.isDeclared() || isIndex(target);
  }

  private boolean isIndex(Slice target) {
    return target.syntax().isBare() && names.get(target.syntax().name()) instanceof Names.Index;
  }

  /** Whether a variable picks the element, as in {@code x[i]}: that is never a declaration. */
  private boolean isLookup(Syntax.Name name) {
    return !name.isSlice() && Lookups.isLookup(name, names);
  }

  private static Syntax.Membership test(Syntax.Name name, Statement.Within statement) {
    return new Syntax.Membership(name, false, statement.set(), name.start(), statement.end());
  }

  private void condition(
      Syntax.Name name, Statement.Within statement, @Nullable String label, Span whole) {
    if (names.get(name.name()) instanceof Names.Unknown variable) {
      refuseAmbiguous(variable, name, statement);
    }
    Syntax.Membership test = test(name, statement);
    Span start = name.start() == statement.start() ? whole : test;
    constraints.condition(new Statement.Condition(test, test.start(), test.end()), label, start);
  }

  private void restrict(
      Slice target, Statement.Within statement, @Nullable String label, Span whole) {
    Syntax.Name name = target.syntax();
    if (isIndex(target)) {
      condition(name, statement, label, whole);
      return;
    }
    Syntax.Membership test = test(name, statement);
    Span start = name.start() == statement.start() ? whole : test;
    for (Names.Unknown variable : target.variables()) {
      refuseAmbiguous(variable, name, statement);
      if (counting) {
        context.budget().constraints(start, 1);
      } else {
        constraints.restriction(variable, test, label, start);
      }
    }
  }

  /** In {@code p, x in 1..2} a Boolean {@code p} could well be a constraint by itself. */
  private static void refuseAmbiguous(
      Names.Unknown variable, Syntax.Name name, Statement.Within statement) {
    boolean isLast =
        name.start() == statement.targets().get(statement.targets().size() - 1).start();
    if (!isLast
        && variable.domain().kind() == Domain.Kind.BOOLEAN
        && !statement.set().members().stream()
            .allMatch(member -> member.low() instanceof Syntax.Truth)) {
      throw new Mistake(
          name,
          "This could say that %s is true, or that it is in the set. Put it on a line of its own."
              .formatted(variable.name()));
    }
  }
}
