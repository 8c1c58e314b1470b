package arcwise.format.aispace;

import arcwise.format.xml.Element;
import java.text.Normalizer;
import java.util.Locale;

/** What the readers of the applet's elements share. */
final class Tags {
  private Tags() {}

  static String of(Element element) {
    return element.name().toUpperCase(Locale.ROOT);
  }

  /** A name or a value as our language will hold it: on one line, with composed accents. */
  static String word(Element element) {
    String word = element.text().value();
    if (word.chars()
        .anyMatch(c -> c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029)) {
      word = word.replaceAll("\\R\\s*+", " ");
    }
    return Normalizer.normalize(word, Normalizer.Form.NFC);
  }
}
