package arcwise.engine;

import arcwise.network.AllDifferent;
import arcwise.network.Comparison;
import arcwise.network.Constraint;
import arcwise.network.DistinctExcept;
import arcwise.network.Domain;
import arcwise.network.Element;
import arcwise.network.Expression;
import arcwise.network.Expression.Operator;
import arcwise.network.Formula;
import arcwise.network.Network;
import arcwise.network.Place;
import arcwise.network.Power;
import arcwise.network.Relation;
import arcwise.network.Table;
import arcwise.network.ValueCount;
import arcwise.network.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Random networks with every kind of relation and expression. A variable may be declared with many
 * values and start with a few, so that wide domains stay within reach of brute force.
 */
final class RandomModels {
  private static final int VARIABLES = 5;
  private static final List<Integer> WIDE = List.of(63, 64, 65, 66, 129);

  final Network network;
  final List<BitSet> start = new ArrayList<>();
  private final Random random;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Integer> scope = new ArrayList<>(); // of the constraint being made

  RandomModels(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    boolean wide = random.nextInt(3) == 0;
    for (int x = 0; x < VARIABLES; x++) {
      declare(wide && random.nextInt(4) > 0);
    }
    network = new Network(variables, some(1, 3, this::constraint));
  }

  private void declare(boolean wide) {
    long low = wide ? random.nextInt(-64, -59) : random.nextInt(-2, 2);
    long high = wide ? low + oneOf(WIDE) - 1 : low + random.nextInt(1, 5);
    long gap = random.nextInt(-1, 3);
    Domain domain =
        Domain.integers(
            random.nextInt(3) > 0
                ? List.of(new Domain.Range(low, high))
                : List.of(new Domain.Range(low, gap - 1), new Domain.Range(gap + 1, high + 2)));
    BitSet values = new BitSet();
    if (wide) { // the codes near 0 lie on both sides of the first word's end
      random.ints(5, -2, 5).forEach(code -> values.set(Math.max(0, domain.floor(code))));
      values.set(random.nextInt(domain.size()));
    } else {
      values.set(0, domain.size());
    }
    variables.add(new Variable("x" + variables.size(), domain));
    start.add(values);
  }

  private Constraint constraint() {
    scope.clear();
    int kind = random.nextInt(8);
    Relation relation = kind == 0 ? allDifferent() : kind == 1 ? table() : formula(kind);
    int[] places = scope.stream().mapToInt(x -> x).toArray();
    return new Constraint(null, relation + " on " + scope, new Place(1, 1), places, relation);
  }

  private void chooseScope(int most) {
    IntStream.range(0, VARIABLES).forEach(scope::add);
    Collections.shuffle(scope, random);
    scope.subList(random.nextInt(2, most + 1), VARIABLES).clear();
  }

  private Relation allDifferent() {
    chooseScope(VARIABLES);
    return new AllDifferent(scope.stream().map(x -> variables.get(x).domain()).toList());
  }

  private Relation table() {
    chooseScope(4);
    Table.Builder rows = new Table.Builder();
    boolean stars = random.nextInt(3) == 0;
    for (int left = random.nextInt(3 << (2 * scope.size() - 2)); left > 0; left--) {
      BitSet fixed = new BitSet();
      IntStream.range(0, scope.size())
          .filter(i -> !stars || random.nextInt(9) > 0)
          .forEach(fixed::set);
      rows.add(random.longs(scope.size(), -2, 5).toArray(), fixed);
    }
    return rows.build(random.nextInt(3) > 0);
  }

  private Relation formula(int kind) {
    return new Formula(kind <= 3 ? linear() : condition(random.nextInt(1, 4)));
  }

  private Expression linear() {
    long scale = random.nextInt(8) == 0 ? 1_000_000_007 : 1;
    List<Expression.Term> terms =
        some(1, 4, () -> new Expression.Term(random.nextBoolean(), multiple(scale)));
    Comparison comparison =
        random.nextBoolean() ? Comparison.EQUAL : oneOf(List.of(Comparison.values()));
    return new Expression.Compare(comparison, new Expression.Sum(terms), number(0));
  }

  private Expression multiple(long scale) {
    long factor = random.nextInt(1, 4) * (random.nextBoolean() ? scale : 1);
    return random.nextBoolean()
        ? slot()
        : new Expression.Product(new Expression.Constant(factor), slot());
  }

  private Expression condition(int depth) {
    Supplier<Expression> number = () -> number(depth - 1);
    Supplier<Expression> inner = () -> condition(depth - 1);
    return switch (depth <= 0 ? 0 : random.nextInt(13)) {
      case 1 -> new Expression.And(some(2, 3, inner));
      case 2, 3 -> new Expression.Or(some(2, 4, inner));
      case 4 -> new Expression.Not(inner.get());
      case 5 -> fold(oneOf(List.of(Operator.XOR, Operator.IFF)), inner);
      case 6 -> new Expression.Distinct(some(2, 4, number));
      case 7 -> new DistinctExcept(some(2, 4, number), 0);
      case 8 ->
          new Expression.Among(
              number.get(), List.of(new Domain.Range(-1, 0), new Domain.Range(2, 4)));
      case 9 ->
          new Expression.Within(
              number.get(), some(1, 2, () -> new Expression.Interval(number.get(), number.get())));
      default ->
          new Expression.Compare(oneOf(List.of(Comparison.values())), number.get(), number.get());
    };
  }

  private Expression number(int depth) {
    if (depth <= 0) {
      return random.nextInt(4) == 0 ? new Expression.Constant(random.nextInt(-1, 4)) : slot();
    }
    Supplier<Expression> inner = () -> number(depth - random.nextInt(1, 3));
    return switch (random.nextInt(11)) {
      case 0 -> new Expression.Abs(inner.get());
      case 1 -> new Expression.Product(inner.get(), number(0));
      case 2 -> fold(oneOf(List.of(Operator.DIV, Operator.MOD)), inner);
      case 3, 4 -> fold(oneOf(List.of(Operator.MIN, Operator.MAX)), inner);
      case 5 -> new Element(inner.get(), random.nextInt(-1, 2), some(2, 4, inner));
      case 6 -> new ValueCount(some(2, 4, inner));
      case 7 ->
          new Power(
              number(0),
              new Expression.Fold(
                  number(0),
                  List.of(new Expression.Step(Operator.MOD, new Expression.Constant(3)))));
      case 8 -> new Expression.Sum(some(2, 4, () -> new Expression.Term(false, condition(0))));
      case 9 ->
          new Expression.Fold(
              inner.get(), List.of(new Expression.Step(Operator.DIVIDES, inner.get())));
      default ->
          new Expression.Sum(
              some(1, 3, () -> new Expression.Term(random.nextBoolean(), inner.get())));
    };
  }

  private Expression fold(Operator operator, Supplier<Expression> operand) {
    return new Expression.Fold(
        operand.get(), some(1, 2, () -> new Expression.Step(operator, operand.get())));
  }

  private Expression slot() {
    int x = random.nextInt(VARIABLES);
    if (scope.contains(x) && random.nextBoolean()) {
      return slot();
    }
    if (!scope.contains(x)) {
      scope.add(x);
    }
    return new Expression.Slot(scope.indexOf(x));
  }

  private <T> List<T> some(int fewest, int most, Supplier<T> maker) {
    return Stream.generate(maker).limit(random.nextInt(fewest, most + 1)).toList();
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Override
  public String toString() {
    return variables.stream().map(variable -> variable.domain().ranges()).toList()
        + "\n"
        + start
        + "\n"
        + network.constraints().stream().map(Constraint::text).toList();
  }
}
