package arcwise.format.csp;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * In a typeset text, reads {@code x_i} under a forall, or {@code x_1} of an array, as an element.
 */
final class Subscripts {
  private final Tokens tokens;
  private final Names names;

  Subscripts(Tokens tokens, Names names) {
    this.tokens = tokens;
    this.names = names;
  }

  /** The element that a word stands for, or null if it is a name of its own. */
  Syntax.@Nullable Name split(Token word) {
    String text = word.text();
    if (!names.isTypeset() || word.kind() != Kind.NAME || !names.isNew(text)) {
      return null;
    }
    int digits = Folding.numberStart(text);
    if (digits < text.length()
        && text.length() - digits < 10
        && names.get(text.substring(0, digits)) instanceof Names.Array array) {
      String number = text.substring(digits);
      // x_{12} of a grid is row 1, column 2.
      boolean oneEach = array.dimensions() > 1 && array.dimensions() == number.length();
      return element(word, digits, oneEach ? letters(number) : List.of(number));
    }
    int bar = text.lastIndexOf('_');
    String subscript = text.substring(bar + 1);
    if (bar <= 0 || subscript.isEmpty()) {
      return null;
    }
    if (tokens.isIndex(subscript) || names.get(subscript) instanceof Names.Fixed) {
      return element(word, bar, List.of(subscript));
    }
    List<String> letters = letters(subscript);
    return letters.stream().allMatch(tokens::isIndex) ? element(word, bar, letters) : null;
  }

  private static List<String> letters(String text) {
    return text.codePoints().mapToObj(Character::toString).toList();
  }

  private static Syntax.Name element(Token word, int stemLength, List<String> indices) {
    List<Syntax.Extent> extents =
        indices.stream().map(index -> new Syntax.Extent(index(index, word), null)).toList();
    return new Syntax.Name(word.text().substring(0, stemLength), extents, word.start(), word.end());
  }

  private static Syntax index(String text, Span span) {
    return Folding.numberStart(text) == 0
        ? new Syntax.Numeral(Long.parseLong(text), span.start(), span.end())
        : new Syntax.Name(text, List.of(), span.start(), span.end());
  }
}
