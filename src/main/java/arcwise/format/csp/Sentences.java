package arcwise.format.csp;

import arcwise.network.InputException;
import java.util.ArrayList;
import java.util.List;

/** Finds the statements of a text that is known to have no mistakes. */
final class Sentences {
  private final List<Outline.Sentence> found = new ArrayList<>();
  private final Lexer lexer;
  private final Context context;

  private Sentences(String text, Typography.Plain plain) {
    lexer = new Lexer(text, plain);
    Problems problems = new Problems(text, lexer);
    context = new Context(new Names(plain.typeset()), problems, new Budget(problems));
    parse();
    problems.throwIfAny();
  }

  /** Reads names as they are typed or, as {@link CspReader} does if that fails, folded. */
  static Sentences of(String text) {
    Typography.Plain plain = Typography.plain(text);
    try {
      return new Sentences(text, plain);
    } catch (Mistake | InputException asTyped) {
      return new Sentences(text, new Typography.Plain(plain.text(), true, true));
    }
  }

  Lexer lexer() {
    return lexer;
  }

  List<Outline.Sentence> all() {
    return found;
  }

  /** Statements are carried out as they are parsed, since names decide where some of them end. */
  private void parse() {
    Names names = context.names();
    Problems problems = context.problems();
    NetworkBuilder builder = new NetworkBuilder(context, new Recovery(lexer, problems, names));
    PresentationReader presentation = new PresentationReader(lexer, problems, names);
    Markers markers = new Markers(lexer, context);
    Headings headings = new Headings(lexer, names);
    Token token = lexer.at(0);
    headings.readComments(0, token.start());
    int lead = token.start();
    boolean opensLine = true;
    boolean underHeading = false;
    for (int end; token.kind() != Kind.END; token = lexer.at(end)) {
      end = headings.pass(token);
      if (token.kind().endsStatement()) {
        headings.readComments(token.start(), token.end());
        opensLine = token.kind() == Kind.NEWLINE;
        underHeading &= opensLine;
        end = token.end();
        lead = lexer.at(end).start();
      } else if (end >= 0) {
        underHeading = true;
        opensLine = false;
      } else {
        boolean mayBeMarked = opensLine || underHeading;
        end = mayBeMarked ? markers.pass(token, underHeading) : -1;
        end = mayBeMarked && end < 0 ? markers.passTitle(token) : end;
        if (end < 0) {
          underHeading = false;
          end =
              opensLine && presentation.claims(token)
                  ? lexer.lineEnd(token.start())
                  : statement(
                      new Tokens(lexer, token, new Fingerprint(), markers::startsItem),
                      lead,
                      builder);
          opensLine = false;
          lead = end;
        }
      }
    }
    builder.finish();
  }

  private int statement(Tokens tokens, int lead, NetworkBuilder builder) {
    List<Statement> parts = new StatementParser(tokens, context).parse();
    builder.add(parts);
    found.add(new Outline.Sentence(parts, lead, tokens.first().start(), tokens.last().end()));
    return tokens.peek().start();
  }
}
