package arcwise.format.csp;

import java.util.ArrayList;
import java.util.List;

/** A name in the text, with its indices if they are plain numbers: {@code A} or {@code q[1,2]}. */
record Mention(String name, int start, int end) implements Span {
  static Mention at(Lexer lexer, Token first) {
    List<String> indices = new ArrayList<>();
    int end = first.end();
    Token token = lexer.after(first);
    while (token.kind() == Kind.OPEN_INDEX) {
      do {
        token = lexer.after(token);
        String sign = token.kind() == Kind.MINUS ? "-" : "";
        token = sign.isEmpty() ? token : lexer.after(token);
        indices.add(sign + token.text());
        token = lexer.after(token);
      } while (token.kind() == Kind.COMMA);
      if (!token.kind().closes()) {
        return new Mention(first.text() + "[", first.start(), first.end());
      }
      end = token.end();
      token = lexer.after(token);
    }
    String brackets = indices.isEmpty() ? "" : "[" + String.join(",", indices) + "]";
    return new Mention(first.text() + brackets, first.start(), end);
  }

  /** Where a word stands that is no label and no function; perhaps not in sets and rows. */
  static List<Mention> all(Outline outline, String name, boolean amongValues) {
    List<Mention> mentions = new ArrayList<>();
    Lexer lexer = outline.lexer();
    for (Outline.Sentence sentence : outline.sentences()) {
      boolean inSet = false;
      boolean inRows = false;
      for (Token token : outline.tokens(sentence)) {
        Kind next = lexer.after(token).kind();
        inSet = token.kind() == Kind.OPEN_SET || (inSet && token.kind() != Kind.CLOSE_SET);
        inRows |= next == Kind.OPEN && (token.is("allow") || token.is("forbid"));
        inRows |= token.start() == sentence.start() && token.is("relation") && next.isName();
        if (token.kind().isName()
            && next != Kind.OPEN
            && !(next == Kind.EQUAL && isHeading(sentence, token))
            && !isLabel(outline, token, next)
            && (amongValues || !(inSet || inRows))
            && at(lexer, token).name().equals(name)) {
          mentions.add(at(lexer, token));
        }
      }
    }
    return mentions;
  }

  /** As the C of {@code C = {A < B}} is. */
  private static boolean isHeading(Outline.Sentence sentence, Token token) {
    return token.start() == sentence.start()
        && sentence.parts().stream().allMatch(part -> part.start() > token.start());
  }

  private static boolean isLabel(Outline outline, Token token, Kind next) {
    return next == Kind.COLON
        && outline
            .parts()
            .map(Outline.Part::statement)
            .anyMatch(part -> part instanceof Statement.Labelled && part.start() == token.start());
  }
}
