package arcwise.bench;

import arcwise.engine.Engine;
import arcwise.engine.core.Meter;
import arcwise.network.Comparison;
import arcwise.network.Constraint;
import arcwise.network.Domain;
import arcwise.network.Expression;
import arcwise.network.Formula;
import arcwise.network.Network;
import arcwise.network.Place;
import arcwise.network.Relation;
import arcwise.network.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Builds a network as a file's reader would, and asks the engine the benchmark's questions. */
final class Arcwise {
  static final Expression FIRST = new Expression.Slot(0);
  static final Expression SECOND = new Expression.Slot(1);
  private static final Place NOWHERE = new Place(1, 1);

  private final List<Variable> variables = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final Meter meter = new Meter();

  static Domain range(int low, int high) {
    return Domain.integers(List.of(new Domain.Range(low, high)));
  }

  static Formula compare(Comparison comparison, Expression left, Expression right) {
    return new Formula(new Expression.Compare(comparison, left, right));
  }

  static Contest.Result valuesLeft(long count) {
    return new Contest.Result(count == 0 ? "wipe-out" : count + " values left", 0);
  }

  Arcwise declare(int count, Domain domain) {
    for (int i = 0; i < count; i++) {
      variables.add(new Variable("x" + variables.size(), domain));
    }
    return this;
  }

  void post(Relation relation, int... scope) {
    constraints.add(new Constraint(null, "c", NOWHERE, scope, relation));
  }

  private Engine engine() {
    return new Engine(new Network(variables, constraints), meter);
  }

  Contest.Result propagate() {
    return valuesLeft(
        engine().arcConsistent().orElse(List.of()).stream().mapToLong(BitSet::cardinality).sum());
  }

  Contest.Result decide() {
    return new Contest.Result(engine().solution().isPresent() ? "sat" : "unsat", meter.nodes());
  }

  Contest.Result count() {
    return new Contest.Result(engine().count().solutions().toString(), meter.nodes());
  }
}
