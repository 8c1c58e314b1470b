package arcwise.format.csp;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Gives a typeset name its plain spelling: {@code x_1}, {@code x₁} and {@code 𝑥1} are all x1. */
final class Folding {
  private static final Pattern NUMBERED = Pattern.compile("(?<=\\p{L})_(?=\\d+'*$)");

  private Folding() {}

  static boolean isSubscript(int c) {
    return (c >= '₀' && c <= '₉') || (c >= 'ₐ' && c <= 'ₜ') || (c >= 'ᵢ' && c <= 'ᵥ') || c == 'ⱼ';
  }

  /** Mathematical, full-width and subscript letters, and a PDF's ligatures. */
  static boolean isStyled(int c) {
    return (c >= 0x1d400 && c <= 0x1d7ff)
        || (c >= 'ℂ' && c <= 'ⅉ')
        || (c >= '０' && c <= 'ｚ')
        || (c >= 'ﬀ' && c <= 'ﬆ')
        || isSubscript(c);
  }

  static String plain(String name) {
    StringBuilder plain = new StringBuilder();
    boolean lowered = false;
    for (int c : name.codePoints().toArray()) {
      if (isSubscript(c) && !lowered) {
        plain.append('_');
      }
      lowered = isSubscript(c) || c == '_';
      String letter = Character.toString(c);
      plain.append(isStyled(c) ? Normalizer.normalize(letter, Normalizer.Form.NFKC) : letter);
    }
    return NUMBERED.matcher(plain).replaceFirst("");
  }

  /** Where the digits at the end of a name start: at its length if there are none. */
  static int numberStart(String name) {
    int start = name.length();
    while (start > 0 && name.charAt(start - 1) >= '0' && name.charAt(start - 1) <= '9') {
      start--;
    }
    return start;
  }
}
