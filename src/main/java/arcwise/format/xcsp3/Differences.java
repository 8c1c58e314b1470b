package arcwise.format.xcsp3;

import static arcwise.format.csp.Phrase.Joint.AND;
import static arcwise.format.csp.Phrase.Joint.OR;
import static arcwise.network.Comparison.EQUAL;
import static arcwise.network.Comparison.UNEQUAL;

import arcwise.format.csp.Phrase;
import arcwise.network.Comparison;
import arcwise.network.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The constraints that compare the items of a list with each other. */
final class Differences {
  private static final int LONGEST_CHAIN = 6;

  private Differences() {}

  static void allDifferent(Use use) {
    Parts parts = use.parts();
    if (parts.all("list").size() > 1 && !parts.has("matrix")) {
      lists(use);
      return;
    }
    List<Phrase> except = parts.has("except") ? use.list("except") : List.of();
    if (parts.either("list", "matrix").equals("list")) {
      distinct(use, use.list("list"), except);
      return;
    }
    List<List<Phrase>> rows = use.forms().matrix(parts.get("matrix").text());
    rows.forEach(row -> distinct(use, row, except));
    IntStream.range(0, rows.get(0).size())
        .forEach(j -> distinct(use, rows.stream().map(row -> row.get(j)).toList(), except));
  }

  private static void distinct(Use use, List<Phrase> items, List<Phrase> except) {
    if (items.isEmpty()) {
      use.add(Phrase.truth(true));
    } else if (except.isEmpty()) {
      use.add(use.instance().call("alldifferent", items, Domain.Kind.BOOLEAN));
    } else if (except.stream().anyMatch(value -> value.value() == null)) {
      throw use.parts().get("except").element().mistake("Only integers are supported in <except>.");
    } else {
      Phrase first = except.get(0);
      String set = Instance.set(except);
      List<Phrase> arguments = new ArrayList<>();
      for (Phrase item : items) { // all the exceptions count as the first
        arguments.add(
            except.size() == 1
                ? item
                : use.terms()
                    .counted(
                        Operators.apply(
                            use.instance(), "if", List.of(item.in(set), first, item), 0)));
      }
      arguments.add(first);
      use.add(use.instance().call("alldifferent_except", arguments, Domain.Kind.BOOLEAN));
    }
  }

  /** Each two lists differ somewhere, unless they are one of the exceptions. */
  private static void lists(Use use) {
    List<List<Phrase>> lists =
        use.parts().all("list").stream().map(part -> use.terms().list(part.text())).toList();
    int length = lists.get(0).size();
    Parts.Part exceptions = use.parts().find("except");
    List<List<Phrase>> except =
        exceptions == null ? List.of() : use.forms().matrix(exceptions.text());
    lists.forEach(list -> use.sized("list", list, length));
    except.forEach(tuple -> use.sized("except", tuple, length));
    for (int i = 0; i < lists.size(); i++) {
      List<Phrase> excuses = new ArrayList<>();
      for (List<Phrase> tuple : except) {
        excuses.add(use.terms().counted(Phrase.join(AND, compared(lists.get(i), EQUAL, tuple))));
      }
      for (int j = i + 1; j < lists.size(); j++) {
        use.spend(3L * length);
        List<Phrase> reasons = new ArrayList<>(compared(lists.get(i), UNEQUAL, lists.get(j)));
        reasons.addAll(excuses);
        use.add(Phrase.join(OR, reasons));
      }
    }
  }

  private static List<Phrase> compared(
      List<Phrase> left, Comparison comparison, List<Phrase> right) {
    return IntStream.range(0, left.size())
        .mapToObj(k -> left.get(k).is(comparison, right.get(k)))
        .toList();
  }

  static void allEqual(Use use) {
    if (use.parts().has("except")) {
      use.add(Counts.values(use).is(Comparison.AT_MOST, Phrase.number(1)));
    } else {
      chain(use, EQUAL, use.list("list"));
    }
  }

  static void ordered(Use use) {
    Comparison comparison = direction(use);
    List<Phrase> items = use.list("list");
    if (!use.parts().has("lengths") || items.size() < 2) {
      chain(use, comparison, items);
      return;
    }
    List<Phrase> lengths = use.list("lengths", items.size() - 1);
    for (int i = 0; i < lengths.size(); i++) {
      use.add(
          Operators.sum(List.of(items.get(i), lengths.get(i))).is(comparison, items.get(i + 1)));
    }
  }

  private static Comparison direction(Use use) {
    return switch (use.parts().has("operator") ? "" : use.parts().element().attribute("case")) {
      case "increasing" -> Comparison.AT_MOST;
      case "strictlyIncreasing" -> Comparison.LESS;
      case "decreasing" -> Comparison.AT_LEAST;
      case "strictlyDecreasing" -> Comparison.GREATER;
      default -> {
        Cursor cursor = use.terms().cursor(use.parts().get("operator").text());
        Comparison comparison =
            Operators.comparison(cursor.word("an operator, such as lt"), cursor);
        cursor.expectEnd();
        yield comparison;
      }
    };
  }

  /** A constraint for each two neighbours, which propagate as well as the whole does. */
  private static void chain(Use use, Comparison comparison, List<Phrase> items) {
    if (items.size() < 2) {
      use.add(Phrase.truth(true));
    } else if (items.size() <= LONGEST_CHAIN) {
      use.add(Phrase.links(comparison, items), items.size() - 1);
    } else {
      IntStream.range(1, items.size())
          .forEach(i -> use.add(items.get(i - 1).is(comparison, items.get(i))));
    }
  }
}
