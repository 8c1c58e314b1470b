package arcwise.export.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Text for Markdown, XML and file names, where it must never act as anything else. */
public final class Plain {
  private static final int LONGEST_STEM = 60;
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]");

  /** Signs of markup, what a renderer would make a link of, and what starts a block. */
  private static final Pattern MARKDOWN =
      Pattern.compile(
          "[\\\\`*_\\[\\]|#&~$^@]|<(?! )|:(?=//)|(?<=www)\\.|^[-+>=]|(?<=^\\d{1,9})[.)]");

  private Plain() {}

  /** On one line, with a space for each character that no file format can be trusted with. */
  public static String line(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  public static String markdown(String text) {
    return MARKDOWN.matcher(line(text).strip()).replaceAll("\\\\$0");
  }

  /** For an element's content or a quoted attribute. */
  public static String xml(String text) {
    return line(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** The start of a file's name: small letters, digits and hyphens, safe in any header. */
  public static String stem(String title) {
    String words =
        Normalizer.normalize(title, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", " ")
            .strip();
    String stem = words.substring(0, Math.min(words.length(), LONGEST_STEM)).strip();
    return stem.isEmpty() ? "network" : stem.replace(' ', '-');
  }
}
