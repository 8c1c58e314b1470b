package arcwise.server.socket;

import arcwise.network.Network;
import arcwise.replay.Board;
import arcwise.replay.Cells;
import arcwise.replay.Row;
import arcwise.step.Step;
import arcwise.step.Words;
import arcwise.teaching.Rows;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A snapshot.
 *
 * @param domains per variable: the first and last index of each run of values left
 * @param cells each is a panel, a row, a column and the contents
 * @param going what the unit of work in hand has removed so far: a variable, and a run of values
 */
record StateView(
    List<List<Integer>> domains,
    List<String> arcs,
    List<Integer> retired,
    List<List<Object>> cells,
    List<RowView> rows,
    List<List<Integer>> going) {

  /** A line of "steps so far". A heading, such as a pass, groups the lines after it. */
  record RowView(
      long ordinal,
      long revision,
      long step,
      String subject,
      String result,
      boolean removes,
      boolean heading) {
    static RowView of(Network network, Row row) {
      return new RowView(
          row.ordinal(),
          row.revision(),
          row.step(),
          Rows.heading(network, row.opening()),
          Rows.result(network, row),
          Rows.loses(network, row),
          row.opening() instanceof Step.Heading);
    }
  }

  static StateView of(Network network, Board board) {
    Cells cells = board.cells();
    return new StateView(
        IntStream.range(0, network.variables().size())
            .mapToObj(x -> runs(board.domain(x)))
            .toList(),
        IntStream.range(0, network.arcCount()).mapToObj(arc -> Words.of(board.state(arc))).toList(),
        IntStream.of(board.retired()).boxed().toList(),
        cells.keys().stream()
            .map(key -> List.<Object>of(key.panel(), key.row(), key.column(), cells.contents(key)))
            .toList(),
        board.rows().stream().map(row -> RowView.of(network, row)).toList(),
        going(board));
  }

  private static List<List<Integer>> going(Board board) {
    Row row = board.lastRow();
    if (row == null || (row.closed() && row.step() != board.number())) {
      return List.of();
    }
    return row.removals().stream()
        .map(run -> List.of(run.variable(), run.from(), run.to()))
        .toList();
  }

  /** The first and last index of each run of values. */
  static List<Integer> runs(BitSet values) {
    List<Integer> ends = new ArrayList<>();
    for (int first = values.nextSetBit(0); first >= 0; ) {
      int after = values.nextClearBit(first);
      ends.add(first);
      ends.add(after - 1);
      first = values.nextSetBit(after);
    }
    return ends;
  }
}
