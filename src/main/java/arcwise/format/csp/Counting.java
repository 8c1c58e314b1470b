package arcwise.format.csp;

import arcwise.network.Expression;
import java.util.ArrayList;
import java.util.List;

/**
 * Compiles {@code count}: how many of some conditions hold. An array or a slice that starts a
 * condition stands for each of its variables, as in {@code count(x = 3)}.
 */
final class Counting {
  private final Compiler compiler;
  private final List<Operand.Numeric> conditions = new ArrayList<>();

  Counting(Compiler compiler) {
    this.compiler = compiler;
  }

  Operand apply(Syntax.Call call) {
    List<String> texts = new ArrayList<>();
    compiler.context().problems().tryAll(call.arguments(), argument -> texts.add(add(argument)));
    Expression sum =
        new Expression.Sum(
            conditions.stream()
                .map(test -> new Expression.Term(false, test.expression()))
                .toList());
    String text = "count(" + String.join(", ", texts) + ")";
    return Operators.folded(new Operand.Numeric(sum, false, text, Level.ATOM), conditions, call);
  }

  /** Adds the conditions of one argument, and returns its spelling. */
  private String add(Syntax argument) {
    Syntax subject = argument;
    if (argument instanceof Syntax.Membership in) {
      subject = in.subject();
    } else if (argument instanceof Syntax.Chain chain
        && chain.level() == Level.COMPARISON
        && chain.operators().size() == 1) {
      subject = chain.operands().get(0);
    }
    Compiler.Spread several =
        compiler.spread(List.of(compiler.isSeveral(subject) ? subject : argument));
    if (!compiler.isSeveral(subject) || argument instanceof Syntax.Name) {
      several.operands().forEach(operand -> conditions.add(operand.asCondition(argument)));
      return several.text();
    }
    String test = "";
    for (Operand each : several.operands()) {
      compiler.context().budget().term(argument, 0);
      Operand.Numeric condition = test(each, argument).asCondition(argument);
      test = condition.text().substring(each.text().length());
      // Thousands of copies of a long test would be kept for nothing.
      conditions.add(new Operand.Numeric(condition.expression(), true, "", Level.COMPARISON));
    }
    return several.text() + test;
  }

  private Operand test(Operand subject, Syntax argument) {
    if (argument instanceof Syntax.Membership in) {
      return Members.test(compiler, subject, in);
    }
    Syntax.Chain chain = (Syntax.Chain) argument;
    return Operators.comparisons(
        chain, List.of(subject, compiler.compile(chain.operands().get(1))));
  }
}
