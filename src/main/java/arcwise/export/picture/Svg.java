package arcwise.export.picture;

import static java.util.stream.Collectors.joining;

import arcwise.export.text.Plain;

/** A drawing as an SVG file, in the plain attributes that every editor and office suite reads. */
public final class Svg {
  private Svg() {}

  public static String of(Drawing drawing) {
    Area frame = drawing.frame();
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="%3$s %1$s %2$s" \
        font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" role="img">
        <title>%4$s</title>
        <desc>%5$s</desc>
        %6$s
        %7$s
        </svg>
        """
        .formatted(
            n(frame.width()),
            n(frame.height()),
            pair(new Spot(frame.left(), frame.top())),
            Plain.xml(drawing.title()),
            Plain.xml(drawing.description()),
            element(new Mark.Tile(frame, 0, Mark.Paint.filled(Ink.PAPER))),
            drawing.marks().stream().map(Svg::element).collect(joining("\n")));
  }

  private static String element(Mark mark) {
    if (mark instanceof Mark.Tile tile) {
      Area area = tile.area();
      return "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"%s\"%s/>"
          .formatted(
              n(area.left()),
              n(area.top()),
              n(area.width()),
              n(area.height()),
              n(tile.radius()),
              paint(tile.paint()));
    }
    if (mark instanceof Mark.Path path) {
      String end = path.paint().fill() < 0 ? "" : "Z";
      return path(
          path.spots().stream().map(Svg::pair).collect(joining("L", "M", end)), path.paint());
    }
    if (mark instanceof Mark.Bow bow) {
      return path(
          "M" + pair(bow.from()) + "Q" + pair(bow.control()) + " " + pair(bow.to()), bow.paint());
    }
    Mark.Text text = (Mark.Text) mark;
    return "<text x=\"%s\" y=\"%s\" font-size=\"%s\" fill=\"%s\"%s%s>%s</text>"
        .formatted(
            n(text.base().x()),
            n(text.base().y()),
            n(text.size()),
            colour(text.colour()),
            text.bold() ? " font-weight=\"bold\"" : "",
            text.centred() ? " text-anchor=\"middle\"" : "",
            Plain.xml(text.text()));
  }

  private static String path(String data, Mark.Paint paint) {
    return "<path d=\"" + data + "\"" + paint(paint) + "/>";
  }

  private static String paint(Mark.Paint paint) {
    String attributes = " fill=\"" + colour(paint.fill()) + "\"";
    if (paint.line() >= 0) {
      attributes +=
          " stroke=\"%s\" stroke-width=\"%s\"".formatted(colour(paint.line()), n(paint.width()));
    }
    if (paint.opacity() < 1) {
      attributes += " opacity=\"" + Drawing.number(paint.opacity(), 2) + "\"";
    }
    return paint.dash() > 0
        ? attributes + " stroke-dasharray=\"" + n(paint.dash()) + " " + n(paint.gap()) + "\""
        : attributes;
  }

  private static String colour(int colour) {
    return colour < 0 ? "none" : "#" + Ink.hex(colour);
  }

  private static String pair(Spot spot) {
    return n(spot.x()) + " " + n(spot.y());
  }

  private static String n(double value) {
    return Drawing.number(value, 1);
  }
}
