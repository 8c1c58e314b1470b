package arcwise.export.trace;

import arcwise.export.text.CsvLine;
import java.util.List;

/** The table alone, as RFC 4180 has it. */
public final class CsvSheet implements Sheet {
  /** Without this mark, Excel does not read the file as UTF-8 and garbles ⟨ and ≠. */
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  @Override
  public String start(String title, List<String> paragraphs, List<Column> columns) {
    return BYTE_ORDER_MARK + row(columns.stream().map(Column::heading).toList());
  }

  @Override
  public String row(List<String> cells) {
    return CsvLine.of(cells);
  }

  @Override
  public String end(List<String> paragraphs) {
    return "";
  }
}
