package arcwise.format.xml;

import arcwise.format.draft.Source;
import arcwise.network.InputException;
import arcwise.network.Limits;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/**
 * Finds the elements of a file. Only their offsets are kept, so that a file of millions of tiny
 * elements takes little room.
 */
public final class XmlParser {
  // The fields of an element in the table.
  static final int START = 0;
  static final int CONTENT = 1;
  static final int CONTENT_END = 2;
  static final int NEXT = 3; // the first element that is not inside it
  private static final int FIELDS = 4;

  final Source source;
  final Markup markup;
  private final String text;
  private int[] table = new int[64 * FIELDS];
  private int count;
  private int at;
  private Set<String> rawTags = Set.of();
  private boolean lenient;

  /** Reads up to the first element. */
  public XmlParser(Source source) {
    this.source = source;
    text = source.text();
    markup = new Markup(source);
    at = markup.skipProlog();
  }

  /** Whether a text starts as XML does, and as no network of ours can. */
  public static boolean isXml(String text) {
    int first = 0;
    while (first < text.length() && Markup.isSpace(text.charAt(first))) {
      first++;
    }
    return text.startsWith("<?", first)
        || text.startsWith("<!", first)
        || Markup.opensTag(text, first);
  }

  /** The name of the outermost element. */
  public String rootName() {
    return markup.name(at + 1);
  }

  public int rootOffset() {
    return at;
  }

  /** Reads the file as XML. */
  public Element strictly() {
    element(1);
    int rest = markup.skipMisc(at);
    if (rest < text.length()) {
      throw source.mistake(
          rest, "There is more after the closing tag. Keep one network in a file.");
    }
    return new Element(this, 0);
  }

  /**
   * Reads a file from a program that escapes nothing. Tags are in any case, and a bare ampersand is
   * itself.
   *
   * @param rawTags the elements that hold only text, even if it has a {@code <}, in upper case
   */
  public Element leniently(Set<String> rawTags) {
    this.rawTags = rawTags;
    lenient = true;
    return strictly();
  }

  boolean isLenient() {
    return lenient;
  }

  int field(int element, int field) {
    return table[element * FIELDS + field];
  }

  private void element(int depth) {
    int start = at;
    if (depth > Limits.NESTING) {
      throw source.mistake(
          start, "This is nested deeper than the limit of %d.".formatted(Limits.NESTING));
    }
    int row = count++ * FIELDS;
    if (row == table.length) {
      table = Arrays.copyOf(table, 2 * row);
    }
    String name = markup.name(start + 1);
    int content = markup.attributes(start, (key, from, to) -> {});
    at = content;
    int contentEnd = content;
    if (text.charAt(content - 2) != '/') {
      boolean raw = lenient && rawTags.contains(name.toUpperCase(Locale.ROOT));
      contentEnd = content(name, start, raw, depth);
    }
    table[row + START] = start;
    table[row + CONTENT] = content;
    table[row + CONTENT_END] = contentEnd;
    table[row + NEXT] = count;
  }

  /** Reads past the closing tag, and returns where that starts. */
  private int content(String name, int start, boolean raw, int depth) {
    while (true) {
      int open = text.indexOf('<', at);
      if (open < 0) {
        throw neverClosed(name, start);
      }
      at = markup.skipAside(open);
      if (at > open) {
        continue;
      }
      boolean closes = text.startsWith("</", open);
      String found = markup.name(open + (closes ? 2 : 1));
      if (closes && (lenient ? found.equalsIgnoreCase(name) : found.equals(name))) {
        at = markup.endOfClosingTag(open, found);
        return open;
      } else if (raw
          && (closes || text.startsWith(">", open + 1 + found.length()))
          && rawTags.contains(found.toUpperCase(Locale.ROOT))) {
        throw neverClosed(name, start);
      } else if (raw) {
        at = open + 1;
      } else if (closes) {
        throw source.mistake(
            open,
            "Expected </%s> for line %d, not </%s>."
                .formatted(Source.brief(name), source.place(start).line(), Source.brief(found)));
      } else if (Markup.opensTag(text, open)) {
        element(depth + 1);
      } else {
        throw source.mistake(open, "This < starts no tag. Write &lt; for the sign.");
      }
    }
  }

  private InputException neverClosed(String name, int start) {
    return source.mistake(
        start,
        "<%1$s> is never closed. Add </%1$s>, or check that the file is whole."
            .formatted(Source.brief(name)));
  }
}
