package arcwise.practise;

import static java.util.stream.Collectors.joining;

import arcwise.network.Constraint;
import arcwise.network.Network;
import arcwise.propagation.kit.QueueRules;
import arcwise.step.Step;
import arcwise.teaching.Wording;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The phrases that several questions share. */
final class Telling {
  static final int MOST_NAMED = 12;

  final Network network;
  final Wording words;

  Telling(Network network) {
    this.network = network;
    words = new Wording(network);
  }

  Constraint constraintOf(int arc) {
    return network.constraint(network.constraintOf(arc));
  }

  /** The constraint of an arc, inside a sentence. */
  String rule(int arc) {
    return words.constraint(network.constraintOf(arc));
  }

  /** The variables of an arc's constraint, but for its own. */
  int[] others(int arc) {
    int x = network.variableOf(arc);
    return IntStream.of(constraintOf(arc).scope()).filter(y -> y != x).toArray();
  }

  /** What a tuple of an arc's constraint gives the {@link #others}. */
  int[] othersIn(int arc, int[] tuple) {
    int own = network.positionOf(arc);
    return IntStream.range(0, tuple.length).filter(i -> i != own).map(i -> tuple[i]).toArray();
  }

  /** {@code x = 1 and y = 2}. */
  String assignments(int[] variables, int[] values) {
    return Wording.series(
        variables.length, MOST_NAMED, i -> words.assignment(variables[i], values[i]));
  }

  /** {@code (1, 2)}, or {@code 1} alone. */
  String tuple(int[] variables, int[] values) {
    String all =
        IntStream.range(0, values.length)
            .mapToObj(i -> network.domain(variables[i]).text(values[i]))
            .collect(joining(", "));
    return values.length == 1 ? all : "(" + all + ")";
  }

  static List<String> spots(int[] variables, int[] values) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> Scene.valueSpot(variables[i], values[i]))
        .toList();
  }

  /** {@code D(y) = {1, 2} and D(z) = {3}}. */
  String domains(int[] variables, Scene scene) {
    return Wording.series(
        IntStream.of(variables)
            .mapToObj(
                y -> "D(%s) = %s".formatted(network.name(y), words.set(y, scene.domains().get(y))))
            .toList());
  }

  /** Why a value has no support on an arc. */
  String unsupported(int arc, int a, Scene scene) {
    int[] others = others(arc);
    return (others.length == 1 ? "No value in %s satisfies" : "No values in %s satisfy")
            .formatted(domains(others, scene))
        + " %s when %s.".formatted(rule(arc), words.assignment(network.variableOf(arc), a));
  }

  /** {@code removes 1 and 2}, or {@code no change}. */
  String removal(int x, BitSet removed) {
    return removed.isEmpty() ? "no change" : "removes " + words.list(x, removed);
  }

  /** {@code queues ⟨x, c⟩}, or nothing. */
  String queued(Trace.Unit unit) {
    return unit.all(Step.Requeued.class).stream()
        .filter(step -> step.queued().length > 0)
        .map(step -> "queues " + words.arcs(step.queued(), step.queued().length))
        .collect(joining());
  }

  static String requeueRule(QueueRules.Requeue rule) {
    return "When x shrinks, queue the arcs of the other variables in every "
        + (rule == QueueRules.Requeue.ALL ? "" : "other ")
        + "constraint on x, unless they wait already.";
  }

  /** The first constraint that some values break, of those that they cover; -1 for no value. */
  int broken(int[] values) {
    for (int c = 0; c < network.constraints().size(); c++) {
      if (breaks(values, c)) {
        return c;
      }
    }
    return -1;
  }

  boolean breaks(int[] values, int c) {
    Constraint constraint = network.constraint(c);
    long[] codes = new long[constraint.arity()];
    for (int i = 0; i < codes.length; i++) {
      int x = constraint.variable(i);
      if (values[x] < 0) {
        return false;
      }
      codes[i] = network.domain(x).code(values[x]);
    }
    return !constraint.allows(codes);
  }

  /** An assignment to be filled in, in which no variable has a value yet. */
  int[] unassigned() {
    int[] values = new int[network.variables().size()];
    Arrays.fill(values, -1);
    return values;
  }
}
