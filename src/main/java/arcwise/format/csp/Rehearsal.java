package arcwise.format.csp;

import java.util.List;
import java.util.function.Function;

/**
 * Runs through a forall and only counts, so that it meets any limit before its constraints are
 * made. The counts never exceed the real ones.
 */
final class Rehearsal {
  private final Context context;
  private final Function<Statement.Forall, Loop> loops;

  Rehearsal(Context context, Function<Statement.Forall, Loop> loops) {
    this.context = context;
    this.loops = loops;
  }

  void run(Statement forall) {
    context.budget().rehearse(() -> count(forall));
  }

  /** Spends what a statement would, if it makes only constraints. */
  void count(Statement statement) {
    Statement body = statement.unlabelled();
    if (body instanceof Statement.Forall forall) {
      loops.apply(forall).run(() -> forall.body().forEach(this::count));
    } else if (body instanceof Statement.Condition condition) {
      context.budget().constraints(statement, condition.partCount());
      context.budget().cells(statement, terms(condition.condition()));
    } else if (body instanceof Statement.Tabular table) {
      context.budget().constraints(statement, 1);
      context.budget().cells(statement, terms(table.columns()));
    } else if (body instanceof Statement.Within within && restricts(within)) {
      context.budget().constraints(statement, 1);
      context.budget().cells(statement, within.set().members().size());
    }
  }

  /** Whether counting it leaves out nothing that later statements need. */
  boolean declaresNothing(Statement statement) {
    Statement body = statement.unlabelled();
    if (body instanceof Statement.Forall forall) {
      return forall.body().stream().allMatch(this::declaresNothing);
    }
    return body instanceof Statement.Condition || body instanceof Statement.Tabular;
  }

  /** Whether it surely declares nothing, whatever its indices come to. */
  private boolean restricts(Statement.Within within) {
    Syntax.Name first = within.targets().get(0);
    Names.Meaning meaning = context.names().get(first.name());
    return meaning instanceof Names.Unknown
        || (meaning instanceof Names.Array array && array.isClosed() && !first.isSlice());
  }

  private long terms(List<Syntax> operands) {
    long terms = 0;
    for (Syntax operand : operands) {
      terms += terms(operand);
    }
    return terms;
  }

  private long terms(Syntax syntax) {
    if (syntax instanceof Syntax.Chain chain) {
      return 1 + terms(chain.operands());
    } else if (syntax instanceof Syntax.Call call) {
      return 1 + terms(call.arguments());
    } else if (syntax instanceof Syntax.Group group) {
      return 1 + terms(group.inner());
    } else if (syntax instanceof Syntax.Prefix prefix) {
      return 1 + terms(prefix.operand());
    } else if (syntax instanceof Syntax.Membership in) {
      return terms(in.subject()) + in.set().members().size();
    }
    return syntax instanceof Syntax.Name name ? variables(name) : 1;
  }

  private long variables(Syntax.Name name) {
    if (!(context.names().get(name.name()) instanceof Names.Array array)) {
      return 1;
    }
    if (name.isSlice()) {
      // A slice past the array's end has a better message coming than that of a limit.
      return Math.min(
          Slice.of(Compiler.forStatement(context), name).size(), array.elements().size());
    }
    return name.isBare() ? array.elements().size() : 1;
  }
}
