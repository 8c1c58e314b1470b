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
}
