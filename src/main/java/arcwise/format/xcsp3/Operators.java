package arcwise.format.xcsp3;

import static arcwise.format.csp.Phrase.Joint.AND;
import static arcwise.format.csp.Phrase.Joint.DIV;
import static arcwise.format.csp.Phrase.Joint.IFF;
import static arcwise.format.csp.Phrase.Joint.IMPLIES;
import static arcwise.format.csp.Phrase.Joint.MINUS;
import static arcwise.format.csp.Phrase.Joint.MOD;
import static arcwise.format.csp.Phrase.Joint.OR;
import static arcwise.format.csp.Phrase.Joint.PLUS;
import static arcwise.format.csp.Phrase.Joint.TIMES;
import static arcwise.format.csp.Phrase.Joint.XOR;
import static arcwise.network.Domain.Kind.BOOLEAN;
import static arcwise.network.Domain.Kind.INTEGER;

import arcwise.format.csp.Phrase;
import arcwise.format.draft.Source;
import arcwise.network.Comparison;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** XCSP3's operators, in the network language. */
final class Operators {
  private static final int ANY = -1;
  private static final Map<String, Integer> ARITIES = new HashMap<>();
  private static final Map<String, Comparison> COMPARISONS = new HashMap<>();

  static {
    List.of("neg", "abs", "sqr", "not").forEach(name -> ARITIES.put(name, 1));
    List.of("sub", "div", "mod", "pow", "dist", "imp", "in", "notin")
        .forEach(name -> ARITIES.put(name, 2));
    ARITIES.put("if", 3);
    List.of("add", "mul", "min", "max", "and", "or", "xor", "iff")
        .forEach(name -> ARITIES.put(name, ANY));
    for (Comparison comparison : Comparison.values()) {
      COMPARISONS.put(Functional.operator(comparison), comparison);
      ARITIES.put(Functional.operator(comparison), ANY);
    }
  }

  private Operators() {}

  static boolean has(String operator) {
    return ARITIES.containsKey(operator);
  }

  /** The comparison that the word just read names. */
  static Comparison comparison(String operator, Cursor cursor) {
    Comparison comparison = COMPARISONS.get(operator);
    if (comparison == null) {
      throw cursor.mistake(
          "Expected lt, le, ge, gt, eq or ne, not \"%s\".".formatted(Source.brief(operator)));
    }
    return comparison;
  }

  static Phrase apply(Instance instance, String operator, List<Phrase> operands, int offset) {
    int arity = ARITIES.getOrDefault(operator, ANY);
    int fewest = COMPARISONS.containsKey(operator) ? 2 : 1;
    if (arity == ANY ? operands.size() < fewest : operands.size() != arity) {
      throw instance
          .source()
          .mistake(
              offset,
              "%s takes %s, not %d."
                  .formatted(
                      operator,
                      arity == 1 ? "1 operand" : (arity == ANY ? "2 or more" : arity) + " operands",
                      operands.size()));
    }
    Phrase first = operands.get(0);
    return switch (operator) {
      case "neg" -> first.negative();
      case "abs", "min", "max" -> instance.call(operator, operands, INTEGER);
      case "pow" -> plain("pow", operands);
      case "sqr" -> plain("pow", List.of(first, Phrase.number(2)));
      case "dist" -> plain("abs", List.of(first.with(MINUS, operands.get(1))));
      case "add" -> sum(operands);
      case "sub" -> first.with(MINUS, operands.get(1));
      case "mul" -> Phrase.join(TIMES, operands);
      case "div" -> Phrase.join(DIV, operands);
      case "mod" -> Phrase.join(MOD, operands);
      case "if" ->
          plain("if", List.of(instance.condition(first), operands.get(1), operands.get(2)));
      case "not", "and", "or", "xor", "imp", "iff" ->
          logic(operator, operands.stream().map(instance::condition).toList());
      case "ne" ->
          operands.size() == 2
              ? first.is(Comparison.UNEQUAL, operands.get(1))
              : instance.call("alldifferent", operands, BOOLEAN);
      default -> chain(COMPARISONS.getOrDefault(operator, Comparison.EQUAL), operands);
    };
  }

  private static Phrase plain(String function, List<Phrase> operands) {
    return Phrase.call(
        function, String.join(", ", operands.stream().map(Phrase::text).toList()), INTEGER);
  }

  /** A sum in which {@code x + -2} is {@code x - 2}. */
  static Phrase sum(List<Phrase> operands) {
    List<Phrase> terms = new ArrayList<>(operands);
    List<Phrase.Joint> joints = new ArrayList<>();
    for (int i = 1; i < terms.size(); i++) {
      Long value = terms.get(i).value();
      boolean subtracted = value != null && value < 0 && value != Long.MIN_VALUE;
      joints.add(subtracted ? MINUS : PLUS);
      terms.set(i, subtracted ? terms.get(i).negative() : terms.get(i));
    }
    return Phrase.chain(terms, joints);
  }

  private static Phrase logic(String operator, List<Phrase> conditions) {
    return switch (operator) {
      case "not" -> conditions.get(0).not();
      case "and" -> Phrase.join(AND, conditions);
      case "or" -> Phrase.join(OR, conditions);
      case "xor" -> Phrase.join(XOR, conditions);
      case "imp" -> Phrase.join(IMPLIES, conditions);
      // With more than two, XCSP3's iff says that all agree, where a chain of ours counts parity.
      default ->
          conditions.size() > 2
              ? chain(Comparison.EQUAL, conditions)
              : Phrase.join(IFF, conditions);
    };
  }

  /** In parentheses a chain stays one constraint. */
  private static Phrase chain(Comparison comparison, List<Phrase> operands) {
    return operands.size() == 2
        ? operands.get(0).is(comparison, operands.get(1))
        : Phrase.atom("(" + Phrase.links(comparison, operands) + ")", BOOLEAN);
  }
}
