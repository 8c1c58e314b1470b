package arcwise.format.xcsp3;

import static arcwise.format.csp.Phrase.Joint.MINUS;
import static arcwise.format.csp.Phrase.Joint.PLUS;
import static arcwise.format.csp.Phrase.Joint.TIMES;
import static arcwise.network.Domain.Kind.INTEGER;

import arcwise.format.csp.Phrase;
import arcwise.network.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The constraints that add up or count the items of a list. */
final class Counts {
  private static final int MOST_WITH_SIGNS = 4;

  private Counts() {}

  static Phrase sum(Use use) {
    List<Phrase> items = use.list("list");
    List<Phrase> factors = use.parts().has("coeffs") ? use.list("coeffs", items.size()) : List.of();
    if (factors.stream().allMatch(factor -> factor.text().equals("1"))) {
      return items.size() <= MOST_WITH_SIGNS
          ? Phrase.join(PLUS, items)
          : use.instance().call("sum", items, INTEGER);
    }
    List<Phrase> terms = new ArrayList<>();
    List<Phrase.Joint> joints = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Long value = factors.get(i).value();
      boolean subtracted = i > 0 && value != null && value < 0 && value != Long.MIN_VALUE;
      if (i > 0) {
        joints.add(subtracted ? MINUS : PLUS);
      }
      terms.add(times(subtracted ? factors.get(i).negative() : factors.get(i), items.get(i)));
    }
    return Phrase.chain(terms, joints);
  }

  private static Phrase times(Phrase factor, Phrase item) {
    return switch (factor.text()) {
      case "1" -> item;
      case "-1" -> item.negative();
      default -> factor.with(TIMES, item);
    };
  }

  static Phrase extreme(Use use, String function) {
    List<Phrase> items = use.list("list");
    if (items.isEmpty()) {
      throw use.parts()
          .element()
          .mistake("There is no " + function + " of an empty list. Fill it.");
    }
    return use.instance().call(function, items, INTEGER);
  }

  /** How many items have one of some values. */
  static Phrase count(Use use, List<Phrase> items, List<Phrase> values) {
    use.spend((long) items.size() * (values.size() + 1));
    List<Phrase> tests =
        use.instance().writing().spread(items).stream()
            .map(piece -> use.terms().counted(Instance.among(piece, values)))
            .toList();
    return items.isEmpty() ? Phrase.number(0) : use.instance().call("count", tests, INTEGER);
  }

  /** How many different values the items have, other than the exceptions. */
  static Phrase values(Use use) {
    List<Phrase> items = use.list("list");
    if (items.isEmpty()) {
      return Phrase.number(0);
    }
    List<Phrase> terms = new ArrayList<>(List.of(use.instance().call("nvalues", items, INTEGER)));
    List<Phrase> except = use.parts().has("except") ? use.list("except") : List.of();
    if (except.stream().anyMatch(value -> value.value() == null)) {
      throw use.parts().get("except").element().mistake("Only integers are supported in <except>.");
    }
    except.stream()
        .map(Phrase::text)
        .distinct()
        .map(value -> count(use, items, List.of(Phrase.number(Long.parseLong(value)))))
        .forEach(count -> terms.add(count.is(Comparison.GREATER, Phrase.number(0))));
    return Phrase.join(MINUS, terms);
  }

  static void cardinality(Use use) {
    List<Phrase> items = use.list("list");
    List<Phrase> values = use.list("values");
    List<UnaryOperator<Phrase>> tests =
        use.sized(
            "occurs", use.forms().occurrences(use.parts().get("occurs").text()), values.size());
    for (int i = 0; i < values.size(); i++) {
      use.add(tests.get(i).apply(count(use, items, List.of(values.get(i)))));
    }
    if (Parts.flag(use.parts().get("values").element(), "closed")) {
      String set = Instance.set(values);
      use.spend((long) items.size() * values.size());
      items.forEach(item -> use.add(item.in(set)));
    }
  }
}
