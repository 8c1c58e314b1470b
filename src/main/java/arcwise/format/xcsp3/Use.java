package arcwise.format.xcsp3;

import arcwise.format.csp.Phrase;
import arcwise.format.csp.Script;
import java.util.List;

/**
 * One use of a constraint's element: what it is read with, and where its statements go.
 *
 * @param label what goes before each statement: its id and a colon, or nothing
 */
record Use(Instance instance, Parts parts, Terms terms, String label) {
  Forms forms() {
    return new Forms(instance, terms);
  }

  List<Phrase> list(String child) {
    return terms.list(parts.get(child).text());
  }

  /** A list that must have an item for each of {@code count} things. */
  List<Phrase> list(String child, int count) {
    return sized(child, list(child), count);
  }

  <T> List<T> sized(String child, List<T> items, int count) {
    if (items.size() != count) {
      throw instance
          .source()
          .mistake(
              terms.offset(),
              "This %s needs %d in <%s>, not %d. Correct one of its lists."
                  .formatted(parts.element().tag(), count, child, items.size()));
    }
    return items;
  }

  void add(Phrase condition) {
    add(condition.text(), 1);
  }

  /** Adds a statement that makes so many constraints. */
  void add(String statement, int constraints) {
    script(constraints).add(label() + statement);
  }

  /** Adds the constraint that a number meets the element's condition. */
  void addTest(Phrase number) {
    add(forms().condition(parts.get("condition").text()).apply(number));
  }

  Script script(int constraints) {
    return instance.draft().constraints(terms.offset(), constraints);
  }

  void spend(long terms) {
    instance.source().spend(this.terms.offset(), terms);
  }
}
