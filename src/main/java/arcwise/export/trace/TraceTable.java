package arcwise.export.trace;

import arcwise.format.Document;
import arcwise.network.Network;
import arcwise.propagation.Run;
import arcwise.replay.Board;
import arcwise.replay.Cells;
import arcwise.replay.Delta;
import arcwise.replay.Row;
import arcwise.replay.Walk;
import arcwise.step.SearchStep;
import arcwise.step.Step;
import arcwise.step.StrongStep;
import arcwise.teaching.Narrator;
import arcwise.teaching.Rows;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The table that students hand in: a row for each unit of work, written as the run goes. */
public final class TraceTable {
  private final Network network;
  private final Narrator narrator;
  private final Names names;
  private final Layout layout;
  private final Sheet sheet;
  private final Consumer<String> out;
  private Line line = new Line("", "Start");
  private boolean started;
  private long units;

  private TraceTable(Run run, Names names, Layout layout, Sheet sheet, Consumer<String> out) {
    network = run.network();
    narrator = new Narrator(run);
    this.names = names;
    this.layout = layout;
    this.sheet = sheet;
    this.out = out;
  }

  /** Writes the steps up to {@code last}, which may be {@link Walk#END}. */
  public static void write(
      Document document, Run run, long last, Sheet sheet, Consumer<String> out) {
    Names names = new Names(run.network());
    Layout layout =
        new Layout(run.setup().algorithm(), Walk.to(run, 0, start -> {}).panels(), names);
    Captions captions = new Captions(document, run, names);
    out.accept(sheet.start(captions.title(), captions.before(), layout.columns()));
    TraceTable table = new TraceTable(run, names, layout, sheet, out);
    Board board = Walk.to(run, last, table::visit).board();
    table.flush();
    out.accept(sheet.end(captions.after(board)));
  }

  private void visit(Walk walk) {
    Board board = walk.board();
    Step step = board.step();
    List<Delta> deltas = walk.deltas();
    if (step instanceof Step.Opening) {
      // What joined the list before this unit took its item is the work of the row above.
      int own = (int) deltas.stream().takeWhile(delta -> !layout.takesFromList(delta)).count();
      own = step instanceof Step.Heading ? 0 : own;
      gather(deltas.subList(0, own), board);
      begin(opened(Objects.requireNonNull(board.lastRow())));
      gather(deltas.subList(own, deltas.size()), board);
    } else if (step instanceof Step.Closing && (line.closed || !started)) {
      begin(new Line("", verdict(board)));
      gather(deltas, board);
    } else {
      gather(deltas, board);
      if (step instanceof Step.Closing) {
        boolean decides = step instanceof Step.Verdict || step instanceof StrongStep.ProbeFails;
        line.result = line.work && !decides ? caption(step) : verdict(board);
      }
    }
    line.closed |= step instanceof Step.Closing;
    if (step instanceof Step.Removal && step instanceof Step.OnVariables lost && !lost.passes()) {
      line.forbidden.add("(" + names.assignment(lost.variables(), lost.values()) + ")");
    }
  }

  private void gather(List<Delta> deltas, Board board) {
    for (Delta delta : deltas) {
      if (delta instanceof Delta.Removed run) {
        line.removed
            .computeIfAbsent(run.variable(), x -> new BitSet())
            .set(run.from(), run.to() + 1);
      } else if (delta instanceof Delta.Spliced change && layout.isTable(change)) {
        Cells.Key key = new Cells.Key(change.panel(), change.row(), change.column());
        line.entries.put(key, board.cells().contents(key));
      } else if (delta instanceof Delta.Spliced change) {
        List<String> joined = layout.follow(change);
        line.joined.addAll(board.number() > 0 ? joined : List.of());
      }
    }
  }

  private Line opened(Row row) {
    Step step = row.opening();
    String subject = Rows.heading(network, step);
    if (step instanceof Step.OnArc onArc) {
      boolean picked = step instanceof Step.Revise revise && revise.turn() == Step.Turn.PICKED;
      subject = names.arc(onArc.arc()) + (picked ? " (picked)" : "");
    }
    boolean counted =
        !(step instanceof Step.Heading)
            || step instanceof Step.OnVariable
            || step instanceof Step.OnVariables;
    units += counted ? 1 : 0;
    long number = layout.byRevision ? row.revision() : counted ? units : 0;
    Line opened = new Line(number > 0 ? Long.toString(number) : "", subject);
    opened.work = !(step instanceof Step.Heading);
    return opened;
  }

  private String caption(Step closing) {
    return Rows.caption(network, closing).orElse("");
  }

  /** A solution is given in full, where the narrator would name only a few of its values. */
  private String verdict(Board board) {
    if (board.step() instanceof SearchStep.Solution solution) {
      int[] all = IntStream.range(0, network.variables().size()).toArray();
      int[] values = IntStream.of(all).map(board::first).toArray();
      return "Solution " + solution.number() + ": " + names.assignment(all, values);
    }
    if (board.step() instanceof SearchStep.Backtrack back) {
      return "Backtrack from " + network.name(back.variable()) + ".";
    }
    if (board.step() instanceof SearchStep.Clash clash) {
      return "Dead end: " + caption(clash) + ".";
    }
    return narrator.tell(board).headline();
  }

  private void begin(Line next) {
    flush();
    started = true;
    line = next;
  }

  private void flush() {
    if (started || layout.hasList()) {
      out.accept(sheet.row(layout.cells(line)));
    }
  }
}
