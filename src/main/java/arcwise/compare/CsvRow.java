package arcwise.compare;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** A row of any table, under the rule that keeps a comparison's cells from being formulas. */
public final class CsvRow {
  private CsvRow() {}

  public static String of(List<String> cells) {
    return cells.stream().map(Csv::cell).collect(joining(",", "", "\r\n"));
  }
}
