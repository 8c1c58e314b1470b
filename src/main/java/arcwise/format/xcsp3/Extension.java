package arcwise.format.xcsp3;

import arcwise.format.csp.Phrase;
import arcwise.format.csp.Script;
import arcwise.format.csp.Writing;
import arcwise.format.xml.Text;
import arcwise.network.Domain;
import arcwise.network.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** The tuples of an {@code extension}, which are read once for all the scopes of a group. */
final class Extension {
  private final Instance instance;
  private final Text tuples;
  private final boolean supports;
  private final Map<List<Domain.Kind>, Script.Rows> rows = new HashMap<>();
  private final Map<Domain.Kind, String> sets = new HashMap<>();

  Extension(Instance instance, Parts parts) {
    this.instance = instance;
    String child = parts.either("supports", "conflicts");
    supports = child.equals("supports");
    tuples = parts.get(child).text();
  }

  void write(Use use) {
    List<Phrase> columns = use.list("list");
    if (columns.isEmpty()) {
      throw use.parts()
          .get("list")
          .element()
          .mistake("This <list> is empty. Name a variable in it.");
    }
    if (columns.size() == 1 && !tuples.value().contains("(")) {
      Phrase test = columns.get(0).in(sets.computeIfAbsent(columns.get(0).kind(), this::set));
      use.add(supports ? test : test.not());
      return;
    }
    Script script = use.script(1);
    // Spaces make rows easier to read, but must not take a large file past the limit.
    boolean tight = instance.source().text().length() > Limits.SOURCE_BYTES / 2;
    Script.Rows written =
        rows.computeIfAbsent(
            columns.stream().map(Phrase::kind).toList(),
            kinds -> script.rows(() -> rows(use.terms().cursor(tuples), kinds, tight), tight));
    script.table(use.label(), instance.writing().list(columns), supports, written);
  }

  private String set(Domain.Kind kind) {
    Cursor cursor = new Cursor(instance.source(), tuples);
    return kind == Domain.Kind.SYMBOL
        ? Writing.braced(cursor.words().stream().map(instance.writing()::symbol).toList())
        : Writing.set(cursor.ranges());
  }

  private Iterator<String> rows(Cursor cursor, List<Domain.Kind> kinds, boolean tight) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return cursor.hasMore();
      }

      @Override
      public String next() {
        return "(" + String.join(tight ? "," : ", ", row(cursor, kinds)) + ")";
      }
    };
  }

  private List<String> row(Cursor cursor, List<Domain.Kind> kinds) {
    List<String> cells = new ArrayList<>();
    cursor.expect('(');
    do {
      if (cursor.sees('{')) {
        throw cursor.mistake(
            "Compressed tuples, with sets in them, are not supported. List each tuple.");
      }
      String word = cursor.word("a value or *");
      if (cells.size() == kinds.size()) {
        throw cursor.mistake(wrongLength("more", kinds));
      }
      if (word.equals("*")) {
        cells.add(word);
      } else if (kinds.get(cells.size()) == Domain.Kind.SYMBOL) {
        cells.add(instance.writing().symbol(word));
      } else {
        cells.add(Long.toString(cursor.integer(word)));
      }
    } while (cursor.accept(','));
    cursor.expect(')');
    if (cells.size() < kinds.size()) {
      throw cursor.mistake(wrongLength("fewer", kinds));
    }
    return cells;
  }

  private static String wrongLength(String how, List<Domain.Kind> kinds) {
    return "This tuple has %s values than the %s in the list. Give it one for each."
        .formatted(how, Limits.counted(kinds.size(), "variable", "variables"));
  }
}
