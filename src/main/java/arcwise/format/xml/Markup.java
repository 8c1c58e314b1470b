package arcwise.format.xml;

import arcwise.format.draft.Source;
import arcwise.network.InputException;
import java.util.HashSet;
import java.util.Set;

/** Steps over the pieces of XML: tags, comments, and what comes before the first element. */
final class Markup {
  /** Is told an attribute's name, and the offsets of its value. */
  interface Attributes {
    void accept(String name, int from, int to);
  }

  private final Source source;
  private final String text;
  private final Set<String> entities = new HashSet<>();

  Markup(Source source) {
    this.source = source;
    text = source.text();
  }

  static boolean isSpace(char c) {
    return c <= ' ' || Character.isSpaceChar(c);
  }

  static boolean opensTag(String text, int at) {
    return text.startsWith("<", at)
        && at + 1 < text.length()
        && (Character.isLetter(text.charAt(at + 1)) || text.charAt(at + 1) == '_');
  }

  private char charAt(int at) {
    return at < text.length() ? text.charAt(at) : '<';
  }

  private int skipSpace(int from) {
    int at = from;
    while (isSpace(charAt(at))) {
      at++;
    }
    return at;
  }

  String name(int from) {
    int at = from;
    while (Character.isLetterOrDigit(charAt(at)) || "_-.:".indexOf(charAt(at)) >= 0) {
      at++;
    }
    return text.substring(Math.min(from, text.length()), Math.min(at, text.length()));
  }

  /** The offset of the first element. */
  int skipProlog() {
    int at = skipMisc(0);
    if (text.regionMatches(true, at, "<!DOCTYPE", 0, "<!DOCTYPE".length())) {
      at = skipMisc(skipDoctype(at));
    }
    if (!opensTag(text, at)) {
      throw source.mistake(at, "Expected an element here, such as <CSPIF> or <instance>.");
    }
    return at;
  }

  /** Passes spaces, comments and processing instructions. */
  int skipMisc(int from) {
    int at = skipSpace(from);
    while (text.startsWith("<!--", at) || text.startsWith("<?", at)) {
      at = skipSpace(skipAside(at));
    }
    return at;
  }

  /** Passes one comment, processing instruction or CDATA section, if one starts here. */
  int skipAside(int at) {
    if (text.startsWith("<!--", at)) {
      return past(at, 4, "-->");
    }
    if (text.startsWith("<![CDATA[", at)) {
      return past(at, 9, "]]>");
    }
    return text.startsWith("<?", at) ? past(at, 2, "?>") : at;
  }

  private int past(int start, int opening, String closing) {
    int end = text.indexOf(closing, start + opening);
    if (end < 0) {
      throw neverClosed(start, closing);
    }
    return end + closing.length();
  }

  private InputException neverClosed(int start, String closing) {
    return source.mistake(
        start, "This is never closed. Add " + closing + ", or check that the file is whole.");
  }

  private int skipDoctype(int start) {
    int depth = 0;
    int entity = -1; // where the declaration in hand starts, if it is of an entity
    for (int at = start; at < text.length(); ) {
      char c = text.charAt(at);
      int after = c == '"' || c == '\'' ? past(at, 1, String.valueOf(c)) : skipAside(at);
      if (after > at) {
        at = after;
        continue;
      }
      if (c == '<') {
        depth++;
        entity = text.regionMatches(true, at, "<!ENTITY", 0, "<!ENTITY".length()) ? at : -1;
      } else if (c == '>' && --depth == 0) {
        return at + 1;
      }
      if (entity >= 0 && (text.startsWith("SYSTEM", at) || text.startsWith("PUBLIC", at))) {
        throw source.mistake(
            entity, "An external entity is never read. Put its text in the file, and remove this.");
      }
      if (entity == at) {
        entities.add(name(skipSpace(at + "<!ENTITY".length())));
      }
      at++;
    }
    throw neverClosed(start, ">");
  }

  /** Whether the file declares an entity of this name. */
  boolean declares(String entity) {
    return entities.contains(entity);
  }

  /** Reads the attributes of the tag at an offset, and returns the offset after the tag. */
  int attributes(int start, Attributes each) {
    int at = skipSpace(start + 1 + name(start + 1).length());
    while (charAt(at) != '>' && !text.startsWith("/>", at)) {
      String name = name(at);
      int equals = skipSpace(at + name.length());
      if (name.isEmpty() || charAt(equals) != '=') {
        throw at >= text.length() || charAt(at) == '<'
            ? neverClosed(start, ">")
            : source.mistake(at, "Expected an attribute, as in name=\"value\", or the tag's >.");
      }
      int from = skipSpace(equals + 1);
      char quote = charAt(from);
      if (quote == '"' || quote == '\'') {
        at = past(from, 1, String.valueOf(quote));
        each.accept(name, from + 1, at - 1);
      } else {
        at = from;
        while (!isSpace(charAt(at)) && "<>".indexOf(charAt(at)) < 0 && !text.startsWith("/>", at)) {
          at++;
        }
        each.accept(name, from, at);
      }
      at = skipSpace(at);
    }
    return at + (charAt(at) == '>' ? 1 : 2);
  }

  int endOfClosingTag(int start, String name) {
    int end = skipSpace(start + 2 + name.length());
    if (charAt(end) != '>') {
      throw neverClosed(start, ">");
    }
    return end + 1;
  }
}
