package arcwise.format.csp;

import java.util.ArrayList;
import java.util.List;

/** Parses tables and relations, whose rows may run over many lines. */
final class TableParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final Names names;

  TableParser(Tokens tokens, ExpressionParser expressions, Names names) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.names = names;
  }

  Statement table() {
    Token word = tokens.take();
    List<Syntax> columns = expressions.arguments();
    Token verb = tokens.peekPastLine();
    if (!verb.is("allow") && !verb.is("forbid")) {
      throw tokens.unexpected("\"allow\" or \"forbid\", and then the rows");
    }
    tokens.skipLine();
    tokens.take();
    Statement.RowSource rows =
        tokens.peek().kind().isName() ? new Statement.RowsOf(tokens.take()) : rows();
    return new Statement.Tabular(
        columns, verb.is("allow"), rows, word.start(), tokens.last().end());
  }

  Statement relation() {
    Token word = tokens.take();
    Token name = tokens.expectName("a name for the relation");
    tokens.expect(Kind.EQUAL, "= and then the rows");
    Statement.Rows rows = rows();
    return new Statement.NamedRows(name, rows, word.start(), tokens.last().end());
  }

  private Statement.Rows rows() {
    boolean braced = tokens.accept(Kind.OPEN_SET);
    List<Syntax> cells = new ArrayList<>();
    int width = 0;
    while (advanceToRow()) {
      Token open = tokens.peek();
      int count = row(cells);
      if (width != 0 && count != width) {
        throw new Mistake(
            Span.of(open.start(), tokens.last().end()),
            "The first row has %d values and this one has %d. Give each row one for each variable."
                .formatted(width, count));
      }
      width = count;
    }
    if (braced) {
      tokens.expect(Kind.CLOSE_SET, "a row such as (1, 2), or }");
    } else if (!tokens.peek().kind().endsStatement()
        && !tokens.at(Kind.COMMA)
        && !tokens.atFullStop()
        && !tokens.ahead().startsForall(tokens.peek())) {
      throw tokens.unexpected("a row in parentheses, such as (1, 2)");
    }
    return new Statement.Rows(width, cells);
  }

  private int row(List<Syntax> cells) {
    int before = cells.size();
    tokens.take();
    do {
      Token first = tokens.peek();
      cells.add(
          tokens.accept(Kind.TIMES)
              ? new Syntax.Wildcard(first.start(), first.end())
              : expressions.arithmetic());
    } while (tokens.accept(Kind.COMMA));
    tokens.expect(Kind.CLOSE, "a comma or )");
    return cells.size() - before;
  }

  /** Passes a comma and a line end, but only if a row comes after them. */
  private boolean advanceToRow() {
    if (tokens.at(Kind.OPEN)) {
      return true;
    }
    Token next = tokens.at(Kind.COMMA) ? tokens.after(tokens.peek()) : tokens.peek();
    if (!startsRow(next.kind() == Kind.NEWLINE ? tokens.after(next) : next)) {
      return false;
    }
    tokens.accept(Kind.COMMA);
    tokens.skipLine();
    return true;
  }

  /** Tells a row from a constraint that starts with a parenthesis, such as {@code (a + b) < c}. */
  private boolean startsRow(Token open) {
    if (open.kind() != Kind.OPEN) {
      return false;
    }
    Token token = tokens.after(open);
    boolean hasVariable = false;
    for (int depth = 1; depth > 0; token = tokens.after(token)) {
      if (token.kind() == Kind.END) {
        return false;
      }
      if (depth == 1 && token.kind() == Kind.COMMA) {
        return true;
      }
      Level level = token.kind().level();
      if (token.kind() == Kind.NOT || (level != Level.NONE && Level.SUM.tighterThan(level))) {
        return false;
      }
      hasVariable |= token.kind().isName() && names.isVariableOnly(token.text());
      depth += token.kind().opens() ? 1 : token.kind().closes() ? -1 : 0;
    }
    return !hasVariable
        && token.kind().level() == Level.NONE
        && token.kind() != Kind.NOT
        && !token.kind().isName();
  }
}
