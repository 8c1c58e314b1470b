package arcwise.practise;

import java.util.ArrayList;
import java.util.List;

/**
 * A small table: an arc's counters or supports, or a relation.
 *
 * @param corner what the columns, or the rows and columns, are values of
 */
public record Grid(String title, String corner, List<String> columns, List<Row> rows, boolean lit) {
  static final String PAIR = "●";
  static final String DROPPED = "×";

  /** A heading, and a cell for each column. */
  public record Row(String label, List<String> cells) {}

  /** With no entry filled in, and no pair struck. */
  public Grid unanswered() {
    List<Row> blank = new ArrayList<>();
    for (Row row : rows) {
      blank.add(
          new Row(row.label, row.cells.stream().map(cell -> isPair(cell) ? PAIR : "").toList()));
    }
    return new Grid(title, corner, columns, blank, lit);
  }

  private static boolean isPair(String cell) {
    return cell.equals(PAIR) || cell.equals(DROPPED);
  }
}
