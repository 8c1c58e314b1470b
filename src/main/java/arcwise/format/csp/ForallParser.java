package arcwise.format.csp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses the indices and the condition of a forall, which may stand before its body or after. */
final class ForallParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final List<Statement.Binder> binders = new ArrayList<>();
  private @Nullable Syntax where;

  ForallParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  Statement leading(Supplier<List<Statement>> list) {
    int start = tokens.peek().start();
    boolean comma = head(false);
    if (tokens.atDot()) {
      tokens.take();
    } else if (!comma && !tokens.ahead().startsForall(tokens.peek()) && !tokens.atWideGap()) {
      tokens.colon("a colon and then a constraint");
    }
    return whole(list.get(), start);
  }

  /** {@code x[i] > 0 for all i in 1..n}. */
  Statement trailing(Statement body) {
    head(true);
    return whole(List.of(body), body.start());
  }

  private Statement whole(List<Statement> body, int start) {
    tokens.ascend(binders.size());
    return new Statement.Forall(binders, where, body, start, tokens.last().end());
  }

  /** Reads up to the body, and says whether a comma stands for the colon. */
  private boolean head(boolean trailing) {
    if (tokens.take().is("for") && tokens.ahead().isQuantifier(tokens.peek())) {
      tokens.take();
    }
    boolean comma;
    do {
      bind();
      comma = tokens.comma();
    } while (comma && atBinder());
    if (tokens.peekPastLine().kind() == Kind.WHERE) {
      tokens.skipLine();
    }
    if (acceptWhere() || (comma && (trailing || colonFollows()))) {
      where = expressions.expression();
      return !trailing && tokens.comma();
    }
    return comma;
  }

  private boolean acceptWhere() {
    if (tokens.peek().is("such") && tokens.after(tokens.peek()).is("that")) {
      tokens.take();
    } else if (!tokens.at(Kind.WHERE) && !tokens.peek().is("with") && !tokens.peek().is("if")) {
      return false;
    }
    tokens.take();
    return true;
  }

  private boolean atBinder() {
    Token token = tokens.peek();
    while (token.kind().isName() && tokens.after(token).kind() == Kind.COMMA) {
      token = tokens.after(tokens.after(token));
      token = token.kind() == Kind.NEWLINE ? tokens.after(token) : token;
    }
    return token.kind().isName()
        && tokens.after(token).kind() == Kind.IN
        && expressions.subscripts().split(token) == null;
  }

  private boolean colonFollows() {
    Token token = tokens.peek();
    while (token.kind() != Kind.COLON
        && !token.kind().endsStatement()
        && !tokens.ahead().startsForall(token)) {
      token = tokens.after(token);
    }
    return token.kind() == Kind.COLON;
  }

  private void bind() {
    List<Token> indices = new ArrayList<>();
    do {
      indices.add(tokens.expectName("an index, as in forall i in 1..4"));
      tokens.descend(tokens.last());
    } while (tokens.comma());
    if (!tokens.accept(Kind.EQUAL)) {
      if (!tokens.at(Kind.IN) || tokens.peek().text().equals(Token.NOT_IN)) {
        throw tokens.unexpected("\"in\" and a set");
      }
      tokens.take();
    }
    Syntax.Values set = expressions.set();
    indices.forEach(index -> binders.add(new Statement.Binder(index, set)));
  }
}
