package arcwise.format.aispace;

import arcwise.format.csp.Script;
import arcwise.format.xml.Element;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A constraint as the applet wrote it.
 *
 * @param type in lower case
 * @param arguments the words of its ARGS, after any {@code complement}
 */
record Entry(
    Element element,
    String type,
    String label,
    List<Integer> scope,
    boolean complement,
    List<String> arguments,
    @Nullable Element table) {
  private static final int MOST_ARGUMENTS = 8;

  static Entry read(Element element, Variables variables, Layout layout, int index) {
    String label = "";
    List<Integer> scope = new ArrayList<>();
    List<String> words = List.of();
    Element table = null;
    Set<String> seen = new HashSet<>();
    for (Element child : element.children()) {
      String tag = Tags.of(child);
      if (!seen.add(tag) && !tag.equals("GIVEN") && !tag.equals("PROPERTY")) {
        throw child.mistake("This constraint has " + child.tag() + " twice. Keep one.");
      }
      switch (tag) {
        case "CUSTOMNAME" -> label = Script.oneLine(child.text().value());
        case "GIVEN" -> scope.add(variables.indexOf(child));
        case "TABLE" -> table = child;
        case "PROPERTY" -> layout.box(index, child);
        case "ARGS" -> {
          String text = child.text().value().strip();
          words = text.isEmpty() ? List.of() : List.of(text.split("[\\s,]+", MOST_ARGUMENTS));
        }
        default -> throw element.unsupported(child);
      }
    }
    boolean complement = !words.isEmpty() && words.get(0).equalsIgnoreCase("complement");
    return new Entry(
        element,
        element.attribute("TYPE").toLowerCase(Locale.ROOT),
        label,
        scope,
        complement,
        words.subList(complement ? 1 : 0, words.size()),
        table);
  }
}
