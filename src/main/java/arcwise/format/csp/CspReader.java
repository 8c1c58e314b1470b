package arcwise.format.csp;

import arcwise.format.Document;
import arcwise.format.SourceText;
import arcwise.network.InputException;
import arcwise.network.Network;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Reads the network language. Time is linear in the text and in what it expands to. */
public final class CspReader {
  /** The deepest expression allowed, with every operator at every level, outgrows a usual stack. */
  private static final long STACK_BYTES = 16L << 20;

  /** Longer texts are written by programs, which spell a name in one way. */
  private static final int LONGEST_READ_TWICE = 200_000;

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
  private boolean startsLine = true; // but for bullets and numbers
  private boolean marked; // whether the line has one of those
  private boolean underHeading;

  private CspReader(String source, Typography.Plain plain) {
    lexer = new Lexer(source, plain);
    names = new Names(plain.typeset());
    problems = new Problems(source, lexer);
    presentation = new PresentationReader(lexer, problems, names);
    recovery = new Recovery(lexer, problems, names);
    context = new Context(names, problems, new Budget(problems));
    builder = new NetworkBuilder(context, recovery);
    markers = new Markers(lexer, context);
    headings = new Headings(lexer, names);
  }

  /**
   * The network that a text describes.
   *
   * @throws InputException with the text's problems, up to 50 of them
   */
  public static Document read(String text) {
    SourceText.requireWithinLimit(text.length());
    String source = SourceText.withoutMark(text);
    try {
      return CompletableFuture.supplyAsync(() -> eitherWay(source), CspReader::startWithDeepStack)
          .join();
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof InputException problems ? problems : failure;
    }
  }

  /** {@code x_1} and {@code 𝑥1} are names of their own, unless the text only reads with x1. */
  private static Document eitherWay(String source) {
    Typography.Plain plain = Typography.plain(source);
    try {
      return new CspReader(source, plain).document();
    } catch (InputException asTyped) {
      if (plain.typeset()
          || !plain.styled()
          || source.length() > LONGEST_READ_TWICE
          || asTyped.problems().stream()
              .anyMatch(each -> each.message().contains("the limit of"))) {
        throw asTyped;
      }
      try {
        return new CspReader(source, new Typography.Plain(plain.text(), true, true)).document();
      } catch (InputException folded) {
        throw folded.problems().size() < asTyped.problems().size() ? folded : asTyped;
      }
    }
  }

  private static void startWithDeepStack(Runnable task) {
    Thread thread = new Thread(null, task, "csp-reader", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }

  private Document document() {
    if (lexer.isTypeset()) {
      fingerprint.mark("typeset");
    }
    Token token = lexer.at(0);
    headings.readComments(0, token.start());
    while (token.kind() != Kind.END) {
      token = lexer.at(read(token));
    }
    builder.finish();
    markers.finish();
    problems.throwIfAny();
    Network network = builder.network();
    Document.Presentation shown = presentation.finish(network.constraints().size());
    return new Document(network, shown, fingerprint.hex(), problems.warnings());
  }

  /** Reads whatever starts with a token, and returns the offset after it. */
  private int read(Token token) {
    if (token.kind() == Kind.NEWLINE) {
      headings.readComments(token.start(), token.end());
      startsLine = true;
      marked = false;
      return token.end();
    }
    int end;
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
    return tokens.peek().start();
  }
}
