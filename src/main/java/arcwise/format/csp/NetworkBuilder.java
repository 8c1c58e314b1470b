package arcwise.format.csp;

import arcwise.network.Constraint;
import arcwise.network.Expression;
import arcwise.network.Network;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Carries out statements in order, and so builds the network. */
final class NetworkBuilder {
  private final Context context;
  private final Names names;
  private final Recovery recovery;
  private final Declarations declarations;
  private final Tables tables;
  private final Constraints constraints;
  private final DomainStatements domains;
  private IdentityHashMap<Statement.Forall, Loop> loops = new IdentityHashMap<>();
  private final Rehearsal rehearsal;
  private boolean counting;

  NetworkBuilder(Context context, Recovery recovery) {
    rehearsal = new Rehearsal(context, this::loop);
    this.context = context;
    this.recovery = recovery;
    names = context.names();
    declarations = new Declarations(context);
    tables = new Tables(context);
    constraints = new Constraints(context, tables);
    domains = new DomainStatements(context, declarations, constraints);
  }

  /** From now on, constraints are counted against the limits, but not made. */
  void onlyCount() {
    counting = true;
    domains.onlyCount();
  }

  List<Constraint> constraints() {
    return constraints.all();
  }

  Network network() {
    return new Network(declarations.variables(), constraints.all());
  }

  /** Declares the listed variables that are still held back, and reports those with no domain. */
  void finish() {
    List<Syntax.Name> waiting = names.roster().waiting();
    carryOut(names.roster().release());
    for (Syntax.Name name : waiting) {
      if (!names.isTaken(name.name()) && !names.isDoubted(name.name())) {
        String advice = "%s has no domain. Give it one, as in %s in 1..4.";
        context
            .problems()
            .report(new Mistake(name, advice.formatted(name.name(), Spelling.name(name.name()))));
      }
    }
  }

  /** Carries out the parts of one statement, and reports the mistakes of each. */
  void add(List<Statement> parts) {
    carryOut(names.roster().admit(parts));
  }

  private void carryOut(List<Statement> parts) {
    for (Statement part : parts) {
      try {
        if (!counting && part.unlabelled() instanceof Statement.Forall) {
          rehearsal.run(part);
        }
        execute(part, null);
      } catch (Mistake mistake) {
        context.problems().report(mistake);
        doubt(part);
      }
    }
    tables.endStatement();
    if (!loops.isEmpty()) {
      loops = new IdentityHashMap<>();
    }
  }

  private Loop loop(Statement.Forall forall) {
    return loops.computeIfAbsent(forall, unseen -> new Loop(context, unseen));
  }

  /** Excuses later uses of whatever a failed statement would have declared. */
  private void doubt(Statement statement) {
    Statement body = statement.unlabelled();
    if (body instanceof Statement.Forall forall) {
      forall.body().forEach(this::doubt);
    } else if (body instanceof Statement.Within within) {
      recovery.doubt(within);
      for (Syntax.Name target : within.targets()) {
        if (names.get(target.name()) instanceof Names.Array array
            && (!array.isClosed() || target.isSlice())) {
          names.doubt(target.name());
        }
      }
    } else if (body instanceof Statement.Given given) {
      names.doubt(given.target().name());
    } else if (body instanceof Statement.Let let) {
      names.doubt(let.name().text());
    } else if (body instanceof Statement.NamedRows relation) {
      names.doubt(relation.name().text());
    }
  }

  private void execute(Statement statement, @Nullable String outerLabel) {
    String label = statement instanceof Statement.Labelled labelled ? labelled.label() : outerLabel;
    Statement body = statement.unlabelled();
    if (counting && rehearsal.declaresNothing(body)) {
      rehearsal.count(statement);
    } else if (body instanceof Statement.Condition condition) {
      refuseSymbolsAlone(condition);
      constraints.condition(condition, indexed(label), statement);
    } else if (body instanceof Statement.Within within) {
      domains.carryOut(within, indexed(label), statement);
    } else if (body instanceof Statement.Given given) {
      declarations.declare(given);
    } else if (body instanceof Statement.Tabular table) {
      constraints.table(table, indexed(label), statement);
    } else if (body instanceof Statement.Forall forall) {
      loop(forall)
          .run(() -> context.problems().tryAll(forall.body(), part -> execute(part, label)));
    } else if (body instanceof Statement.Let let) {
      let(let);
    } else if (body instanceof Statement.NamedRows relation) {
      relation(relation);
    }
  }

  /** After {@code S = {A, B}}, {@code A < B} shows that A and B were meant as variables. */
  private void refuseSymbolsAlone(Statement.Condition statement) {
    if (names.hasLooseDeclaration()
        && statement.condition() instanceof Syntax.Chain chain
        && chain.operands().stream().allMatch(this::isSymbol)) {
      throw new Mistake(
          statement,
          "These are values of a variable above, and this compares no variable. If they are"
              + " variables, list them as in Variables: A, B.");
    }
  }

  private boolean isSymbol(Syntax syntax) {
    return syntax instanceof Syntax.Name name
        && names.isSymbol(name.name())
        && !names.isTaken(name.name());
  }

  /** Inside a forall a label gets the indices, to tell its constraints apart. */
  private @Nullable String indexed(@Nullable String label) {
    if (label == null || names.indices().isEmpty()) {
      return label;
    }
    return names.indices().stream()
        .map(names::valueOf)
        .collect(Collectors.joining(",", label + "[", "]"));
  }

  private void let(Statement.Let let) {
    Operand value = Compiler.forStatement(context).constant(let.value());
    if (value instanceof Operand.Numeric numeric && numeric.isCondition()) {
      value = Operand.truth(numeric.expression().equals(new Expression.Constant(1)));
    }
    names.define(let.name().text(), let.name(), new Names.Fixed(value));
  }

  private void relation(Statement.NamedRows relation) {
    if (!names.indices().isEmpty()) {
      throw new Mistake(relation, "A relation is declared once. Move it above the forall.");
    }
    Tables.Rows rows = tables.rows(relation.rows());
    names.define(relation.name().text(), relation.name(), new Names.SharedRows(rows));
  }
}
