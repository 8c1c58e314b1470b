package arcwise.format.aispace;

import static arcwise.format.csp.Phrase.Joint.AND;
import static arcwise.format.csp.Phrase.Joint.IMPLIES;
import static arcwise.format.csp.Phrase.Joint.MINUS;
import static arcwise.format.csp.Phrase.Joint.OR;
import static arcwise.format.csp.Phrase.Joint.XOR;

import arcwise.format.csp.Phrase;
import arcwise.format.csp.Writing;
import arcwise.format.draft.Draft;
import arcwise.format.draft.Source;
import arcwise.network.Comparison;
import arcwise.network.Domain;
import arcwise.network.InputException;
import java.util.ArrayList;
import java.util.List;

/** Says the applet's named relations in the network language. */
final class Relations {
  private final Variables variables;
  private final Writing writing;
  private final Strings strings;

  Relations(Source source, Draft draft, Variables variables, Writing writing) {
    this.variables = variables;
    this.writing = writing;
    strings = new Strings(source, draft, variables, writing);
  }

  String statement(Entry entry) {
    List<Phrase> operands = entry.scope().stream().map(writing::variable).toList();
    if (entry.table() != null && !entry.table().text().value().isBlank()) {
      entry.table().warn("Only a Custom constraint has a table, so this one is not used.");
    }
    Phrase relation =
        switch (entry.type()) {
          case "equals" -> chain(entry, Comparison.EQUAL);
          case "lessthan" -> chain(entry, Comparison.LESS);
          case "greaterthan" -> chain(entry, Comparison.GREATER);
          case "queens" -> queens(entry, operands);
          case "crossword" -> crossword(entry);
          case "true", "false" -> {
            numbers(entry, 0);
            yield Phrase.truth(entry.type().equals("true"));
          }
          case "and", "or", "xor", "implies" -> logic(entry, operands);
          default ->
              throw entry
                  .element()
                  .mistake(
                      "Constraints of TYPE \"%s\" are not supported. Make it a Custom table."
                          .formatted(typeOf(entry)));
        };
    String text = (entry.complement() ? relation.not() : relation).text();
    if (operands.isEmpty() || !(text.equals("true") || text.equals("false"))) {
      return text;
    }
    // A constant keeps its variables, and so its arcs.
    return "table (%s) %s {}"
        .formatted(writing.list(operands), text.equals("true") ? "forbid" : "allow");
  }

  private Phrase chain(Entry entry, Comparison comparison) {
    numbers(entry, 0);
    List<Phrase> links = new ArrayList<>();
    for (int i = 1; i < entry.scope().size(); i++) {
      int x = entry.scope().get(i - 1);
      int y = entry.scope().get(i);
      if (variables.domain(x).size() == 0 || variables.domain(y).size() == 0) {
        return Phrase.truth(false); // there is no tuple, and an empty domain has no type
      }
      if (isString(x) != isString(y)) {
        throw entry
            .element()
            .mistake(
                "%s compares %s with %s, but only one is a String. Give them one TYPE."
                    .formatted(typeOf(entry), name(x), name(y)));
      }
      links.add(
          isString(x)
              ? strings.compare(x, comparison, y, entry.element().offset())
              : writing.variable(x).is(comparison, writing.variable(y)));
    }
    return Phrase.join(AND, links);
  }

  private Phrase queens(Entry entry, List<Phrase> operands) {
    requirePair(entry, Domain.Kind.INTEGER);
    Phrase gap =
        Phrase.call(
            "abs", operands.get(0).with(MINUS, operands.get(1)).text(), Domain.Kind.INTEGER);
    return operands
        .get(0)
        .is(Comparison.UNEQUAL, operands.get(1))
        .with(AND, gap.is(Comparison.UNEQUAL, Phrase.number(numbers(entry, 1)[0])));
  }

  private Phrase crossword(Entry entry) {
    requirePair(entry, Domain.Kind.SYMBOL);
    long[] places = numbers(entry, 2);
    if (places[0] < 1 || places[1] < 1) {
      throw entry.element().mistake("Crossword counts letters from 1. Correct its ARGS.");
    }
    if (hasEmptyDomain(entry)) {
      return Phrase.truth(false);
    }
    List<Phrase> parts = new ArrayList<>();
    List<Phrase> letters = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      int x = entry.scope().get(i);
      letters.add(Phrase.call("letter", writing.name(x) + ", " + places[i], Domain.Kind.SYMBOL));
      if (entry.complement()) { // a missing letter fails the relation, and so meets its complement
        strings
            .tooShort(x, places[i], entry.element().offset())
            .ifPresent(test -> parts.add(test.not()));
      }
    }
    parts.add(letters.get(0).is(Comparison.EQUAL, letters.get(1)));
    return Phrase.join(AND, parts);
  }

  private Phrase logic(Entry entry, List<Phrase> operands) {
    numbers(entry, 0);
    requireKind(entry, Domain.Kind.BOOLEAN);
    if (hasEmptyDomain(entry)) {
      return Phrase.truth(false);
    }
    return switch (entry.type()) {
      case "and" -> Phrase.join(AND, operands);
      case "or" -> Phrase.join(OR, operands);
      case "implies" -> operands.isEmpty() ? Phrase.truth(true) : Phrase.join(IMPLIES, operands);
      default ->
          operands.size() <= 2
              ? Phrase.join(XOR, operands)
              : Phrase.call("sum", writing.list(operands), Domain.Kind.INTEGER)
                  .is(Comparison.EQUAL, Phrase.number(1));
    };
  }

  private boolean hasEmptyDomain(Entry entry) {
    return entry.scope().stream().anyMatch(x -> variables.domain(x).size() == 0);
  }

  private void requirePair(Entry entry, Domain.Kind kind) {
    if (entry.scope().size() != 2) {
      throw entry
          .element()
          .mistake(
              "%s takes two variables, not %d. Give it two <GIVEN>s."
                  .formatted(typeOf(entry), entry.scope().size()));
    }
    requireKind(entry, kind);
  }

  private void requireKind(Entry entry, Domain.Kind kind) {
    for (int x : entry.scope()) {
      if (variables.domain(x).kind() != kind) {
        throw entry
            .element()
            .mistake(
                "%s takes variables of TYPE %s, and %s is not one. Change it, or use a Custom table."
                    .formatted(typeOf(entry), AispaceWriter.typeOf(kind), name(x)));
      }
    }
  }

  private static long[] numbers(Entry entry, int count) {
    if (entry.arguments().size() != count) {
      throw wrongArguments(entry, count);
    }
    try {
      return entry.arguments().stream().mapToLong(Long::parseLong).toArray();
    } catch (NumberFormatException notInteger) {
      throw wrongArguments(entry, count);
    }
  }

  private static InputException wrongArguments(Entry entry, int count) {
    return entry
        .element()
        .mistake(
            "The ARGS of %s are %s, after any \"complement\", not \"%s\". Correct them."
                .formatted(
                    typeOf(entry),
                    List.of("nothing", "one integer", "two integers").get(count),
                    Source.brief(String.join(" ", entry.arguments()))));
  }

  private boolean isString(int x) {
    return variables.domain(x).kind() == Domain.Kind.SYMBOL;
  }

  private String name(int x) {
    return Source.brief(variables.name(x));
  }

  private static String typeOf(Entry entry) {
    return Source.brief(entry.element().attribute("TYPE"));
  }
}
