package arcwise.format.aispace;

import arcwise.format.draft.Source;
import arcwise.format.xml.Element;
import arcwise.network.Domain;
import arcwise.network.Limits;
import arcwise.network.Network;
import arcwise.network.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The variables of an AIspace file. */
final class Variables {
  private static final int LONGEST_WORD = 1_000;

  private final Source source;
  private final List<Variable> variables = new ArrayList<>();
  private final List<List<String>> fileOrders = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private final Map<List<String>, Domain> symbolic = new HashMap<>();

  Variables(Source source) {
    this.source = source;
  }

  void add(Element element, Layout layout) {
    source.requireWithin(element.offset(), count() + 1L, Limits.VARIABLES, "variables");
    Domain.Kind kind = kind(element);
    String name = "";
    Set<String> values = new LinkedHashSet<>();
    for (Element child : element.children()) {
      switch (Tags.of(child)) {
        case "NAME" -> {
          if (!name.isEmpty()) {
            throw child.mistake("This variable has two names. Keep one.");
          }
          name = word(child);
        }
        case "PROPERTY" -> layout.variable(count(), child);
        case "VALUE" -> {
          if (!values.add(value(child, kind))) {
            child.warn("This value is listed twice, and counts once.");
          }
        }
        default -> throw element.unsupported(child);
      }
    }
    if (name.isEmpty()) {
      throw element.mistake("This variable has no name. Give it a <NAME>.");
    }
    if (indices.putIfAbsent(name, count()) != null) {
      throw element.mistake(
          "There are two variables named " + Source.brief(name) + ". Rename one.");
    }
    fileOrders.add(List.copyOf(values));
    variables.add(new Variable(name, domain(kind, fileOrders.get(count()))));
  }

  private static Domain.Kind kind(Element variable) {
    String type = variable.attribute("TYPE");
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "integer" -> Domain.Kind.INTEGER;
      case "string" -> Domain.Kind.SYMBOL;
      case "boolean" -> Domain.Kind.BOOLEAN;
      default ->
          throw variable.mistake(
              "Variables of TYPE \"%s\" are not supported. Use Integer, String or Boolean."
                  .formatted(Source.brief(type)));
    };
  }

  private String word(Element element) {
    String word = Tags.word(element);
    source.requireWithin(
        element.offset(), word.length(), LONGEST_WORD, "characters in a name or value");
    return word;
  }

  private String value(Element element, Domain.Kind kind) {
    String text = word(element);
    if (kind == Domain.Kind.SYMBOL) {
      return text;
    }
    if (kind == Domain.Kind.BOOLEAN) {
      return switch (text.strip().toLowerCase(Locale.ROOT)) {
        case "true", "t" -> "true";
        case "false", "f" -> "false";
        default ->
            throw element.mistake(
                "\"%s\" is not a Boolean. Write true or false.".formatted(Source.brief(text)));
      };
    }
    try {
      return Long.toString(Long.parseLong(text.strip()));
    } catch (NumberFormatException notInteger) {
      throw element.mistake(
          "\"%s\" is not an integer of 64 bits. Change it, or make the variable's TYPE String."
              .formatted(Source.brief(text)));
    }
  }

  private Domain domain(Domain.Kind kind, List<String> values) {
    return switch (kind) {
      case SYMBOL -> symbolic.computeIfAbsent(values, Domain::symbols);
      case BOOLEAN -> Domain.booleans(values.contains("false"), values.contains("true"));
      case INTEGER ->
          Domain.integers(
              values.stream().map(Long::valueOf).map(n -> new Domain.Range(n, n)).toList());
    };
  }

  int count() {
    return variables.size();
  }

  Network network() {
    return new Network(variables, List.of());
  }

  String name(int x) {
    return variables.get(x).name();
  }

  Domain domain(int x) {
    return variables.get(x).domain();
  }

  /** A variable's values in the order of the file, which is the order of its tables. */
  List<String> fileOrder(int x) {
    return fileOrders.get(x);
  }

  int indexOf(Element given) {
    String name = Tags.word(given);
    Integer x = indices.get(name);
    if (x == null) {
      throw given.mistake(
          "%s is not declared. Add a <VARIABLE> of that name, or correct it."
              .formatted(name.isEmpty() ? "An empty name" : Source.brief(name)));
    }
    return x;
  }

  /** Whether all the values are among {@code width} consecutive integers. */
  boolean liesWithin(long width) {
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    for (Variable variable : variables) {
      Domain domain = variable.domain();
      if (domain.kind() != Domain.Kind.INTEGER || domain.size() == 0) {
        return false;
      }
      low = Math.min(low, domain.code(0));
      high = Math.max(high, domain.code(domain.size() - 1));
    }
    return high - low >= 0 && high - low < width;
  }
}
