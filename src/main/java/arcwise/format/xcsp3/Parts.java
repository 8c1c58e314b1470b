package arcwise.format.xcsp3;

import arcwise.format.draft.Source;
import arcwise.format.xml.Element;
import arcwise.format.xml.Text;
import arcwise.network.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A constraint's element taken apart, once, however many times a group or a slide uses it. */
final class Parts {
  /** A child element with its text. */
  record Part(Element element, Text text) {}

  private static final int MOST_CHILDREN = 1_001;
  private static final Set<String> DESCRIPTIVE = Set.of("id", "class", "note");
  static final Pattern PARAMETER = Pattern.compile("%([0-9]{1,8})");

  /** For each constraint that is read, its children. The first may be left implicit. */
  private static final Map<String, List<String>> CHILDREN =
      Map.ofEntries(
          Map.entry("intension", List.of("function")),
          Map.entry("extension", List.of("list", "supports", "conflicts")),
          Map.entry("allDifferent", List.of("list", "matrix", "except")),
          Map.entry("allEqual", List.of("list", "except")),
          Map.entry("ordered", List.of("list", "lengths", "operator")),
          Map.entry("sum", List.of("list", "coeffs", "condition")),
          Map.entry("count", List.of("list", "values", "condition")),
          Map.entry("cardinality", List.of("list", "values", "occurs")),
          Map.entry("nValues", List.of("list", "except", "condition")),
          Map.entry("element", List.of("list", "matrix", "index", "value", "condition")),
          Map.entry("minimum", List.of("list", "condition")),
          Map.entry("maximum", List.of("list", "condition")),
          Map.entry("instantiation", List.of("list", "values")),
          Map.entry("clause", List.of("list")));

  /** The attributes that have a meaning, by constraint and child. */
  private static final Map<String, List<String>> ATTRIBUTES =
      Map.of(
          "ordered", List.of("case"),
          "cardinality values", List.of("closed"),
          "element list", List.of("startIndex"),
          "element index", List.of("rank"),
          "element matrix", List.of("startRowIndex", "startColIndex"));

  private final Element element;
  private final Map<String, List<Part>> children = new HashMap<>();
  private int parameters;
  private boolean takesRest;

  Parts(Element element) {
    this.element = element;
    List<String> known = CHILDREN.get(element.name());
    if (known == null) {
      throw element.mistake(
          "The constraint %s is not supported. Restate it with <extension> or <intension>."
              .formatted(element.tag()));
    }
    allowAttributes(element, ATTRIBUTES.getOrDefault(element.name(), List.of()));
    if (!element.hasChildren()) {
      add(known.get(0), element);
      return;
    }
    // A thousand lists make all the pairs that a network may have.
    if (element.name().equals("allDifferent") && element.childCount() > MOST_CHILDREN) {
      throw element.mistake(Limits.passed(Limits.CONSTRAINTS, "constraints"));
    }
    for (Element child : element.children()) {
      boolean repeats = element.name().equals("allDifferent") && child.name().equals("list");
      if (!known.contains(child.name()) || (has(child.name()) && !repeats)) {
        throw child.mistake(
            "%s%s is not supported inside %s. Remove it, or restate the constraint."
                .formatted(has(child.name()) ? "A second " : "", child.tag(), element.tag()));
      }
      allowAttributes(
          child, ATTRIBUTES.getOrDefault(element.name() + " " + child.name(), List.of()));
      add(child.name(), child);
    }
  }

  /** Refuses any attribute that could change the meaning, other than those given. */
  static void allowAttributes(Element element, List<String> allowed) {
    for (String name : element.attributes().keySet()) {
      boolean isXml = name.startsWith("xmlns") || name.startsWith("xsi:");
      if (!DESCRIPTIVE.contains(name) && !allowed.contains(name) && !isXml) {
        throw element.mistake(
            "The attribute %s=\"%s\" is not supported on %s. Remove it, or restate this part."
                .formatted(
                    Source.brief(name), Source.brief(element.attribute(name)), element.tag()));
      }
    }
  }

  private void add(String name, Element child) {
    Text text = child.text();
    children.computeIfAbsent(name, first -> new ArrayList<>()).add(new Part(child, text));
    takesRest |= text.value().contains("%...");
    for (Matcher found = PARAMETER.matcher(text.value()); found.find(); ) {
      parameters = Math.max(parameters, Integer.parseInt(found.group(1)) + 1);
    }
  }

  Element element() {
    return element;
  }

  /** How many numbered parameters it takes. Any further arguments go to {@code %...}. */
  int parameters() {
    return parameters;
  }

  boolean takesRest() {
    return takesRest;
  }

  boolean has(String name) {
    return children.containsKey(name);
  }

  List<Part> all(String name) {
    return children.getOrDefault(name, List.of());
  }

  Part get(String name) {
    Part part = find(name);
    if (part == null) {
      throw element.mistake("%s needs a <%s>. Add one.".formatted(element.tag(), name));
    }
    return part;
  }

  @Nullable Part find(String name) {
    return has(name) ? all(name).get(0) : null;
  }

  /** The name of the one child that it has, of two that exclude each other. */
  String either(String first, String second) {
    if (Stream.of(first, second).filter(this::has).count() != 1) {
      throw element.mistake(
          "%s needs either a <%s> or a <%s>. Give it one of them."
              .formatted(element.tag(), first, second));
    }
    return has(first) ? first : second;
  }

  /** The value of an attribute that is an integer. */
  static int integer(Element element, String attribute, int otherwise, int least) {
    String value = element.attribute(attribute);
    if (value.isEmpty()) {
      return otherwise;
    }
    if (!value.matches("[-+]?[0-9]{1,9}") || Integer.parseInt(value) < least) {
      throw element.mistake(
          "%s must be %s integer, not \"%s\"."
              .formatted(attribute, least > 0 ? "a positive" : "an", Source.brief(value)));
    }
    return Integer.parseInt(value);
  }

  /** The value of an attribute that is true or false. */
  static boolean flag(Element element, String attribute) {
    String value = element.attribute(attribute);
    if (!value.matches("(?i)|true|false")) {
      throw element.mistake(
          "%s must be true or false, not \"%s\".".formatted(attribute, Source.brief(value)));
    }
    return value.equalsIgnoreCase("true");
  }
}
