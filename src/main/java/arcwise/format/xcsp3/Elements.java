package arcwise.format.xcsp3;

import static arcwise.network.Domain.Kind.INTEGER;

import arcwise.format.csp.ArrayName;
import arcwise.format.csp.Phrase;
import arcwise.format.csp.Spelling;
import arcwise.format.draft.Source;
import arcwise.format.xml.Element;
import arcwise.network.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@code element} constraint: {@code x[i] = v} where its list is a part of an array. */
final class Elements {
  /** An index, the number that it gives to the first item, and how many items it picks among. */
  private record Axis(Phrase index, long first, int length) {
    /** The index, if the items were numbered from {@code start}. */
    Phrase from(long start) {
      return start == first ? index : Operators.sum(List.of(index, Phrase.number(start - first)));
    }
  }

  private final Use use;

  Elements(Use use) {
    this.use = use;
  }

  void write() {
    Parts parts = use.parts();
    boolean hasValue = parts.either("value", "condition").equals("value");
    if (parts.either("list", "matrix").equals("list") && !parts.has("index") && hasValue) {
      Phrase count = Counts.count(use, use.list("list"), use.list("value", 1));
      use.add(count.is(Comparison.GREATER, Phrase.number(0)));
      return;
    }
    Element index = parts.get("index").element();
    if (!index.attribute("rank").matches("|any")) {
      throw index.mistake(
          "rank=\"%s\" is not supported. Remove it, so that any match will do."
              .formatted(Source.brief(index.attribute("rank"))));
    }
    Phrase picked = parts.has("list") ? ofList() : ofMatrix();
    if (hasValue) {
      use.add(picked.is(Comparison.EQUAL, use.terms().one(parts.get("value").text())));
    } else {
      String test = use.forms().condition(parts.get("condition").text()).apply(picked).text();
      // Without parentheses, x[i] in 1..3 would be read as a declaration.
      use.add(test.startsWith(picked.text() + " in ") ? "(" + test + ")" : test, 1);
    }
  }

  private Phrase ofList() {
    List<Phrase> items = use.list("list");
    Axis axis = new Axis(use.list("index", 1).get(0), start("list", "startIndex"), items.size());
    Phrase indexed = indexed(items, List.of(axis));
    return indexed != null ? indexed : listed(items, axis);
  }

  private Phrase ofMatrix() {
    List<List<Phrase>> rows = use.forms().matrix(use.parts().get("matrix").text());
    List<Phrase> indices = use.list("index", 2);
    Axis down = new Axis(indices.get(0), start("matrix", "startRowIndex"), rows.size());
    Axis across = new Axis(indices.get(1), start("matrix", "startColIndex"), rows.get(0).size());
    Phrase indexed = indexed(rows.stream().flatMap(List::stream).toList(), List.of(down, across));
    return indexed != null
        ? indexed
        : listed(rows.stream().map(row -> use.terms().counted(listed(row, across))).toList(), down);
  }

  private int start(String child, String attribute) {
    return Parts.integer(use.parts().get(child).element(), attribute, 0, Integer.MIN_VALUE);
  }

  private Phrase listed(List<Phrase> items, Axis axis) {
    if (items.isEmpty()) {
      throw use.parts().element().mistake("There is no element of an empty list. Fill it.");
    }
    return Phrase.call(
        "element", axis.from(1).text() + ", " + use.instance().writing().list(items), INTEGER);
  }

  /** An array's element, if the items are a block of it and no index can stray from the block. */
  private @Nullable Phrase indexed(List<Phrase> items, List<Axis> axes) {
    Instance instance = use.instance();
    if (items.isEmpty()
        || items.get(0).variable() < 0
        || axes.stream().anyMatch(axis -> axis.index().variable() < 0)
        || instance.writing().spread(items).size() > 1) {
      return null;
    }
    ArrayName first = ArrayName.of(instance.declared().name(items.get(0).variable()));
    ArrayName last = ArrayName.of(instance.declared().name(items.get(items.size() - 1).variable()));
    Array array = first == null ? null : instance.declared().array(first.array());
    if (first == null || last == null || array == null) {
      return null;
    }
    List<Integer> open =
        IntStream.range(0, array.dimensions())
            .filter(d -> first.index(d) < last.index(d))
            .boxed()
            .toList();
    if (open.size() != axes.size()) {
      return null;
    }
    List<String> indices = new ArrayList<>();
    IntStream.range(0, array.dimensions()).forEach(d -> indices.add(Long.toString(first.index(d))));
    for (int i = 0; i < axes.size(); i++) {
      Axis axis = axes.get(i);
      int d = open.get(i);
      boolean stays =
          axis.length() == array.size(d)
              || instance.isWithin(axis.index(), axis.first(), axis.first() + axis.length() - 1);
      if (!stays || last.index(d) - first.index(d) + 1 != axis.length()) {
        return null;
      }
      indices.set(d, axis.from(first.index(d)).text());
    }
    return Phrase.atom(Spelling.name(array.id()) + "[" + String.join(", ", indices) + "]", INTEGER);
  }
}
