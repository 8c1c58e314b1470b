package arcwise.teaching;

import arcwise.network.AllDifferent;
import arcwise.network.Constraint;
import arcwise.network.Domain;
import arcwise.network.Network;
import arcwise.replay.Row;
import arcwise.step.Step;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The ways to say that values go, and why, which all algorithms share. */
final class Losses {
  private static final int MOST_FACTS = 5;
  private static final int MOST_ALTERNATIVES = 3;

  private Losses() {}

  static String remove(Scene scene, int x, int a) {
    return "Remove %s from %s."
        .formatted(scene.network().domain(x).text(a), scene.network().name(x));
  }

  /** What the current unit of work has removed: {@code Y loses 1 and 2.} */
  static String loses(Scene scene) {
    return Rows.losses(scene.network(), scene.row()) + ".";
  }

  /** A removal, with the algorithm's own reason, or as an inference on Booleans. */
  static Sentence removal(Scene scene, Step.OnArc step, int a, String reason) {
    int x = scene.network().variableOf(step.arc());
    Sentence sentence = Sentence.loss(remove(scene, x, a), reason);
    if (!scene.isLogical(scene.constraint(step))) {
      return sentence;
    }
    String value = scene.network().domain(x).text(a);
    int c = scene.network().constraintOf(step.arc());
    return Sentence.loss(sentence.headline(), inference(scene, c, x, value));
  }

  /** Why the current unit of work, on one constraint, removed what it did. */
  static String why(Scene scene) {
    Network network = scene.network();
    Row row = scene.row();
    int x = row.removals().get(0).variable();
    int c =
        row.opening() instanceof Step.OnArc step
            ? network.constraintOf(step.arc())
            : ((Step.Unary) row.opening()).constraint();
    if (scene.isLogical(network.constraint(c))) {
      return inference(scene, c, x, alternatives(scene, x));
    }
    if (row.opening() instanceof Step.OnArc step) {
      return scene.byBounds()
          ? BoundsPhrases.noSupport(scene, step, when(scene, x))
          : takenByOthers(
                  scene, step, Rows.byVariable(scene.row()).getOrDefault(x, new BitSet()).stream())
              .orElseGet(() -> noSupport(scene, step, when(scene, x)));
    }
    return "%s is false %s.".formatted(scene.words().constraint(c), when(scene, x));
  }

  /** {@code when x is 1 or 2}, for the values that the current unit of work took from it. */
  private static String when(Scene scene, int x) {
    long removed = scene.row().removed();
    String name = scene.network().name(x);
    if (removed > MOST_ALTERNATIVES) {
      return "when " + name + " is any of them";
    }
    return "when " + name + (removed == 1 ? " = " : " is ") + alternatives(scene, x);
  }

  private static String alternatives(Scene scene, int x) {
    return Wording.alternatives(
        Rows.byVariable(scene.row()).getOrDefault(x, new BitSet()).stream()
            .mapToObj(scene.network().domain(x)::text)
            .toList());
  }

  /**
   * The plain reason for an alldifferent's removals, if each value is another variable's only one.
   */
  static Optional<String> takenByOthers(Scene scene, Step.OnArc step, IntStream lost) {
    int x = scene.network().variableOf(step.arc());
    Constraint constraint = scene.constraint(step);
    if (constraint.arity() == 2 || !(constraint.relation() instanceof AllDifferent)) {
      return Optional.empty();
    }
    Map<String, Integer> holders = new HashMap<>();
    for (int y : constraint.scope()) {
      if (y != x && scene.board().size(y) == 1) {
        holders.putIfAbsent(scene.network().domain(y).text(scene.board().first(y)), y);
      }
    }
    int[] others =
        lost.map(a -> holders.getOrDefault(scene.network().domain(x).text(a), -1)).toArray();
    if (others.length == 0 || IntStream.of(others).anyMatch(y -> y < 0)) {
      return Optional.empty();
    }
    String facts = Wording.series(others.length, MOST_FACTS, i -> fact(scene, others[i]));
    return Optional.of("%s, and all in %s must differ.".formatted(facts, scene.c(step)));
  }

  /** {@code No value left in D(y) = {2, 3} satisfies x < y when x = 3.} */
  static String noSupport(Scene scene, Step.OnArc step, String when) {
    Constraint constraint = scene.constraint(step);
    if (constraint.arity() == 2) {
      int y = scene.network().variableOf(scene.network().reverse(step.arc()));
      return "No value left in %s satisfies %s %s.".formatted(scene.domain(y), scene.c(step), when);
    }
    if (constraint.relation() instanceof AllDifferent) {
      return "Too few different values are left for %s %s.".formatted(scene.otherNames(step), when);
    }
    return "No values that %s have left satisfy %s %s."
        .formatted(scene.otherNames(step), scene.c(step), when);
  }

  /** {@code chris is true and chris → alex, so alex cannot be false.} */
  static String inference(Scene scene, int c, int x, String value) {
    int[] known =
        IntStream.of(scene.network().constraint(c).scope())
            .filter(y -> y != x && scene.board().size(y) == 1)
            .toArray();
    String conclusion = "so %s cannot be %s.".formatted(scene.network().name(x), value);
    String rule = scene.words().constraint(c);
    if (known.length == 0) {
      return "%s must hold, %s".formatted(rule, conclusion);
    }
    String facts = Wording.series(known.length, MOST_FACTS, i -> fact(scene, known[i]));
    return "%s and %s, %s".formatted(facts, rule, conclusion);
  }

  private static String fact(Scene scene, int y) {
    Domain domain = scene.network().domain(y);
    return scene.network().name(y) + " is " + domain.text(scene.board().first(y));
  }

  /** Why no matching exists: some variables need every value that they have between them. */
  static String crowding(Scene scene, Step.Unmatched step) {
    int[] crowded = step.crowded();
    Constraint constraint = scene.constraint(step);
    AllDifferent relation = (AllDifferent) constraint.relation();
    Map<Long, String> byKey = new TreeMap<>(); // by key, since true and 1 are one value here
    for (int y : crowded) {
      Domain domain = scene.network().domain(y);
      int place = constraint.positionOf(y);
      BitSet left =
          scene.byBounds()
              ? Wording.range(scene.board().first(y), scene.board().last(y))
              : scene.board().domain(y);
      left.stream()
          .forEach(b -> byKey.putIfAbsent(relation.key(place, domain.code(b)), domain.text(b)));
    }
    String[] values = byKey.values().toArray(String[]::new);
    String names = scene.words().variables(crowded);
    String list = Wording.series(values.length, 9, i -> values[i]);
    if (crowded.length == 1) {
      return "%s has only %s, and needs it.".formatted(names, list);
    }
    return "%s have only %s between them, %s."
        .formatted(
            names, list, values.length < crowded.length ? "which is too few" : "and need them all");
  }
}
