package arcwise.practise;

import static java.util.stream.Collectors.joining;

import arcwise.step.Step;
import arcwise.teaching.Wording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** AC-4: which counters drop as a removed value is passed on? */
record CountDownQuestion(Telling tell, Trace.Unit unit, Scene scene, Ledger ledger)
    implements Question {
  private static final int ROW = 20; // an option is an arc times this, plus a value's index

  private Step.Propagate loss() {
    return (Step.Propagate) unit.opening();
  }

  private String lost() {
    return tell.words.assignment(loss().variable(), loss().value());
  }

  private static Ledger.Cell cell(int id) {
    return new Ledger.Cell(id / ROW, id % ROW);
  }

  private String valueOf(Ledger.Cell cell) {
    return tell.words.assignment(tell.network.variableOf(cell.arc()), cell.value());
  }

  @Override
  public Form form() {
    return Form.TICK;
  }

  @Override
  public String prompt() {
    return "%s is taken from the list. Which counters drop?".formatted(entry());
  }

  private String entry() {
    return tell.words.entry(loss().variable(), loss().value());
  }

  @Override
  public String help() {
    return "Mark each value whose counter loses 1. There may be none.";
  }

  @Override
  public List<Row> rows() {
    return IntStream.of(tell.network.arcsRelyingOn(loss().variable()))
        .mapToObj(
            arc ->
                new Row(
                    tell.words.arc(arc),
                    scene.domains().get(tell.network.variableOf(arc)).stream()
                        .mapToObj(a -> option(arc * ROW + a))
                        .toList()))
        .toList();
  }

  private Option option(int id) {
    return new Option(id, valueOf(cell(id)), "count " + ledger.text(cell(id)), "");
  }

  @Override
  public BitSet answer() {
    return Question.ids(
        unit.all(Step.Lowered.class).stream()
            .map(step -> Ledger.cellOf(tell.network, step))
            .mapToInt(cell -> cell.arc() * ROW + cell.value()));
  }

  @Override
  public List<Mistake> mark(BitSet given) {
    // A counter that the run does not reach, as its value or a whole domain goes first, is no
    // fault.
    BitSet right = answer();
    given.stream().filter(id -> ledger.hasCounted(cell(id), loss().value())).forEach(right::set);
    return Question.differences(given, right, id -> given.get(id) ? needless(id) : forgot(id));
  }

  private Mistake forgot(int id) {
    return new Mistake(
        Slip.FORGOT_COUNTER,
        id,
        "%s counted %s as a support in %s."
            .formatted(valueOf(cell(id)), lost(), tell.rule(cell(id).arc())));
  }

  private Mistake needless(int id) {
    Ledger.Cell cell = cell(id);
    int[] values = tell.unassigned();
    values[tell.network.variableOf(cell.arc())] = cell.value();
    values[loss().variable()] = loss().value();
    String why =
        tell.breaks(values, tell.network.constraintOf(cell.arc()))
            ? "together they break " + tell.rule(cell.arc())
            : "it had gone before %s was counted".formatted(tell.words.arc(cell.arc()));
    return new Mistake(
        Slip.NEEDLESS_COUNTER,
        id,
        "%s never counted %s: %s.".formatted(valueOf(cell), lost(), why));
  }

  @Override
  public List<String> hints() {
    return List.of(
        "Which values counted %s? An arc that was counted after it went never did."
            .formatted(lost()),
        answer().isEmpty()
            ? "No counter drops."
            : "Exactly %s must drop.".formatted(Wording.count(answer().cardinality(), "counter")));
  }

  @Override
  public String result(BitSet given) {
    String removals = Ledger.removals(tell, unit);
    if (answer().isEmpty()) {
      return "No value that is left counted %s.".formatted(lost());
    }
    return "That %s.%s"
        .formatted(line(given).get(1), removals.isEmpty() ? "" : " Reaching 0 " + removals + ".");
  }

  @Override
  public List<String> line(BitSet given) {
    Map<Integer, List<String>> byArc = new LinkedHashMap<>();
    for (Step.Lowered step : unit.all(Step.Lowered.class)) {
      int a = Ledger.cellOf(tell.network, step).value();
      byArc
          .computeIfAbsent(step.arc(), arc -> new ArrayList<>())
          .add(tell.words.entry(tell.network.variableOf(step.arc()), a) + " to " + step.counter());
    }
    String lowered =
        byArc.entrySet().stream()
            .map(arc -> Wording.series(arc.getValue()) + " in " + tell.rule(arc.getKey()))
            .collect(joining("; "));
    return List.of(
        entry(),
        lowered.isEmpty() ? "no change" : "lowers " + lowered,
        Ledger.removals(tell, unit));
  }
}
