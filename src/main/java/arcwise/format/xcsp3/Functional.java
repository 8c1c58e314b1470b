package arcwise.format.xcsp3;

import arcwise.format.xml.XmlText;
import arcwise.network.Comparison;
import arcwise.network.DistinctExcept;
import arcwise.network.Domain;
import arcwise.network.Element;
import arcwise.network.Expression;
import arcwise.network.Positions;
import arcwise.network.Power;
import arcwise.network.ValueCount;
import arcwise.network.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Writes an expression in XCSP3's functional form.
 *
 * <p>XCSP3 evaluates every operand and has no undefined values. So a division is made safe, and the
 * condition under which ours has a value is written beside the whole.
 */
final class Functional {
  /** The expression has something, such as a letter of a word, that only a table can say. */
  static final class Unsayable extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final IntFunction<String> ids;
  private final IntFunction<Domain> domains;
  private final Values values;
  private final Calls calls;
  private List<String> guards = new ArrayList<>();

  /** Takes the id and the domain of the variable at each place of the scope. */
  Functional(IntFunction<String> ids, IntFunction<Domain> domains, Values values, XmlText xml) {
    this.ids = ids;
    this.domains = domains;
    this.values = values;
    calls = new Calls(xml);
  }

  static String operator(Comparison comparison) {
    return switch (comparison) {
      case EQUAL -> "eq";
      case UNEQUAL -> "ne";
      case LESS -> "lt";
      case AT_MOST -> "le";
      case GREATER -> "gt";
      case AT_LEAST -> "ge";
    };
  }

  String constraint(Expression condition) {
    String text = term(condition);
    guards.add(condition instanceof Expression.Slot ? calls.of("eq", text, "1") : text);
    return calls.all("and", guards, "1");
  }

  /** Whether everything written so far always has a value. */
  boolean isTotal() {
    return guards.isEmpty();
  }

  List<String> terms(List<Expression> expressions) {
    List<String> terms = new ArrayList<>();
    expressions.forEach(expression -> terms.add(term(expression)));
    return terms;
  }

  private String term(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return Long.toString(constant.value());
    } else if (expression instanceof Expression.Slot slot) {
      return ids.apply(slot.position());
    } else if (expression instanceof Expression.Fold fold) {
      return fold(fold);
    } else if (expression instanceof Expression.And and) {
      return lazily("and", and.conditions());
    } else if (expression instanceof Expression.Or or) {
      return lazily("or", or.conditions());
    } else if (expression instanceof Element element) {
      return element(element);
    } else if (expression instanceof Expression.CompareWords compare) {
      if (values.keepsSymbols() && !operator(compare.comparison()).matches("eq|ne")) {
        throw new Unsayable();
      }
      return calls.of(operator(compare.comparison()), word(compare.left()), word(compare.right()));
    } else if (expression instanceof Expression.AmongWords among) {
      String word = word(among.word());
      List<String> symbols = among.symbols().stream().filter(values::has).sorted().toList();
      return calls.all(
          "or", symbols.stream().map(s -> calls.of("eq", word, values.symbol(s))).toList(), "0");
    } else if (expression instanceof Expression.DistinctWords distinct) {
      return calls.distinct(distinct.words().stream().map(this::word).toList(), "");
    }
    return applied(expression, terms(Positions.operands(expression)));
  }

  /** An operator whose operands are all evaluated. */
  private String applied(Expression expression, List<String> operands) {
    if (expression instanceof Expression.Sum sum) {
      List<String> added = new ArrayList<>();
      List<String> taken = new ArrayList<>();
      for (int i = 0; i < operands.size(); i++) {
        (sum.terms().get(i).subtracted() ? taken : added).add(operands.get(i));
      }
      return taken.isEmpty()
          ? calls.all("add", added, "0")
          : added.isEmpty()
              ? calls.of("neg", calls.all("add", taken, "0"))
              : calls.of("sub", calls.all("add", added, "0"), calls.all("add", taken, "0"));
    } else if (expression instanceof Expression.Product) {
      return calls.of("mul", operands);
    } else if (expression instanceof Expression.Compare compare) {
      return calls.of(operator(compare.comparison()), operands);
    } else if (expression instanceof Expression.Abs) {
      return calls.of("abs", operands);
    } else if (expression instanceof Expression.Not) {
      return calls.of("not", operands);
    } else if (expression instanceof Expression.Among among) {
      return calls.among(operands.get(0), among.ranges());
    } else if (expression instanceof Expression.Within) {
      if (!isTotal()) {
        throw new Unsayable(); // ours stops at the first interval that holds
      }
      List<String> tests = new ArrayList<>();
      for (int i = 1; i < operands.size(); i += 2) {
        tests.add(calls.between(operands.get(0), operands.get(i), operands.get(i + 1)));
      }
      return calls.all("or", tests, "0");
    } else if (expression instanceof Power power) {
      if (power.exponent() instanceof Expression.Constant fixed && fixed.value() >= 0) {
        return calls.of("pow", operands);
      }
      guards.add(calls.of("ge", operands.get(1), "0"));
      return calls.of("pow", operands.get(0), calls.of("max", operands.get(1), "0"));
    } else if (expression instanceof ValueCount) {
      List<String> firsts = new ArrayList<>();
      for (int i = 0; i < operands.size(); i++) {
        firsts.add(calls.unlike(operands.get(i), operands.subList(0, i)));
      }
      return calls.all("add", firsts, "0");
    }
    return calls.distinct(
        operands, expression instanceof DistinctExcept but ? "" + but.exception() : "");
  }

  private String word(Word word) {
    if (word instanceof Word.Slot slot) {
      return ids.apply(slot.position());
    }
    if (word instanceof Word.Constant constant && values.has(constant.symbol())) {
      return values.symbol(constant.symbol());
    }
    throw new Unsayable();
  }

  private String fold(Expression.Fold fold) {
    String left = term(fold.first());
    Expression.Operator first = fold.steps().isEmpty() ? null : fold.steps().get(0).operator();
    if (first == Expression.Operator.MIN || first == Expression.Operator.MAX) {
      List<String> operands = terms(fold.steps().stream().map(Expression.Step::operand).toList());
      operands.add(0, left);
      return calls.of(first == Expression.Operator.MIN ? "min" : "max", operands);
    }
    for (Expression.Step step : fold.steps()) {
      String right = term(step.operand());
      left =
          switch (step.operator()) {
            case TIMES -> calls.of("mul", left, right);
            case DIV -> calls.of("div", left, divisor(step.operand(), right));
            case MOD -> calls.of("mod", left, divisor(step.operand(), right));
            case MIN -> calls.of("min", left, right);
            case MAX -> calls.of("max", left, right);
            case XOR -> calls.of("xor", left, right);
            case IFF -> calls.of("iff", left, right);
            case DIVIDES ->
                isNeverZero(fold.first())
                    ? calls.of("eq", calls.of("mod", right, left), "0")
                    : calls.of(
                        "and",
                        calls.of("ne", left, "0"),
                        calls.of("eq", calls.of("mod", right, calls.safe(left)), "0"));
          };
    }
    return left;
  }

  private String divisor(Expression divisor, String text) {
    if (isNeverZero(divisor)) {
      return text;
    }
    guards.add(calls.of("ne", text, "0"));
    return calls.safe(text);
  }

  private boolean isNeverZero(Expression expression) {
    return expression instanceof Expression.Constant constant
        ? constant.value() != 0
        : expression instanceof Expression.Slot slot
            && domains.apply(slot.position()).indexOf(0) < 0;
  }

  /** An operand needs a value only if those before it leave the answer open. */
  private String lazily(String operator, List<Expression> conditions) {
    List<String> terms = new ArrayList<>();
    for (Expression condition : conditions) {
      List<String> outer = guards;
      guards = new ArrayList<>();
      String term = term(condition);
      if (!guards.isEmpty()) {
        String needed = calls.all("and", guards, "1");
        String before = calls.all(operator, terms, "");
        outer.add(
            terms.isEmpty()
                ? needed
                : calls.of(operator.equals("or") ? "or" : "imp", before, needed));
      }
      guards = outer;
      terms.add(term);
    }
    return calls.all(operator, terms, operator.equals("or") ? "0" : "1");
  }

  /** Whether an element's index is a variable whose every value picks an option. */
  boolean isAnIndex(Element element) {
    if (!(element.index() instanceof Expression.Slot slot)) {
      return false;
    }
    Domain domain = domains.apply(slot.position());
    return domain.ceiling(element.first()) == 0
        && domain.floor(element.first() + element.options().size() - 1) == domain.size() - 1;
  }

  private String element(Element element) {
    String index = term(element.index());
    long last = element.first() + element.options().size() - 1;
    List<String> outer = guards;
    if (!isAnIndex(element)) {
      outer.add(calls.between(index, "" + element.first(), "" + last));
    }
    List<String> terms = new ArrayList<>();
    for (Expression option : element.options()) {
      String picked = calls.of("eq", index, Long.toString(element.first() + terms.size()));
      guards = new ArrayList<>();
      terms.add(calls.of("if", picked, term(option), "0"));
      if (!guards.isEmpty()) {
        outer.add(calls.of("imp", picked, calls.all("and", guards, "1")));
      }
    }
    guards = outer;
    return calls.all("add", terms, "0");
  }
}
