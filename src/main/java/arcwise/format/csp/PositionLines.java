package arcwise.format.csp;

import arcwise.format.Document.Point;
import arcwise.network.Network;
import arcwise.network.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Keeps the {@code at} lines of a text on the things that they place. */
public final class PositionLines {
  private final Outline outline;

  public PositionLines(Outline outline) {
    this.outline = outline;
  }

  /** Adds a line for each of these variables and boxes, by index, that has none. */
  public Outline pin(Map<Integer, Point> variables, Map<Integer, Point> boxes) {
    Network network = outline.network();
    Writing writing = new Writing(network);
    List<String> lines = new ArrayList<>();
    unplaced(variables, outline.presentation().variables(), network.variables().size())
        .forEach((x, point) -> lines.add(line(writing.name(x), point)));
    unplaced(boxes, outline.presentation().constraints(), network.constraints().size())
        .forEach((c, point) -> lines.add(line("constraint " + (c + 1), point)));
    if (lines.isEmpty()) {
      return outline;
    }
    List<Integer> present = outline.presentation().positionLines();
    Splices splices = new Splices(outline);
    String added = String.join("\n", lines);
    if (present.isEmpty()) {
      splices.addParagraph(outline.text().length(), added);
    } else {
      splices.addAfterLine(outline.startOf(present.get(present.size() - 1)), added);
    }
    return new Intent(outline).reachedBy(0, List.of(splices));
  }

  private static Map<Integer, Point> unplaced(
      Map<Integer, Point> points, Map<Integer, Point> saved, int count) {
    Map<Integer, Point> unplaced = new TreeMap<>(points).subMap(0, count);
    unplaced.keySet().removeAll(saved.keySet());
    return unplaced;
  }

  private static String line(String what, Point point) {
    return "at " + what + " " + point.x() + ", " + point.y();
  }

  /**
   * Renames, renumbers and removes. A line that placed nothing goes before it can place something.
   */
  void follow(Intent intent, Splices splices) {
    Map<String, String> names = intent.names();
    Set<String> old =
        outline.network().variables().stream().map(Variable::name).collect(Collectors.toSet());
    int[] boxes = intent.boxes();
    Lexer lexer = outline.lexer();
    for (int line : outline.presentation().positionLines()) {
      int start = outline.startOf(line);
      List<Token> tokens = outline.tokens(Span.of(start, lexer.lineEnd(start)));
      Span whole = Span.of(tokens.get(0).start(), tokens.get(tokens.size() - 1).end());
      Token number = tokens.get(2);
      if (tokens.get(1).is("constraint")
          && number.kind() == Kind.NUMBER
          && tokens.get(3).kind() != Kind.COMMA) {
        int c = (int) Double.parseDouble(number.text()) - 1;
        boolean exists = c >= 0 && c < boxes.length;
        if (exists && boxes[c] < 0) {
          splices.removeStatements(List.of(whole));
        } else if (exists && boxes[c] != c) {
          splices.replace(number, String.valueOf(boxes[c] + 1));
        }
        continue;
      }
      Mention mention = Mention.at(lexer, tokens.get(1));
      String name = names.get(mention.name());
      if (name == null && (old.contains(mention.name()) || intent.introduces(mention.name()))) {
        splices.removeStatements(List.of(whole));
      } else if (name != null && !name.equals(mention.name())) {
        splices.replace(mention, Spelling.name(name));
      }
    }
  }
}
