package arcwise.practise;

import static java.util.stream.Collectors.joining;

import arcwise.step.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** AC-6 and AC-2001: which support does each of some values hold after a unit of work? */
final class SupportQuestion implements Question {
  private static final int ROW = 200; // an option is a row times this, plus a place in the row

  /** A cell to fill in, and the other variables' values that go there: none, if it is empty. */
  private record Blank(Ledger.Cell cell, List<Integer> right) {}

  private final Telling tell;
  private final Trace.Unit unit;
  private final Scene scene;
  private final Ledger ledger;
  private final List<Blank> blanks = new ArrayList<>();

  SupportQuestion(Telling tell, Trace.Unit unit, Scene scene, Ledger ledger) {
    this.tell = tell;
    this.unit = unit;
    this.scene = scene;
    this.ledger = ledger;
    for (Step.OnArc step : unit.all(Step.OnArc.class)) {
      if (step instanceof Step.Removal) {
        blanks.add(new Blank(Ledger.cellOf(tell.network, step), List.of()));
      } else if (step instanceof Step.Adopted
          || step instanceof Step.LastSet
          || step instanceof Step.LastHolds) {
        int[] support = tell.othersIn(step.arc(), ((Step.OnTuple) step).tuple());
        blanks.add(new Blank(Ledger.cellOf(tell.network, step), boxed(support)));
      }
    }
  }

  private static List<Integer> boxed(int[] values) {
    return IntStream.of(values).boxed().toList();
  }

  private static int[] plain(List<Integer> values) {
    return values.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Every tuple of the other variables' declared values in order, and then none. */
  private List<List<Integer>> choices(Blank blank) {
    Stream<List<Integer>> tuples = Stream.of(List.of());
    for (int y : tell.others(blank.cell.arc())) {
      tuples =
          tuples.flatMap(
              start ->
                  IntStream.range(0, tell.network.domain(y).size())
                      .mapToObj(b -> Stream.concat(start.stream(), Stream.of(b)).toList()));
    }
    return Stream.concat(tuples, Stream.of(List.<Integer>of())).toList();
  }

  private String label(Blank blank, List<Integer> choice) {
    return choice.isEmpty() ? "none" : tell.tuple(tell.others(blank.cell.arc()), plain(choice));
  }

  private String valueOf(Blank blank) {
    return tell.words.assignment(tell.network.variableOf(blank.cell.arc()), blank.cell.value());
  }

  private String subject() {
    return unit.opening() instanceof Step.Propagate loss
        ? tell.words.entry(loss.variable(), loss.value())
        : tell.words.arc(unit.arc());
  }

  private boolean followsLoss() {
    return unit.opening() instanceof Step.Propagate;
  }

  @Override
  public Form form() {
    return Form.FILL;
  }

  @Override
  public String prompt() {
    if (followsLoss()) {
      return subject() + " is taken from the list. Find new supports for what it supported.";
    }
    return unit.opening() instanceof Step.Revise
        ? "Revise " + subject() + ". What is Last afterwards?"
        : "Fill in the supports of " + subject() + ".";
  }

  @Override
  public String help() {
    int[] others = tell.others(blanks.get(0).cell.arc());
    return "Each row takes %s of %s, or none.%s"
        .formatted(
            others.length == 1 ? "a value" : "values",
            tell.words.variables(others),
            preset().isEmpty() ? "" : " Last is marked as it stood.");
  }

  @Override
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (Blank blank : blanks) {
      List<Option> options = new ArrayList<>();
      for (List<Integer> choice : choices(blank)) {
        options.add(new Option(rows.size() * ROW + options.size(), label(blank, choice)));
      }
      rows.add(new Row(place(blank), options));
    }
    return rows;
  }

  private String place(Blank blank) {
    return valueOf(blank) + (followsLoss() ? " in " + tell.rule(blank.cell.arc()) : "");
  }

  private BitSet choosing(Function<Blank, Optional<List<Integer>>> choice) {
    BitSet ids = new BitSet();
    for (int row = 0; row < blanks.size(); row++) {
      int first = row * ROW;
      Blank blank = blanks.get(row);
      choice.apply(blank).ifPresent(values -> ids.set(first + choices(blank).indexOf(values)));
    }
    return ids;
  }

  @Override
  public Scene scene() {
    return scene;
  }

  @Override
  public BitSet answer() {
    return choosing(blank -> Optional.of(blank.right));
  }

  @Override
  public BitSet preset() {
    return followsLoss()
        ? new BitSet()
        : choosing(blank -> ledger.support(blank.cell).map(SupportQuestion::boxed));
  }

  @Override
  public List<Mistake> mark(BitSet given) {
    List<Mistake> mistakes = new ArrayList<>();
    for (int row = 0; row < blanks.size(); row++) {
      BitSet chosen = given.get(row * ROW, (row + 1) * ROW);
      if (chosen.cardinality() != 1) {
        return List.of(new Mistake(Slip.BLANK, -1, "Choose a support, or none, in each row."));
      }
      Blank blank = blanks.get(row);
      List<Integer> choice = choices(blank).get(chosen.nextSetBit(0));
      if (!choice.equals(blank.right)) {
        mistakes.add(explain(row * ROW + chosen.nextSetBit(0), blank, plain(choice)));
      }
    }
    return mistakes;
  }

  private Mistake explain(int id, Blank blank, int[] choice) {
    int arc = blank.cell.arc();
    int[] others = tell.others(arc);
    int[] values = tell.unassigned();
    values[tell.network.variableOf(arc)] = blank.cell.value();
    for (int i = 0; i < choice.length; i++) {
      values[others[i]] = choice[i];
      if (!scene.domains().get(others[i]).get(choice[i])) {
        String gone = tell.words.assignment(others[i], choice[i]);
        return new Mistake(
            Slip.GONE_SUPPORT,
            id,
            "%s has been removed, so it cannot support %s.".formatted(gone, valueOf(blank)));
      }
    }
    if (tell.breaks(values, tell.network.constraintOf(arc))) {
      return new Mistake(
          Slip.NOT_A_SUPPORT,
          id,
          "%s with %s breaks %s."
              .formatted(valueOf(blank), tell.assignments(others, choice), tell.rule(arc)));
    }
    return new Mistake(
        choice.length == 0 ? Slip.MISSED_SUPPORT : Slip.NOT_FIRST,
        id,
        evidence(blank),
        Telling.spots(others, plain(blank.right)));
  }

  private String evidence(Blank blank) {
    int arc = blank.cell.arc();
    return blank.right.isEmpty()
        ? tell.unsupported(arc, blank.cell.value(), scene)
        : "The first support left for %s in %s is %s."
            .formatted(
                valueOf(blank),
                tell.rule(arc),
                tell.assignments(tell.others(arc), plain(blank.right)));
  }

  @Override
  public List<String> hints() {
    boolean resumed = ledger.support(blanks.get(0).cell).isPresent();
    return List.of(
        resumed
            ? "A support that is still there stays. If it has gone, search on from it, in order."
            : "Try the values that are left in order, and stop at the first that fits.",
        evidence(blanks.get(0)));
  }

  @Override
  public String result(BitSet given) {
    String changes = changes();
    return "The search %s.%s"
        .formatted(line(given).get(1), changes.isEmpty() ? "" : " That " + changes + ".");
  }

  private String changes() {
    return Stream.of(Ledger.removals(tell, unit), tell.queued(unit))
        .filter(part -> !part.isEmpty())
        .collect(joining(", and "));
  }

  @Override
  public List<String> line(BitSet given) {
    String supports =
        blanks.stream()
            .map(blank -> (followsLoss() ? place(blank) + ": " : "") + label(blank, blank.right))
            .collect(joining(followsLoss() ? "; " : ", "));
    return List.of(subject(), blanks.isEmpty() ? "no change" : "finds " + supports, changes());
  }
}
