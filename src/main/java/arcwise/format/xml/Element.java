package arcwise.format.xml;

import arcwise.format.draft.Source;
import arcwise.network.InputException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element of a file that has been parsed. */
public final class Element {
  private static final int MOST_ATTRIBUTES = 1_000;

  private final XmlParser parser;
  private final int index;
  private final String name;
  private @Nullable Map<String, Text> attributes;

  Element(XmlParser parser, int index) {
    this.parser = parser;
    this.index = index;
    name = parser.markup.name(offset() + 1);
  }

  public String name() {
    return name;
  }

  /** Its name for a message: {@code <list>}. */
  public String tag() {
    return "<" + Source.brief(name) + ">";
  }

  public int offset() {
    return parser.field(index, XmlParser.START);
  }

  public InputException mistake(String message) {
    return parser.source.mistake(offset(), message);
  }

  public void warn(String message) {
    parser.source.warn(offset(), message);
  }

  public Map<String, Text> attributes() {
    if (attributes == null) {
      Map<String, Text> found = new LinkedHashMap<>();
      parser.markup.attributes(
          offset(),
          (key, from, to) -> {
            if (found.put(key, Text.of(parser, from, to)) != null) {
              throw mistake("The attribute " + Source.brief(key) + " is given twice. Keep one.");
            }
            parser.source.requireWithin(from, found.size(), MOST_ATTRIBUTES, "attributes in a tag");
          });
      attributes = found;
    }
    return attributes;
  }

  /** The value of an attribute, whose name is in any case; empty if there is none. */
  public String attribute(String key) {
    for (Map.Entry<String, Text> attribute : attributes().entrySet()) {
      if (attribute.getKey().equalsIgnoreCase(key)) {
        return attribute.getValue().value();
      }
    }
    return "";
  }

  public boolean hasChildren() {
    return parser.field(index, XmlParser.NEXT) > index + 1;
  }

  public int childCount() {
    int count = 0;
    int end = parser.field(index, XmlParser.NEXT);
    for (int child = index + 1; child < end; child = parser.field(child, XmlParser.NEXT)) {
      count++;
    }
    return count;
  }

  /** Refuses a child that it may not have. */
  public InputException unsupported(Element child) {
    return child.mistake("%s is not supported inside %s. Remove it.".formatted(child.tag(), tag()));
  }

  /** The elements directly inside it, made as they are asked for. There must be no loose text. */
  public Iterable<Element> children() {
    int end = parser.field(index, XmlParser.NEXT);
    int at = parser.field(index, XmlParser.CONTENT);
    for (int child = index + 1; child < end; child = parser.field(child, XmlParser.NEXT)) {
      requireNoText(at, parser.field(child, XmlParser.START));
      at = endOf(child);
    }
    requireNoText(at, parser.field(index, XmlParser.CONTENT_END));
    return () ->
        Stream.iterate(
                index + 1, child -> child < end, child -> parser.field(child, XmlParser.NEXT))
            .map(child -> new Element(parser, child))
            .iterator();
  }

  private int endOf(int element) {
    String file = parser.source.text();
    int contentEnd = parser.field(element, XmlParser.CONTENT_END);
    boolean closesItself = file.charAt(parser.field(element, XmlParser.CONTENT) - 2) == '/';
    return closesItself ? contentEnd : file.indexOf('>', contentEnd) + 1;
  }

  private void requireNoText(int from, int to) {
    int at = parser.markup.skipMisc(from);
    if (at < to) {
      Text loose = Text.of(parser, at, to);
      throw parser.source.mistake(
          at,
          "%s holds elements, not text such as \"%s\". Put it in one, or remove it."
              .formatted(tag(), Source.brief(loose.value())));
    }
  }

  /** What it holds, which must be only text. */
  public Text text() {
    if (hasChildren()) {
      throw unsupported(new Element(parser, index + 1));
    }
    return Text.of(
        parser, parser.field(index, XmlParser.CONTENT), parser.field(index, XmlParser.CONTENT_END));
  }
}
