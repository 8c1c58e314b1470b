package arcwise.format.csp;

import arcwise.network.DistinctExcept;
import arcwise.network.Element;
import arcwise.network.Expression;
import arcwise.network.Power;
import arcwise.network.ValueCount;
import arcwise.network.Word;
import java.util.ArrayList;
import java.util.List;

/** Compiles one call of a function. */
final class Functions {
  private static final List<String> ALL =
      List.of(
          "abs",
          "min",
          "max",
          "sum",
          "count",
          "nvalues",
          "pow",
          "if",
          "element",
          "letter",
          "alldifferent",
          "alldifferent_except");

  private final Compiler compiler;
  private final Syntax.Call call;
  private final String name;

  Functions(Compiler compiler, Syntax.Call call) {
    this.compiler = compiler;
    this.call = call;
    name = call.function().word();
  }

  static boolean isLetter(Syntax syntax) {
    return syntax instanceof Syntax.Call call && call.function().is("letter");
  }

  Operand apply() {
    if (!ALL.contains(name)) {
      throw unknown();
    }
    if (name.equals("count")) {
      return new Counting(compiler).apply(call);
    }
    Compiler.Spread arguments = compiler.spread(call.arguments());
    List<Operand> operands = arguments.operands();
    String text = name + "(" + arguments.text() + ")";
    if (name.equals("letter")) {
      return letter(operands, text);
    }
    Expression result =
        switch (name) {
          case "alldifferent" -> distinct(operands);
          case "alldifferent_except" -> distinctExcept(numbers(operands));
          case "nvalues" -> new ValueCount(numbers(operands));
          case "pow" -> power(numbers(operands));
          case "if" -> choice(operands);
          case "element" -> element(numbers(operands));
          default -> arithmetic(numbers(operands));
        };
    boolean isCondition =
        name.startsWith("alldifferent")
            || (result instanceof Element
                && operands.stream()
                    .skip(1)
                    .allMatch(option -> option.asNumber(call).isCondition()));
    return Operators.folded(
        new Operand.Numeric(result, isCondition, text, Level.ATOM), operands, call);
  }

  private Mistake unknown() {
    String typed = call.function().text();
    Names names = compiler.context().names();
    String advice;
    if (names.get(typed) instanceof Names.SharedRows) {
      advice = "Write table (a, b) allow " + typed + " to use the relation.";
    } else if (names.get(typed) instanceof Names.Array) {
      advice = "An index goes in square brackets.";
    } else if (names.isTaken(typed)) {
      advice = "Write * to multiply.";
    } else if (name.equals("alldiff")) {
      advice = "Did you mean alldifferent?";
    } else {
      advice =
          Advice.didYouMean(
              typed, ALL.stream(), "The functions are " + String.join(", ", ALL) + ".");
    }
    return new Mistake(call.function(), typed + " is not a function. " + advice);
  }

  private List<Expression> numbers(List<Operand> operands) {
    return operands.stream().map(operand -> operand.asNumber(call).expression()).toList();
  }

  private Expression arithmetic(List<Expression> numbers) {
    if (name.equals("sum")) {
      return new Expression.Sum(
          numbers.stream().map(number -> new Expression.Term(false, number)).toList());
    }
    if (name.equals("abs")) {
      if (numbers.size() != 1) {
        throw new Mistake(call, "abs takes one number, as in abs(x - y).");
      }
      return new Expression.Abs(numbers.get(0));
    }
    if (numbers.isEmpty()) {
      throw new Mistake(call, "There is no " + name + " of nothing. Give it at least one number.");
    }
    return Operators.fold(
        name.equals("min") ? Expression.Operator.MIN : Expression.Operator.MAX, numbers);
  }

  private Expression power(List<Expression> numbers) {
    if (numbers.size() != 2) {
      throw new Mistake(call, "pow takes a base and an exponent, as in pow(x, 2).");
    }
    return new Power(numbers.get(0), numbers.get(1));
  }

  private Expression choice(List<Operand> operands) {
    if (operands.size() != 3) {
      throw new Mistake(call, "if takes a condition and two numbers, as in if(x < y, x, y).");
    }
    Expression test = operands.get(0).asCondition(call.arguments().get(0)).expression();
    return new Element(test, 0, numbers(List.of(operands.get(2), operands.get(1))));
  }

  private Expression element(List<Expression> numbers) {
    if (numbers.size() < 2) {
      throw new Mistake(
          call,
          "element takes a place, counted from 1, and then a list, as in element(i, 5, 8, 3).");
    }
    return new Element(numbers.get(0), 1, List.copyOf(numbers.subList(1, numbers.size())));
  }

  private Expression distinctExcept(List<Expression> numbers) {
    int last = numbers.size() - 1;
    if (last < 0 || !(numbers.get(last) instanceof Expression.Constant exception)) {
      throw new Mistake(
          call, "End with the number that may repeat, as in alldifferent_except(x, y, z, 0).");
    }
    return new DistinctExcept(List.copyOf(numbers.subList(0, last)), exception.value());
  }

  private Expression distinct(List<Operand> operands) {
    List<Word> words = new ArrayList<>();
    for (Operand operand : operands) {
      if (operand instanceof Operand.Symbolic symbolic) {
        if (operands.get(0) instanceof Operand.Numeric) {
          throw Operators.mismatch(call, operand, operands.get(0));
        }
        words.add(symbolic.word());
      } else if (!words.isEmpty()) {
        throw Operators.mismatch(call, operands.get(0), operand);
      }
    }
    return words.isEmpty()
        ? new Expression.Distinct(numbers(operands))
        : new Expression.DistinctWords(List.copyOf(words));
  }

  private Operand letter(List<Operand> operands, String text) {
    if (operands.size() != 2
        || !(operands.get(0) instanceof Operand.Symbolic word)
        || !(operands.get(1) instanceof Operand.Numeric place)) {
      throw new Mistake(call, "letter takes a word and then a number, as in letter(across, 2).");
    }
    if (place.expression() instanceof Expression.Constant fixed && fixed.value() < 1) {
      throw new Mistake(call, "There is no letter " + fixed.value() + ". Count letters from 1.");
    }
    return new Operand.Symbolic(new Word.Letter(word.word(), place.expression()), text);
  }
}
