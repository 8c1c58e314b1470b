package arcwise.format.csp;

import arcwise.network.AllDifferent;
import arcwise.network.Constraint;
import arcwise.network.Domain;
import arcwise.network.Expression;
import arcwise.network.Formula;
import arcwise.network.Relation;
import arcwise.network.Table;
import arcwise.network.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the constraints, in order. */
final class Constraints {
  // Most constraints of a large network differ only in their scope, so they share one formula.
  private static final int SHARED_FORMULAS = 10_000;
  private static final int MOST_TERMS_TO_SHARE = 100;

  private final Context context;
  private final Tables tables;
  private final Lookups lookups = new Lookups();
  private final List<Constraint> made = new ArrayList<>();
  private final Map<Expression, Formula> formulas = new HashMap<>();

  Constraints(Context context, Tables tables) {
    this.context = context;
    this.tables = tables;
  }

  List<Constraint> all() {
    return made;
  }

  void condition(Statement.Condition statement, @Nullable String label, Span whole) {
    context.budget().constraints(whole, statement.partCount());
    int first = made.size();
    context
        .problems()
        .tryAll(
            statement.parts(),
            part -> {
              Compiler compiler = Compiler.forConstraint(context, lookups);
              Operand.Numeric condition = compiler.compile(part).asCondition(part);
              String link = statement.partCount() == 1 ? "" : "." + (made.size() - first + 1);
              Span start = part.start() == statement.start() ? whole : part;
              formula(label == null ? null : label + link, start, compiler, condition);
            });
  }

  /** Keeps a declared variable within a set. */
  void restriction(
      Names.Unknown variable, Syntax.Membership test, @Nullable String label, Span whole) {
    context.budget().constraints(whole, 1);
    Compiler compiler = Compiler.forStatement(context);
    formula(
        label, whole, compiler, Members.test(compiler, compiler.variable(variable, test), test));
  }

  void table(Statement.Tabular statement, @Nullable String label, Span whole) {
    context.budget().constraints(whole, 1);
    Compiler compiler = Compiler.forStatement(context);
    Compiler.Spread columns = compiler.spread(statement.columns());
    List<Names.Unknown> scope = compiler.scope();
    Table table =
        tables.table(statement, tables.rows(statement.rows()), columns.operands(), scope.size());
    String head =
        statement.rows() instanceof Statement.RowsOf shared
            ? (statement.allows() ? "" : "not ") + shared.relation().text()
            : "table";
    context.budget().term(whole, head.length());
    add(label, head + "(" + columns.text() + ")", whole, scope, table);
  }

  private void formula(
      @Nullable String label, Span span, Compiler compiler, Operand.Numeric condition) {
    List<Names.Unknown> scope = compiler.scope();
    Expression expression = condition.expression();
    Relation relation =
        isPlainAllDifferent(expression, scope.size())
            ? allDifferent(scope, span)
            : shared(expression);
    add(label, condition.text(), span, scope, relation);
  }

  private static boolean isPlainAllDifferent(Expression condition, int arity) {
    if (condition instanceof Expression.Distinct distinct) {
      return distinct.operands().size() == arity
          && distinct.operands().stream().allMatch(Expression.Slot.class::isInstance);
    }
    return condition instanceof Expression.DistinctWords distinct
        && distinct.words().size() == arity
        && distinct.words().stream().allMatch(Word.Slot.class::isInstance);
  }

  private Relation allDifferent(List<Names.Unknown> scope, Span span) {
    List<Domain> domains = scope.stream().map(Names.Unknown::domain).toList();
    if (domains.stream().distinct().count() > 1) { // then it keeps a key for every symbol
      context
          .budget()
          .cells(span, domains.stream().mapToLong(domain -> domain.symbols().size()).sum());
    }
    return new AllDifferent(domains);
  }

  private Formula shared(Expression condition) {
    if (context.budget().statementTerms() > MOST_TERMS_TO_SHARE) {
      return new Formula(condition);
    }
    if (formulas.size() == SHARED_FORMULAS) {
      formulas.clear();
    }
    return formulas.computeIfAbsent(condition, Formula::new);
  }

  private void add(
      @Nullable String label,
      String text,
      Span span,
      List<Names.Unknown> scope,
      Relation relation) {
    int[] variables = new int[scope.size()];
    Arrays.setAll(variables, position -> scope.get(position).index());
    if (label != null) {
      context.budget().term(span, label.length());
    }
    made.add(new Constraint(label, text, context.problems().place(span), variables, relation));
  }
}
