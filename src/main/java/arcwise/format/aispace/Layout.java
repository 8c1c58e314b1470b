package arcwise.format.aispace;

import arcwise.format.Document;
import arcwise.format.csp.Script;
import arcwise.format.csp.Writing;
import arcwise.format.draft.Source;
import arcwise.format.xml.Element;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The positions in an AIspace file. Those that coincide are left to the automatic layout. */
final class Layout {
  private static final String NUMBER =
      "\\s*+([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d++)?)\\s*+";
  private static final Pattern POSITION =
      Pattern.compile("(?i)\\s*+position\\s*+=\\s*+\\(" + NUMBER + "," + NUMBER + "\\)\\s*+");
  private static final double FARTHEST = 1e9;

  private final Map<Integer, Document.Point> variables = new TreeMap<>();
  private final Map<Integer, Document.Point> boxes = new TreeMap<>();

  void variable(int x, Element property) {
    read(property, x, variables);
  }

  void box(int c, Element property) {
    read(property, c, boxes);
  }

  private static void read(Element property, int index, Map<Integer, Document.Point> points) {
    Matcher position = POSITION.matcher(property.text().value());
    if (position.matches()) {
      double x = Double.parseDouble(position.group(1));
      double y = Double.parseDouble(position.group(2));
      if (Math.abs(x) < FARTHEST && Math.abs(y) < FARTHEST) {
        points.put(index, new Document.Point((int) Math.round(x), (int) Math.round(y)));
        return;
      }
    }
    skip(property);
  }

  static void skip(Element property) {
    String text = Source.brief(property.text().value());
    if (!text.isEmpty()) {
      property.warn("The property \"" + text + "\" is no position of a node, and is not used.");
    }
  }

  /** Writes the positions, from an origin at the top left. */
  void write(Script script, Writing writing) {
    Map<Document.Point, Integer> crowd = new HashMap<>();
    variables.values().forEach(point -> crowd.merge(point, 1, Integer::sum));
    // A variable keeps its place if only a box is on top of it.
    variables.values().removeIf(point -> crowd.getOrDefault(point, 0) > 1);
    boxes.values().forEach(point -> crowd.merge(point, 1, Integer::sum));
    boxes.values().removeIf(point -> variables.isEmpty() || crowd.getOrDefault(point, 0) > 1);
    int left = variables.values().stream().mapToInt(Document.Point::x).min().orElse(0);
    int top = variables.values().stream().mapToInt(Document.Point::y).min().orElse(0);
    variables.forEach((x, point) -> script.position(writing.name(x), moved(point, left, top)));
    boxes.forEach((c, point) -> script.position("constraint " + (c + 1), moved(point, left, top)));
  }

  private static Document.Point moved(Document.Point point, int left, int top) {
    return new Document.Point(point.x() - left, point.y() - top);
  }
}
