package arcwise.format.csp;

import arcwise.format.Document;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the lines that say how to show a network. */
final class PresentationReader {
  private static final Set<String> WORDS = Set.of("title", "note", "algorithm", "view", "at");

  /** What follows the first name of a declaration, as against the first word of a sentence. */
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?i)\\h*+(,|∈|in\\h*+(\\{|bool\\b|[^\\h.]++(\\h++[-+*]\\h++[^\\h.]++){0,9}+\\h*+\\.\\.(?!\\.)))");

  /** An {@code at} line: for the variable so named, or with no name for a constraint's box. */
  private record Position(Span target, @Nullable String name, long box, Document.Point point) {}

  private final Lexer lexer;
  private final Problems problems;
  private final Names names;
  private final List<String> notes = new ArrayList<>();
  private final Set<String> views = new LinkedHashSet<>();
  private final List<Position> positions = new ArrayList<>();
  private final List<Integer> positionLines = new ArrayList<>();
  private String title = "";
  private @Nullable String algorithm;

  PresentationReader(Lexer lexer, Problems problems, Names names) {
    this.lexer = lexer;
    this.problems = problems;
    this.names = names;
  }

  /** Whether the line that starts with this token is presentation, and not about a variable. */
  boolean claims(Token first) {
    if (first.text().isEmpty()
        || "tnav".indexOf(first.text().charAt(0) | 32) < 0 // most lines are told by this
        || !WORDS.contains(first.word())) {
      return false;
    }
    Kind next = lexer.after(first).kind();
    if (names.isTaken(first.text())
        && (next.level() != Level.NONE
            || next.endsStatement()
            || next == Kind.NOT
            || next == Kind.OPEN_INDEX)) {
      return false;
    }
    char gap = lexer.charAt(first.end());
    return (Lexer.isSpace(gap) || Lexer.isLineEnd(gap) || gap == ':')
        && !DECLARATION.matcher(lexer.restOfLine(first.end())).lookingAt();
  }

  /** Reads the rest of the line. */
  void read(Token first) {
    int rest = first.end() + (lexer.charAt(first.end()) == ':' ? 1 : 0);
    switch (first.word()) {
      case "title" -> title = freeText(rest);
      case "note" -> notes.add(freeText(rest));
      case "algorithm" -> algorithm = word(first, rest, "algorithm ac3");
      case "view" -> views.add(word(first, rest, "view edges"));
      default -> position(new Tokens(lexer, first, new Fingerprint()));
    }
  }

  private String freeText(int offset) {
    String rest = lexer.typed(offset, lexer.lineEnd(offset));
    return rest.substring(new Page(rest).pastSpaces(0)).strip();
  }

  /** A word, which may have hyphens and digits in it. */
  private String word(Token first, int offset, String example) {
    StringBuilder word = new StringBuilder();
    Token token = lexer.at(offset);
    int start = token.start();
    while (!token.kind().endsStatement() && token.start() == start + word.length()) {
      for (int at = token.start(); at < token.end(); at++) {
        word.append(lexer.charAt(at));
      }
      token = lexer.after(token);
    }
    if (word.isEmpty() || !endsLine(token)) {
      throw new Mistake(
          Span.of(first.start(), lexer.lineEnd(offset)),
          "Put one word after %s and no more on the line, as in %s."
              .formatted(first.text(), example));
    }
    return word.toString().toLowerCase(Locale.ROOT);
  }

  private boolean endsLine(Token token) {
    return (token.kind() == Kind.SEMICOLON ? lexer.after(token) : token).kind().endsLine();
  }

  private void position(Tokens tokens) {
    Token at = tokens.take();
    Token first = tokens.expectName("a name and a position, as in at A 120, 40");
    boolean isBox =
        first.is("constraint")
            && tokens.at(Kind.NUMBER)
            && tokens.after(tokens.peek()).kind() != Kind.COMMA;
    long box = isBox ? (long) Double.parseDouble(tokens.take().text()) : 0;
    String name = isBox ? null : first.text() + indices(tokens);
    Span target = Span.of(first.start(), tokens.last().end());
    int x = coordinate(tokens);
    tokens.expect(Kind.COMMA, "a comma and a second coordinate");
    int y = coordinate(tokens);
    if (!endsLine(tokens.peek()) || tokens.last().end() > lexer.lineEnd(at.start())) {
      throw new Mistake(at, "A position takes one whole line, as in at A 120, 40.");
    }
    positions.add(new Position(target, name, box, new Document.Point(x, y)));
    positionLines.add(problems.place(at).line());
  }

  private static String indices(Tokens tokens) {
    List<String> indices = new ArrayList<>();
    while (tokens.accept(Kind.OPEN_INDEX)) {
      do {
        String sign = tokens.accept(Kind.MINUS) ? "-" : "";
        indices.add(sign + tokens.expect(Kind.NUMBER, "a number as the index").text());
      } while (tokens.accept(Kind.COMMA));
      tokens.expect(Kind.CLOSE_INDEX, "a comma or ]");
    }
    return indices.isEmpty() ? "" : "[" + String.join(",", indices) + "]";
  }

  private static int coordinate(Tokens tokens) {
    int sign = tokens.accept(Kind.MINUS) ? -1 : 1;
    Token number =
        tokens.at(Kind.DECIMAL)
            ? tokens.take()
            : tokens.expect(Kind.NUMBER, "a coordinate, as in at A 120, 40");
    return sign * (int) Math.min(Math.round(Double.parseDouble(number.text())), Integer.MAX_VALUE);
  }

  /** Called at the end, since a position may come before what it names. */
  Document.Presentation finish(int constraintCount) {
    Map<Integer, Document.Point> variables = new TreeMap<>();
    Map<Integer, Document.Point> boxes = new TreeMap<>();
    for (Position position : positions) {
      String name = position.name();
      if (name != null && names.get(name) instanceof Names.Unknown variable) {
        variables.put(variable.index(), position.point());
      } else if (position.box() >= 1 && position.box() <= constraintCount) {
        boxes.put((int) position.box() - 1, position.point());
      } else {
        String what = name == null ? "constraint " + position.box() : "variable " + name;
        problems.warn(
            position.target(), () -> "There is no " + what + ", so this position is not used.");
      }
    }
    return new Document.Presentation(
        title,
        notes.stream().filter(note -> !note.isEmpty()).collect(Collectors.joining(" ")),
        algorithm,
        Collections.unmodifiableSet(views),
        Collections.unmodifiableMap(variables),
        Collections.unmodifiableMap(boxes),
        List.copyOf(positionLines));
  }
}
