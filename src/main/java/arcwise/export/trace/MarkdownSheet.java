package arcwise.export.trace;

import static java.util.stream.Collectors.joining;

import arcwise.export.text.Plain;
import java.util.List;

/** A pipe table, as GitHub and Pandoc read it. */
public final class MarkdownSheet implements Sheet {
  @Override
  public String start(String title, List<String> paragraphs, List<Column> columns) {
    return "# %s\n%s\n%s| ---: |%s\n"
        .formatted(
            Plain.markdown(title),
            end(paragraphs),
            row(columns.stream().map(Column::heading).toList()),
            " --- |".repeat(columns.size() - 1));
  }

  @Override
  public String row(List<String> cells) {
    return cells.stream().map(Plain::markdown).collect(joining(" | ", "| ", " |\n"));
  }

  @Override
  public String end(List<String> paragraphs) {
    return paragraphs.stream().map(text -> "\n" + Plain.markdown(text) + "\n").collect(joining());
  }
}
