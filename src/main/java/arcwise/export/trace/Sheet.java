package arcwise.export.trace;

import java.util.List;

/** Spells a table in one format, a part at a time. All that it is given is plain text. */
public interface Sheet {
  /** A column, and its share of the width. */
  record Column(String heading, int share) {}

  String start(String title, List<String> paragraphs, List<Column> columns);

  String row(List<String> cells);

  String end(List<String> paragraphs);
}
