package arcwise.format.xcsp3;

import arcwise.format.csp.Phrase;
import arcwise.format.csp.Script;
import arcwise.format.csp.Spelling;
import arcwise.format.xml.Element;
import arcwise.network.Comparison;
import arcwise.network.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A constraint's element, which is written once or else for each list of arguments. */
final class Template {
  private final Instance instance;
  private final Parts parts;
  private final String label;
  private @Nullable Extension extension;

  Template(Instance instance, Element element, String id) {
    this.instance = instance;
    label = Spelling.label(Script.oneLine(id));
    parts = new Parts(element);
  }

  /** How many arguments its numbered parameters take. */
  int parameters() {
    return parts.parameters();
  }

  /** Writes it as it stands. */
  void write() {
    write(new Terms(instance, List.of(), 0, parts.element().offset()));
  }

  void write(List<Phrase> arguments, int offset) {
    if (arguments.size() < parameters()
        || (arguments.size() > parameters() && !parts.takesRest())) {
      throw instance
          .source()
          .mistake(
              offset,
              "The %s takes %s, not %d. Correct the list."
                  .formatted(
                      parts.element().tag(),
                      Limits.counted(parameters(), "argument", "arguments"),
                      arguments.size()));
    }
    write(new Terms(instance, arguments, parameters(), offset));
  }

  private void write(Terms terms) {
    Use use = new Use(instance, parts, terms, label);
    switch (parts.element().name()) {
      case "intension" -> use.add(instance.condition(terms.one(parts.get("function").text())));
      case "extension" -> {
        extension = extension == null ? new Extension(instance, parts) : extension;
        extension.write(use);
      }
      case "allDifferent" -> Differences.allDifferent(use);
      case "allEqual" -> Differences.allEqual(use);
      case "ordered" -> Differences.ordered(use);
      case "sum" -> use.addTest(Counts.sum(use));
      case "count" -> use.addTest(Counts.count(use, use.list("list"), use.list("values")));
      case "cardinality" -> Counts.cardinality(use);
      case "nValues" -> use.addTest(Counts.values(use));
      case "minimum" -> use.addTest(Counts.extreme(use, "min"));
      case "maximum" -> use.addTest(Counts.extreme(use, "max"));
      case "element" -> new Elements(use).write();
      case "instantiation" -> instantiation(use);
      default ->
          use.add(
              Phrase.join(
                  Phrase.Joint.OR, use.list("list").stream().map(instance::condition).toList()));
    }
  }

  private void instantiation(Use use) {
    List<Phrase> items = use.list("list");
    List<Phrase> values = use.list("values", items.size());
    for (int i = 0; i < items.size(); i++) {
      use.add(items.get(i).is(Comparison.EQUAL, values.get(i)));
    }
  }
}
