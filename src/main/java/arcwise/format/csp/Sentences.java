package arcwise.format.csp;

import arcwise.network.InputException;
import java.util.List;

/** The statements of a text that is known to have no mistakes. */
record Sentences(Lexer lexer, List<Outline.Sentence> all) {
  /** Reads names as they are typed or, as {@link CspReader} does if that fails, folded. */
  static Sentences of(String text) {
    Typography.Plain plain = Typography.plain(text);
    try {
      return new Pass(text, plain).sentences();
    } catch (InputException asTyped) {
      return new Pass(text, new Typography.Plain(plain.text(), true, true)).sentences();
    }
  }
}
