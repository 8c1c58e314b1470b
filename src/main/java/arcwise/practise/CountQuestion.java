package arcwise.practise;

import static java.util.stream.Collectors.joining;

import arcwise.step.Step;
import arcwise.teaching.Wording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** AC-4: how many supports has each value on an arc? */
record CountQuestion(Telling tell, Trace.Unit unit, Scene scene) implements Question {
  private static final int ROW = 20; // an option is a value's index times this, plus a count

  private int x() {
    return tell.network.variableOf(unit.arc());
  }

  private int y() {
    return tell.others(unit.arc())[0];
  }

  private IntStream values() {
    return scene.domains().get(x()).stream();
  }

  private BitSet supports(int a) {
    return Question.ids(
        unit.all(Step.Tallied.class).stream()
            .filter(step -> Ledger.cellOf(tell.network, step).value() == a)
            .mapToInt(step -> tell.othersIn(step.arc(), step.tuple())[0]));
  }

  @Override
  public Form form() {
    return Form.FILL;
  }

  @Override
  public String prompt() {
    return "Fill in the counters of %s.".formatted(tell.words.arc(unit.arc()));
  }

  @Override
  public String help() {
    return "How many supports has each value of %s in %s?"
        .formatted(tell.network.name(x()), tell.network.name(y()));
  }

  @Override
  public List<Row> rows() {
    int most = tell.network.domain(y()).size();
    return values()
        .mapToObj(
            a ->
                new Row(
                    tell.words.assignment(x(), a),
                    IntStream.rangeClosed(0, most)
                        .mapToObj(count -> new Option(a * ROW + count, String.valueOf(count)))
                        .toList()))
        .toList();
  }

  @Override
  public BitSet answer() {
    return Question.ids(values().map(a -> a * ROW + supports(a).cardinality()));
  }

  @Override
  public List<Mistake> mark(BitSet given) {
    List<Mistake> mistakes = new ArrayList<>();
    for (int a : values().toArray()) {
      BitSet chosen = given.get(a * ROW, (a + 1) * ROW);
      if (chosen.cardinality() != 1) {
        return List.of(new Mistake(Slip.BLANK, -1, "Give each value one count."));
      }
      if (!chosen.get(supports(a).cardinality())) {
        mistakes.add(
            new Mistake(
                Slip.MISCOUNTED,
                a * ROW + chosen.nextSetBit(0),
                evidence(a),
                supports(a).stream().mapToObj(b -> Scene.valueSpot(y(), b)).toList()));
      }
    }
    return mistakes;
  }

  private String evidence(int a) {
    BitSet supports = supports(a);
    return supports.isEmpty()
        ? tell.unsupported(unit.arc(), a, scene)
        : "%s has %s in %s, namely %s."
            .formatted(
                tell.words.assignment(x(), a),
                Wording.count(supports.cardinality(), "support"),
                tell.domains(new int[] {y()}, scene),
                tell.words.list(y(), supports));
  }

  @Override
  public List<String> hints() {
    return List.of(
        "For each value, count those in %s that satisfy %s with it. Removed values do not count."
            .formatted(tell.domains(new int[] {y()}, scene), tell.rule(unit.arc())),
        evidence(values().findFirst().orElseThrow()));
  }

  @Override
  public String result(BitSet given) {
    BitSet gone = Question.ids(values().filter(a -> supports(a).isEmpty()));
    String counted = "%s counts %s.".formatted(tell.words.arc(unit.arc()), counts());
    return gone.isEmpty()
        ? counted
        : "%s A count of 0 removes %s from %s at once."
            .formatted(counted, tell.words.list(x(), gone), tell.network.name(x()));
  }

  private String counts() {
    return values().mapToObj(a -> String.valueOf(supports(a).cardinality())).collect(joining(", "));
  }

  @Override
  public List<String> line(BitSet given) {
    return List.of(tell.words.arc(unit.arc()), "counts " + counts(), Ledger.removals(tell, unit));
  }
}
