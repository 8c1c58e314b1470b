package arcwise.practise;

import arcwise.network.Domain;
import arcwise.network.Network;
import arcwise.step.Step;
import arcwise.teaching.Wording;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The counters or supports that a run has written so far, for each arc and value. */
final class Ledger {
  /** A value of an arc's variable. */
  record Cell(int arc, int value) {}

  private final Telling tell;
  private final String heading;
  private final Map<Cell, String> written = new HashMap<>();
  private final Map<Cell, int[]> supports = new HashMap<>();
  private final Set<List<Integer>> counted = new HashSet<>(); // arc, value, the support's value

  Ledger(Telling tell, String heading) {
    this.tell = tell;
    this.heading = heading;
  }

  Ledger copy() {
    Ledger copy = new Ledger(tell, heading);
    copy.written.putAll(written);
    copy.supports.putAll(supports);
    copy.counted.addAll(counted);
    return copy;
  }

  /** The cell that a step is about. */
  static Cell cellOf(Network network, Step.OnArc step) {
    return new Cell(
        step.arc(),
        step instanceof Step.OnTuple tried
            ? tried.tuple()[network.positionOf(step.arc())]
            : ((Step.OnValue) step).value());
  }

  void enter(Step step) {
    if (step instanceof Step.Tallied tallied) {
      Cell cell = write(tallied, String.valueOf(tallied.counter()));
      counted.add(List.of(cell.arc, cell.value, tell.othersIn(cell.arc, tallied.tuple())[0]));
    } else if (step instanceof Step.Lowered lowered) {
      write(lowered, String.valueOf(lowered.counter()));
    } else if (step instanceof Step.NoneCounted none) {
      write(none, "0");
    } else if (step instanceof Step.Adopted || step instanceof Step.LastSet) {
      Step.OnTuple found = (Step.OnTuple) step;
      int[] support = tell.othersIn(found.arc(), found.tuple());
      supports.put(write(found, tell.tuple(tell.others(found.arc()), support)), support);
    } else if (step instanceof Step.NoneFurther || step instanceof Step.Unsupported) {
      supports.remove(write((Step.OnArc) step, "none"));
    }
  }

  private Cell write(Step.OnArc step, String text) {
    Cell cell = cellOf(tell.network, step);
    written.put(cell, text);
    return cell;
  }

  String text(Cell cell) {
    return written.getOrDefault(cell, "");
  }

  /** The values of the other variables that a cell holds. */
  Optional<int[]> support(Cell cell) {
    return Optional.ofNullable(supports.get(cell));
  }

  /** Whether value {@code b} of the other variable is among the supports that a cell counted. */
  boolean hasCounted(Cell cell, int b) {
    return counted.contains(List.of(cell.arc, cell.value, b));
  }

  /** A table for each arc. */
  List<Grid> grids(int litArc) {
    return IntStream.range(0, tell.network.arcCount())
        .mapToObj(arc -> grid(arc, arc == litArc))
        .toList();
  }

  private Grid grid(int arc, boolean lit) {
    int x = tell.network.variableOf(arc);
    Domain domain = tell.network.domain(x);
    List<String> cells =
        IntStream.range(0, domain.size()).mapToObj(a -> text(new Cell(arc, a))).toList();
    return new Grid(
        tell.words.arc(arc),
        tell.network.name(x),
        IntStream.range(0, domain.size()).mapToObj(domain::text).toList(),
        List.of(new Grid.Row(heading, cells)),
        lit);
  }

  /** {@code removes (x, 1)}, for the values that a unit of work removes; or nothing. */
  static String removals(Telling tell, Trace.Unit unit) {
    List<String> gone =
        unit.all(Step.Removal.class).stream()
            .map(step -> cellOf(tell.network, (Step.OnArc) step))
            .map(cell -> tell.words.entry(tell.network.variableOf(cell.arc), cell.value))
            .toList();
    return gone.isEmpty() ? "" : "removes " + Wording.series(gone);
  }
}
