package arcwise.practise;

import arcwise.network.Network;
import arcwise.step.Step;
import arcwise.teaching.Wording;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which values does a revision remove? The other variables' values are on offer too, since taking
 * an arc the wrong way round is a mistake worth making here.
 */
final class RemovalQuestion implements Question {
  private static final int ROW = 20; // the arc's own values count from 0, the next row's from here

  private final Telling tell;
  private final Trace.Unit unit;
  private final int arc;
  private final int x;
  private final int[] others;

  RemovalQuestion(Telling tell, Trace.Unit unit) {
    this.tell = tell;
    this.unit = unit;
    arc = unit.arc();
    x = tell.network.variableOf(arc);
    others = tell.others(arc);
  }

  static Row valuesLeft(Network network, Scene scene, int x, int firstId) {
    return new Row(
        network.name(x),
        scene.domains().get(x).stream()
            .mapToObj(
                a -> new Option(firstId + a, network.domain(x).text(a), "", Scene.valueSpot(x, a)))
            .toList());
  }

  static String howMany(BitSet removed) {
    return removed.isEmpty()
        ? "No value goes."
        : "Exactly %s must go.".formatted(Wording.count(removed.cardinality(), "value"));
  }

  BitSet removed() {
    return Question.ids(unit.all(Step.Unsupported.class).stream().mapToInt(step -> step.value()));
  }

  @Override
  public Form form() {
    return Form.STRIKE;
  }

  @Override
  public String prompt() {
    return "Revise %s. Which values go?".formatted(tell.words.arc(arc));
  }

  @Override
  public String help() {
    return "Strike them here or in the picture. There may be none.";
  }

  @Override
  public List<Row> rows() {
    return IntStream.rangeClosed(0, others.length)
        .mapToObj(i -> valuesLeft(tell.network, unit.before(), i == 0 ? x : others[i - 1], i * ROW))
        .toList();
  }

  @Override
  public Scene scene() {
    return unit.before().lighting(tell.network.constraintOf(arc), x);
  }

  @Override
  public BitSet answer() {
    return removed();
  }

  @Override
  public List<Mistake> mark(BitSet given) {
    return Question.differences(
        given, removed(), id -> id >= ROW ? reversed(id) : given.get(id) ? kept(id) : missed(id));
  }

  private Mistake reversed(int id) {
    int y = others[id / ROW - 1];
    int theirs =
        tell.network.arc(tell.network.constraintOf(arc), tell.constraintOf(arc).positionOf(y));
    return new Mistake(
        Slip.WRONG_DIRECTION,
        id,
        "This arc removes values of %s only. Whether %s stays is for %s to decide."
            .formatted(
                tell.network.name(x), tell.words.assignment(y, id % ROW), tell.words.arc(theirs)));
  }

  private Mistake kept(int a) {
    int[] support =
        unit.all(Step.Supported.class).stream()
            .filter(step -> step.tuple()[tell.network.positionOf(arc)] == a)
            .map(step -> tell.othersIn(arc, step.tuple()))
            .findFirst()
            .orElseThrow();
    return new Mistake(
        Slip.REMOVED_SUPPORTED,
        a,
        "%s stays: with %s it satisfies %s."
            .formatted(
                tell.words.assignment(x, a), tell.assignments(others, support), tell.rule(arc)),
        Telling.spots(others, support));
  }

  private Mistake missed(int a) {
    String evidence =
        unit.all(Step.Unmatched.class).stream()
            .filter(step -> step.value() == a)
            .map(step -> IntStream.of(step.crowded()).filter(y -> y != x).toArray())
            .map(
                crowded ->
                    "With %s, too few different values are left in %s."
                        .formatted(tell.words.assignment(x, a), tell.domains(crowded, scene())))
            .findFirst()
            .orElseGet(() -> tell.unsupported(arc, a, scene()));
    return new Mistake(Slip.MISSED_VALUE, a, evidence);
  }

  @Override
  public List<String> hints() {
    return List.of(
        "Take each value of %s in turn, and look in %s for a way to satisfy %s."
            .formatted(tell.network.name(x), tell.domains(others, scene()), tell.rule(arc)),
        howMany(removed()));
  }

  @Override
  public String result(BitSet given) {
    String name = tell.network.name(x);
    return given.isEmpty()
        ? "Every value of %s has a support, so no arc returns.".formatted(name)
        : "%s loses %s.".formatted(name, tell.words.list(x, given));
  }

  @Override
  public List<String> line(BitSet given) {
    return unit.all(Step.Requeued.class).isEmpty()
        ? List.of(tell.words.arc(arc), tell.removal(x, given), "")
        : List.of();
  }
}
