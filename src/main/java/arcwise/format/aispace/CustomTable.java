package arcwise.format.aispace;

import static java.util.stream.Collectors.joining;

import arcwise.format.csp.Script;
import arcwise.format.csp.Spelling;
import arcwise.format.csp.Writing;
import arcwise.format.draft.Source;
import arcwise.format.xml.Element;
import arcwise.network.Domain;
import arcwise.network.Limits;
import java.util.BitSet;
import java.util.List;

/** A Custom constraint: a T or an F for each tuple, with the last variable changing fastest. */
final class CustomTable {
  private final Entry entry;
  private final Variables variables;
  private final Writing writing;
  private final BitSet forbidden = new BitSet();
  private long tuples = 1; // or some number past the length of any file
  private int marks;

  CustomTable(Entry entry, Variables variables, Writing writing) {
    this.entry = entry;
    this.variables = variables;
    this.writing = writing;
    for (int x : entry.scope()) {
      tuples = Math.min(tuples * variables.domain(x).size(), Integer.MAX_VALUE);
    }
  }

  void write(Script script) {
    read();
    String label = Spelling.label(entry.label());
    if (entry.scope().isEmpty()) {
      script.add(label + forbidden.isEmpty());
      return;
    }
    boolean allows = marks >= tuples && 2L * forbidden.cardinality() >= tuples;
    BitSet listed = (BitSet) forbidden.clone();
    if (allows) {
      listed.flip(0, (int) tuples);
    }
    script.table(
        label,
        entry.scope().stream().map(writing::name).collect(joining(", ")),
        allows,
        script.rows(() -> listed.stream().mapToObj(this::row).iterator(), false));
  }

  private void read() {
    Element table = entry.table();
    Element where = table == null ? entry.element() : table;
    String text = table == null ? "" : table.text().value();
    for (int i = 0; i < text.length(); i++) {
      char mark = Character.toUpperCase(text.charAt(i));
      if (mark == 'T' || mark == 'F') {
        if (mark == 'F' && marks < tuples) {
          forbidden.set(marks);
        }
        marks++;
        String word = mark == 'T' ? "true" : "false";
        i += text.regionMatches(true, i, word, 0, word.length()) ? word.length() - 1 : 0;
      } else if (!Character.isWhitespace(mark) && !Character.isSpaceChar(mark)) {
        throw where.mistake(
            "A table holds T and F, not \"%s\". Correct it."
                .formatted(Source.brief(text.substring(i))));
      }
    }
    String entries = Limits.counted(marks, "entry", "entries");
    if (marks < tuples) {
      where.warn("This table stops after " + entries + ", so the other tuples are allowed.");
    } else if (marks > tuples) {
      where.warn(
          "This table has %s, and only the first %s are used."
              .formatted(entries, Limits.figure(tuples)));
    }
    if (entry.complement() || !entry.arguments().isEmpty()) {
      entry.element().warn("The ARGS of a Custom constraint are not used, as in the applet.");
    }
  }

  private String row(int number) {
    String[] cells = new String[entry.scope().size()];
    int rest = number;
    for (int i = cells.length - 1; i >= 0; i--) {
      int x = entry.scope().get(i);
      List<String> values = variables.fileOrder(x);
      String value = values.get(rest % values.size());
      cells[i] = variables.domain(x).kind() == Domain.Kind.SYMBOL ? writing.symbol(value) : value;
      rest /= values.size();
    }
    return "(" + String.join(", ", cells) + ")";
  }
}
