package arcwise.export.picture;

import arcwise.export.picture.Mark.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A constraint's label, broken into lines at "and" and "or" where it can be.
 *
 * @param shape its size, around the origin
 */
record Plate(List<String> lines, Area shape) {
  private static final int FONT = 17;
  private static final int LINE_HEIGHT = 20;
  private static final int WIDEST_LINE = 150;
  private static final int WIDEST_CLAUSE = 190;

  /** A bare one stands on an edge, and has no frame to leave room for. */
  static Plate of(String text, boolean bare) {
    List<String> lines =
        (width(text) <= WIDEST_LINE
                ? Stream.of(text)
                : Stream.of(text.split(" (?=(?:and|or|=) )", -1)))
            .flatMap(
                clause ->
                    width(clause) <= WIDEST_CLAUSE
                        ? Stream.of(clause)
                        : wrapped(
                            clause.replaceFirst("^(\\w{8,})\\(", "$1 ("), " ", FONT, WIDEST_LINE)
                            .stream())
            .toList();
    double width = lines.stream().mapToDouble(Plate::width).max().orElse(0) + (bare ? 8 : 22);
    return new Plate(
        lines, new Area(new Spot(0, 0), width, lines.size() * LINE_HEIGHT + (bare ? 6 : 18)));
  }

  private static double width(String text) {
    return Text.width(text, FONT);
  }

  /** As many words to a line as fit, broken at the spaces that a pattern matches. */
  static List<String> wrapped(String text, String spaces, double font, double room) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split(spaces, -1)) {
      if (!line.isEmpty() && Text.width(line + " " + word, font) > room) {
        lines.add(line);
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
    }
    lines.add(line);
    return lines;
  }

  void draw(Spot at, Mark.Paint paint, int ink, boolean bold, List<Mark> marks) {
    marks.add(new Mark.Tile(shape.at(at), paint.line() < 0 ? 8 : 3, paint));
    for (int i = 0; i < lines.size(); i++) {
      Spot centre = at.moved(0, LINE_HEIGHT * (i - (lines.size() - 1) / 2.0));
      marks.add(Text.centred(centre, lines.get(i), FONT, ink, bold));
    }
  }
}
