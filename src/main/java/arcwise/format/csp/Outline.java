package arcwise.format.csp;

import arcwise.format.Document;
import arcwise.network.InputException;
import arcwise.network.Limits;
import arcwise.network.Network;
import arcwise.network.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A text with no mistakes, its network, and where in the text each part of that comes from. */
public final class Outline {
  // An edit reads the text several times over.
  private static final int MOST_CHARACTERS = 1 << 20;
  private static final int MOST_CONSTRAINTS = 50_000;

  /**
   * A statement: all up to a semicolon or its last line's end.
   *
   * @param lead where any bullet, number or heading before it on its line starts
   */
  record Sentence(List<Statement> parts, int lead, int start, int end) implements Span {}

  /** One item of a statement's list, with the indices of the constraints that it makes. */
  record Part(Statement statement, Sentence sentence, List<Integer> constraints) {}

  private final String text;
  private final Document document;
  private final Lexer lexer;
  private final Problems places;
  private final int[] lineStarts;
  private final List<Sentence> sentences;
  private final TreeMap<Integer, Part> parts = new TreeMap<>(); // by where each starts

  /**
   * Reads a text, whose line ends become {@code \n}.
   *
   * @throws EditRefused if it has a mistake or is too large
   */
  public static Outline of(String source) {
    if (source.length() > MOST_CHARACTERS) {
      throw tooLong();
    }
    String text = source.replace("\r\n", "\n").replace('\r', '\n').replaceFirst("^\ufeff", "");
    try {
      return new Outline(text, CspReader.read(text));
    } catch (InputException mistakes) {
      int line = mistakes.problems().get(0).place().line();
      throw new EditRefused("Mend the text first. " + mistakes.getMessage(), line);
    }
  }

  public static EditRefused tooLong() {
    return new EditRefused("This text is over the limit of 1 MB for drawing. Edit it as text.");
  }

  Outline(String text, Document document) {
    if (document.network().constraints().size() > MOST_CONSTRAINTS) {
      throw new EditRefused(
          "This is over the limit of %s constraints for drawing. Edit it as text."
              .formatted(Limits.figure(MOST_CONSTRAINTS)));
    }
    this.text = text;
    this.document = document;
    Sentences parsed = Sentences.of(text);
    lexer = parsed.lexer();
    sentences = parsed.all();
    places = new Problems(text, lexer);
    lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(at -> at == 0 || text.charAt(at - 1) == '\n')
            .toArray();
    for (Sentence sentence : sentences) {
      for (Statement part : sentence.parts()) {
        parts.put(part.start(), new Part(part, sentence, new ArrayList<>()));
      }
    }
    for (int c = 0; c < network().constraints().size(); c++) {
      partOf(c).constraints().add(c);
    }
  }

  public String text() {
    return text;
  }

  public Network network() {
    return document.network();
  }

  Document.Presentation presentation() {
    return document.presentation();
  }

  Lexer lexer() {
    return lexer;
  }

  List<Sentence> sentences() {
    return sentences;
  }

  Stream<Part> parts() {
    return parts.values().stream();
  }

  Part partOf(int constraint) {
    Place place = network().constraint(constraint).place();
    Map.Entry<Integer, Part> found = parts.floorEntry(startOf(place.line()) + place.column() - 1);
    return Objects.requireNonNullElse(found, parts.firstEntry()).getValue();
  }

  Part partAt(Statement statement) {
    return Objects.requireNonNull(parts.get(statement.start()));
  }

  int startOf(int line) {
    return lineStarts[line - 1];
  }

  int lineOf(Span span) {
    return places.place(span).line();
  }

  boolean startsLine(Span span) {
    return lexer.at(lexer.lineStart(span.start())).start() >= span.start();
  }

  /** The tokens of a stretch, without its line ends. */
  List<Token> tokens(Span span) {
    return Stream.iterate(
            lexer.at(span.start()),
            token -> token.start() < span.end() && token.kind() != Kind.END,
            lexer::after)
        .filter(token -> token.kind() != Kind.NEWLINE)
        .toList();
  }

  /** A stretch as it was written, but on one line and with no comments. */
  String written(Span span) {
    StringBuilder line = new StringBuilder();
    int end = span.start();
    for (Token token : tokens(span)) {
      String gap = text.substring(end, token.start());
      line.append(gap.contains("\n") ? " " : gap).append(text, token.start(), token.end());
      end = token.end();
    }
    return line.toString();
  }
}
