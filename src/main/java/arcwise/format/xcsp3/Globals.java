package arcwise.format.xcsp3;

import static java.util.stream.Collectors.joining;

import arcwise.format.xml.XmlText;
import arcwise.network.Comparison;
import arcwise.network.DistinctExcept;
import arcwise.network.Element;
import arcwise.network.Expression;
import arcwise.network.ValueCount;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a formula as one of XCSP3's global constraints, which its solvers propagate better. */
final class Globals {
  private static final int FEWEST_VARIABLES = 3;

  private final Functional functional;
  private final XmlText xml;
  private final String attributes;
  private final Map<Expression, Long> coefficients = new LinkedHashMap<>();
  private long constant;

  Globals(Functional functional, XmlText xml, String attributes) {
    this.functional = functional;
    this.xml = xml;
    this.attributes = attributes;
  }

  /** Writes the condition if it has such a form, and says whether it has. */
  boolean write(Expression condition, int arity) {
    if (arity < FEWEST_VARIABLES) {
      return false;
    }
    if (condition instanceof Expression.Distinct distinct) {
      List<String> terms = functional.terms(distinct.operands());
      boolean fits =
          functional.isTotal()
              && terms.size() > 1
              && terms.stream().allMatch(term -> term.contains("("));
      return fits && element("allDifferent", "list", String.join(" ", terms));
    }
    if (condition instanceof DistinctExcept but && areVariables(but.operands())) {
      return element("allDifferent", "list", list(but.operands()), "except", "" + but.exception());
    }
    return condition instanceof Expression.Compare compare && (named(compare) || sum(compare));
  }

  private boolean named(Expression.Compare compare) {
    Expression right = compare.right();
    if (!(right instanceof Expression.Constant || right instanceof Expression.Slot)) {
      return false;
    }
    String condition = condition(compare.comparison(), list(List.of(right)));
    if (compare.left() instanceof ValueCount count && areVariables(count.operands())) {
      return element("nValues", "list", list(count.operands()), "condition", condition);
    }
    if (compare.left() instanceof Element element
        && compare.comparison() == Comparison.EQUAL
        && element.first() == 0
        && element.index() instanceof Expression.Slot
        && functional.isAnIndex(element)
        && areVariables(element.options())) {
      return element(
          "element",
          "list",
          list(element.options()),
          "index",
          list(List.of(element.index())),
          "value",
          list(List.of(right)));
    }
    if (compare.left() instanceof Expression.Sum sum
        && !sum.terms().isEmpty()
        && sum.terms().get(0).value() instanceof Expression.Compare first
        && first.right() instanceof Expression.Constant sought) {
      List<Expression> counted =
          sum.terms().stream()
              .map(
                  term ->
                      !term.subtracted()
                              && term.value() instanceof Expression.Compare test
                              && test.comparison() == Comparison.EQUAL
                              && test.right().equals(sought)
                          ? test.left()
                          : sought)
              .toList();
      return areVariables(counted)
          && element(
              "count",
              "list",
              list(counted),
              "values",
              "" + sought.value(),
              "condition",
              condition);
    }
    return false;
  }

  private boolean sum(Expression.Compare compare) {
    try {
      if (!gather(compare.left(), 1) || !gather(compare.right(), -1)) {
        return false;
      }
    } catch (ArithmeticException overflow) {
      return false;
    }
    coefficients.values().removeIf(coefficient -> coefficient == 0);
    if (coefficients.size() < FEWEST_VARIABLES
        || constant == Long.MIN_VALUE
        || coefficients.values().stream().anyMatch(factor -> factor != factor.intValue())) {
      return false;
    }
    String list = list(List.copyOf(coefficients.keySet()));
    String condition = condition(compare.comparison(), Long.toString(-constant));
    String factors = coefficients.values().stream().map(String::valueOf).collect(joining(" "));
    return coefficients.values().stream().allMatch(factor -> factor == 1)
        ? element("sum", "list", list, "condition", condition)
        : element("sum", "list", list, "coeffs", factors, "condition", condition);
  }

  /** Adds a multiple of an expression to the linear form, if the expression is linear. */
  private boolean gather(Expression expression, long factor) {
    if (expression instanceof Expression.Constant number) {
      constant = Math.addExact(constant, Math.multiplyExact(factor, number.value()));
      return true;
    } else if (expression instanceof Expression.Slot) {
      coefficients.merge(expression, factor, Math::addExact);
      return true;
    } else if (expression instanceof Expression.Sum sum) {
      return sum.terms().stream()
          .allMatch(
              term -> gather(term.value(), term.subtracted() ? Math.negateExact(factor) : factor));
    } else if (expression instanceof Expression.Product product) {
      boolean leads = product.left() instanceof Expression.Constant;
      return (leads ? product.left() : product.right()) instanceof Expression.Constant by
          && gather(
              leads ? product.right() : product.left(), Math.multiplyExact(factor, by.value()));
    }
    return false;
  }

  private static boolean areVariables(List<Expression> operands) {
    return operands.size() > 1
        && operands.stream().allMatch(Expression.Slot.class::isInstance)
        && operands.stream().distinct().count() == operands.size();
  }

  private static String condition(Comparison comparison, String operand) {
    return "(" + Functional.operator(comparison) + "," + operand + ")";
  }

  private String list(List<Expression> operands) {
    return String.join(" ", functional.terms(operands));
  }

  /** Writes an element whose children are given as a tag and a text in turn. */
  private boolean element(String tag, String... children) {
    xml.open(tag, attributes);
    for (int i = 0; i < children.length; i += 2) {
      xml.padded(children[i], "", children[i + 1]);
    }
    xml.close(tag);
    return true;
  }
}
