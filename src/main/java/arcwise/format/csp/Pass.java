package arcwise.format.csp;

import arcwise.format.Document;
import arcwise.network.Network;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over a text, line by line. */
final class Pass {
  private final Lexer lexer;
  private final Problems problems;
  private final Names names;
  private final Fingerprint fingerprint = new Fingerprint();
  private final PresentationReader presentation;
  private final Recovery recovery;
  private final Context context;
  private final NetworkBuilder builder;
  private final Markers markers;
  private final Headings headings;
  private final Repeats repeats;
  private @Nullable List<Outline.Sentence> sentences; // if they are wanted
  private int lead; // where the next statement starts, with its bullet or heading
  private boolean counting;
  private boolean startsLine = true; // but for bullets and numbers
  private boolean marked; // whether the line has one of those
  private boolean underHeading;

  Pass(String source, Typography.Plain plain) {
    lexer = new Lexer(source, plain);
    names = new Names(plain.typeset());
    problems = new Problems(source, lexer);
    presentation = new PresentationReader(lexer, problems, names);
    recovery = new Recovery(lexer, problems, names);
    context = new Context(names, problems, new Budget(problems));
    builder = new NetworkBuilder(context, recovery);
    markers = new Markers(lexer, context);
    headings = new Headings(lexer, names);
    repeats = new Repeats(lexer, context, fingerprint, builder.constraints());
  }

  /** Reads for the limits alone: variables are made, and constraints only counted. */
  void count() {
    counting = true;
    builder.onlyCount();
    fingerprint.discard();
    readAll();
  }

  /**
   * Reads the network, and runs {@code whenLarge} before it makes much of a large one, and as that
   * grows.
   */
  Document document(Runnable whenLarge) {
    context.budget().whenLarge(whenLarge);
    readAll();
    Network network = builder.network();
    Document.Presentation shown = presentation.finish(network.constraints().size());
    return new Document(network, shown, fingerprint.hex(), problems.warnings());
  }

  /** Reads for where each statement stands in the text. */
  Sentences sentences() {
    List<Outline.Sentence> found = new ArrayList<>();
    sentences = found;
    readAll();
    return new Sentences(lexer, found);
  }

  private void readAll() {
    if (lexer.isTypeset()) {
      fingerprint.mark("typeset");
    }
    Token token = lexer.at(0);
    headings.readComments(0, token.start());
    lead = token.start();
    while (token.kind() != Kind.END) {
      boolean separates = token.kind().endsStatement();
      token = lexer.at(read(token));
      lead = separates ? token.start() : lead;
    }
    builder.finish();
    markers.finish();
    problems.throwIfAny();
  }

  /** Reads whatever starts with a token, and returns the offset after it. */
  private int read(Token token) {
    if (token.kind() == Kind.NEWLINE) {
      headings.readComments(token.start(), token.end());
      startsLine = true;
      marked = false;
      return token.end();
    }
    int end = counting && token.kind() == Kind.NAME ? Skim.constraintEnd(lexer, token.start()) : -1;
    if (end >= 0 && !presentation.claims(token)) {
      context.budget().constraints(Span.of(token.start(), end), 1);
      underHeading = false;
      return end;
    }
    try {
      end = prefix(token);
    } catch (Mistake mistake) {
      underHeading = false;
      return recovery.resume(new Tokens(lexer, token, fingerprint), mistake);
    }
    if (end >= 0) {
      return end;
    }
    if (token.kind() == Kind.SEMICOLON) {
      end = token.end();
    } else if (startsLine && presentation.claims(token)) {
      end = presentationLine(token);
    } else {
      end = statement(token);
    }
    underHeading = false;
    startsLine = Lexer.isLineEnd(lexer.charAt(end - 1));
    return end;
  }

  /** The offset after a bullet, a number or a heading; or else -1. */
  private int prefix(Token token) {
    int end = headings.pass(token);
    if (end >= 0) {
      fingerprint.mark(names.roster().section().name());
      underHeading = true;
      startsLine = false;
      return end;
    }
    if (!startsLine && !underHeading) {
      markers.refuseDash(token);
      return -1;
    }
    end = markers.pass(token, underHeading);
    marked |= end >= 0;
    return end >= 0 ? end : markers.passTitle(token);
  }

  private int presentationLine(Token first) {
    try {
      presentation.read(first);
    } catch (Mistake mistake) {
      problems.report(mistake);
    }
    return lexer.lineEnd(first.start());
  }

  /** Reads one statement, and returns the offset after it. */
  private int statement(Token first) {
    int end = sentences == null ? repeats.read(first) : -1; // a repeat is not parsed
    if (end >= 0) {
      if (!marked) {
        markers.sawUnmarkedConstraint();
      }
      return end;
    }
    Tokens tokens = new Tokens(lexer, first, fingerprint, markers::startsItem);
    List<Statement> parts;
    try {
      parts = new StatementParser(tokens, context).parse();
    } catch (Mistake mistake) {
      return recovery.resume(tokens, mistake);
    }
    fingerprint.endStatement();
    if (!marked && !parts.isEmpty() && parts.get(0) instanceof Statement.Condition) {
      markers.sawUnmarkedConstraint();
    }
    builder.add(parts);
    if (sentences == null) {
      repeats.learn(counting);
    } else {
      sentences.add(new Outline.Sentence(parts, lead, first.start(), tokens.last().end()));
      lead = tokens.peek().start();
    }
    return tokens.peek().start();
  }
}
