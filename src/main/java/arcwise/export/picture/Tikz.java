package arcwise.export.picture;

import static java.util.stream.Collectors.joining;

import arcwise.export.text.Latex;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A drawing as a LaTeX page of its own size. Its {@code tikzpicture} needs nothing but TikZ. */
public final class Tikz {
  private static final double POINTS_PER_UNIT = 0.55;

  /** The width of an article's text, so that the picture can be pasted into one. */
  private static final double FITTING_POINTS = 345;

  private static final double SMALLEST_POINTS_PER_UNIT = 0.3;

  /** TeX has no length over 16,383 pt. */
  private static final double MOST_POINTS = 5_000;

  private static final double FONT_POINTS = 10;

  private final Area frame;
  private final double scale;
  private final Set<String> colours = new TreeSet<>();

  private Tikz(Area frame) {
    this.frame = frame;
    double fitting = Math.min(POINTS_PER_UNIT, FITTING_POINTS / frame.width());
    scale =
        Math.min(
            Math.max(fitting, SMALLEST_POINTS_PER_UNIT),
            MOST_POINTS / Math.max(frame.width(), frame.height()));
  }

  public static String of(Drawing drawing) {
    return new Tikz(drawing.frame()).document(drawing.marks());
  }

  private String document(List<Mark> marks) {
    String commands = marks.stream().map(this::command).collect(joining("\n"));
    return """
        \\documentclass{article}
        \\usepackage[paperwidth=%1$spt,paperheight=%2$spt,margin=0pt]{geometry}
        \\usepackage{tikz}
        \\pagestyle{empty}
        \\begin{document}
        \\noindent\\smash{\\raisebox{\\dimexpr\\topskip-\\height}{%%
        %% Copy from here. To resize it, add scale=1.2 to the options.
        \\begin{tikzpicture}[x=1pt, y=1pt, transform shape, inner sep=0pt,
          font=\\sffamily\\fontsize{10}{12}\\selectfont\\frenchspacing]
        %3$s\\providecommand\\fitted[2]{\\sbox0{#2}\\ifdim\\wd0>#1\\resizebox{#1}{!}{\\usebox0}\\else\\usebox0\\fi}
        %4$s\\useasboundingbox (0,0) rectangle (%1$s,%2$s);
        %5$s
        \\end{tikzpicture}%%
        %% Copy up to here.
        }}
        \\end{document}
        """
        .formatted(
            n(frame.width()),
            n(frame.height()),
            Latex.DEFINITIONS,
            colours.stream()
                .map(hex -> "\\definecolor{c" + hex + "}{HTML}{" + hex + "}\n")
                .collect(joining()),
            commands);
  }

  private String command(Mark mark) {
    if (mark instanceof Mark.Tile tile) {
      Area area = tile.area();
      Spot corner = new Spot(area.left(), area.top());
      String round = tile.radius() > 0 ? ", rounded corners=" + n(tile.radius()) + "pt" : "";
      return "\\path[%s%s] %s rectangle %s;"
          .formatted(
              paint(tile.paint()),
              round,
              at(corner),
              at(corner.moved(area.width(), area.height())));
    }
    if (mark instanceof Mark.Path path) {
      return "\\path[%s] %s%s;"
          .formatted(
              paint(path.paint()),
              path.spots().stream().map(this::at).collect(joining(" -- ")),
              path.paint().fill() < 0 ? "" : " -- cycle");
    }
    if (mark instanceof Mark.Bow bow) {
      return "\\path[%s] %s .. controls %s and %s .. %s;"
          .formatted(
              paint(bow.paint()),
              at(bow.from()),
              at(Spot.middle(List.of(bow.from(), bow.control(), bow.control()))),
              at(Spot.middle(List.of(bow.to(), bow.control(), bow.control()))),
              at(bow.to()));
    }
    return node((Mark.Text) mark);
  }

  /** Text is scaled, since not every font comes in every size. */
  private String node(Mark.Text text) {
    String plain = Latex.of(text.text());
    String words = text.bold() ? "{\\bfseries\\boldmath " + plain + "}" : plain;
    if (words.contains("\\glyph")) { // the number of a missing character is wider than it
      String room = Drawing.number(Mark.Text.width(text.text(), FONT_POINTS), 1);
      words = "\\fitted{" + room + "pt}{" + words + "}";
    }
    return "\\node[anchor=%s, text=%s, scale=%s] at %s {%s};"
        .formatted(
            text.centred() ? "base" : "base west",
            colour(text.colour()),
            Drawing.number(Math.max(0.01, text.size() * scale / FONT_POINTS), 2),
            at(text.base()),
            words);
  }

  private String paint(Mark.Paint paint) {
    List<String> options = new ArrayList<>();
    if (paint.fill() >= 0) {
      options.add("fill=" + colour(paint.fill()));
    }
    if (paint.line() >= 0) {
      options.add("draw=" + colour(paint.line()) + ", line width=" + n(paint.width()) + "pt");
    }
    if (paint.dash() * scale >= 0.01) {
      options.add("dash pattern=on " + n(paint.dash()) + "pt off " + n(paint.gap()) + "pt");
    }
    if (paint.opacity() < 1) {
      options.add("opacity=" + Drawing.number(paint.opacity(), 2));
    }
    return String.join(", ", options);
  }

  private String colour(int colour) {
    colours.add(Ink.hex(colour));
    return "c" + Ink.hex(colour);
  }

  private String at(Spot spot) {
    return "(" + n(spot.x() - frame.left()) + "," + n(frame.bottom() - spot.y()) + ")";
  }

  private String n(double units) {
    return Drawing.number(units * scale, 2);
  }
}
