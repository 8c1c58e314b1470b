package arcwise.format.xml;

import arcwise.network.InputException;
import arcwise.network.Limits;
import arcwise.network.Place;

/** An XML file in the making. It is kept small enough to be read back. */
public final class XmlText {
  private final StringBuilder text = new StringBuilder();
  private long bytes;
  private int depth;
  private Place place = new Place(1, 1);
  private String subject = "the variables";

  /** Whether XML can hold a character at all. */
  public static boolean isAllowed(int c) {
    return c == '\t'
        || c == '\n'
        || c == '\r'
        || (c >= ' ' && c < 0xd800)
        || (c >= 0xe000 && c <= 0xfffd)
        || (c >= 0x10000 && c <= Character.MAX_CODE_POINT);
  }

  /** Text for an element. Spaces at its ends are written as numbers, so that none is trimmed. */
  public static String escaped(String plain) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < plain.length(); i = plain.offsetByCodePoints(i, 1)) {
      int c = plain.codePointAt(i);
      boolean atAnEnd = i == 0 || i == plain.length() - 1;
      if (!isAllowed(c)) {
        escaped.append('\ufffd');
      } else if (c < ' ' || (atAnEnd && Markup.isSpace(plain.charAt(i)))) {
        escaped.append("&#").append(c).append(';');
      } else {
        escaped.append(
            c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : Character.toString(c));
      }
    }
    return escaped.toString();
  }

  /** An attribute with a space before it, or nothing if its value is empty. */
  public static String attribute(String name, String value) {
    return value.isEmpty()
        ? ""
        : " " + name + "=\"" + escaped(value).replace("\"", "&quot;") + "\"";
  }

  /** Says what is being written, for the message if there is no room for it. */
  public void about(String subject, Place place) {
    this.subject = subject;
    this.place = place;
  }

  public void open(String tag, String attributes) {
    line("<" + tag + attributes + ">");
    depth++;
  }

  public void close(String tag) {
    depth--;
    line("</" + tag + ">");
  }

  public void leaf(String tag, String attributes, String plain) {
    line("<" + tag + attributes + ">" + escaped(plain) + "</" + tag + ">");
  }

  /** The same, with a space on either side of the text. */
  public void padded(String tag, String attributes, String plain) {
    line("<" + tag + attributes + "> " + escaped(plain) + " </" + tag + ">");
  }

  private void line(String line) {
    bytes += 2L * depth + 1 + line.chars().map(c -> c < 0x80 ? 1 : c < 0x800 ? 2 : 3).sum();
    requireRoom(0);
    text.append("  ".repeat(depth)).append(line).append('\n');
  }

  /** Refuses to go on if so many more characters would not fit. */
  public void requireRoom(long more) {
    if (bytes + more > Limits.SOURCE_BYTES) {
      throw new InputException(
          place,
          "With %s, the file would pass the limit of %d MB. Make the network smaller, or save it as .csp."
              .formatted(subject, Limits.SOURCE_BYTES >> 20));
    }
  }

  public String text() {
    return text.toString();
  }
}
