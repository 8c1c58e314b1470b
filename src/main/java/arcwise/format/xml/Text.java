package arcwise.format.xml;

import arcwise.format.draft.Source;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The characters in an element or an attribute, each with its offset in the file. */
public final class Text {
  private static final Pattern REFERENCE =
      Pattern.compile("&(?:#([0-9]{1,7})|#[xX](\\p{XDigit}{1,6})|([\\p{L}_][\\w.:-]{0,200}+));");
  private static final Map<String, String> PREDEFINED =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

  private final String value;
  private final int start;
  private final int[] offsets; // empty if the characters are just those of the file

  private Text(String value, int start, int[] offsets) {
    this.value = value;
    this.start = start;
    this.offsets = offsets;
  }

  /** Decodes a stretch of the file, less the spaces at its ends and any comments. */
  static Text of(XmlParser parser, int from, int to) {
    String file = parser.source.text();
    int start = from;
    int end = to;
    while (start < end && Markup.isSpace(file.charAt(start))) {
      start++;
    }
    while (start < end && Markup.isSpace(file.charAt(end - 1))) {
      end--;
    }
    String raw = file.substring(start, end);
    if (raw.indexOf('&') < 0 && raw.indexOf('<') < 0) {
      return new Text(raw, start, new int[0]);
    }
    StringBuilder value = new StringBuilder();
    int[] offsets = new int[raw.length() + 1];
    Matcher reference = REFERENCE.matcher(file);
    for (int at = start; at < end; ) {
      int before = value.length();
      int next = file.charAt(at) == '<' ? Math.min(end, parser.markup.skipAside(at)) : at;
      if (next > at) {
        if (file.startsWith("<![CDATA[", at) && next >= at + "<![CDATA[]]>".length()) {
          value.append(file, at + "<![CDATA[".length(), next - "]]>".length());
        }
      } else if (file.charAt(at) == '&' && reference.region(at, end).lookingAt()) {
        value.append(resolve(parser, reference));
        next = reference.end();
      } else {
        value.append(file.charAt(next++));
      }
      for (int i = before; i < value.length(); i++) {
        offsets[i] = at + i - before;
      }
      at = next;
    }
    offsets[value.length()] = end;
    return new Text(value.toString(), start, offsets);
  }

  private static String resolve(XmlParser parser, Matcher reference) {
    String name = reference.group(3);
    if (name == null) {
      int code =
          reference.group(1) != null
              ? Integer.parseInt(reference.group(1))
              : Integer.parseInt(reference.group(2), 16);
      return XmlText.isAllowed(code) ? Character.toString(code) : reference.group();
    }
    String known = PREDEFINED.get(name);
    if (known == null && (!parser.isLenient() || parser.markup.declares(name))) {
      throw parser.source.mistake(
          reference.start(),
          "The entity &%s; is not resolved. Put its text in its place."
              .formatted(Source.brief(name)));
    }
    return known == null ? reference.group() : known;
  }

  public String value() {
    return value;
  }

  /** The offset in the file of the character at an index, or of the end. */
  public int offset(int index) {
    return offsets.length == 0 ? start + index : offsets[index];
  }
}
