package arcwise.export.picture;

import arcwise.export.Label;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;

/** One thing on the paper. These few kinds are all that a format has to spell. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(name = "tile", value = Mark.Tile.class),
  @JsonSubTypes.Type(name = "path", value = Mark.Path.class),
  @JsonSubTypes.Type(name = "text", value = Mark.Text.class)
})
public sealed interface Mark {
  Area extent();

  /**
   * A fill and a line. Colours are 0xRRGGBB, or negative for none.
   *
   * @param dash the length of a dash, or 0 for a solid line
   */
  record Paint(int fill, int line, double width, double dash, double gap, double opacity) {
    static Paint filled(int fill) {
      return of(fill, Ink.NONE, 0);
    }

    static Paint stroked(int line, double width) {
      return of(Ink.NONE, line, width);
    }

    static Paint of(int fill, int line, double width) {
      return new Paint(fill, line, width, 0, 0, 1);
    }

    Paint dashed(double on, double off) {
      return new Paint(fill, line, width, on, off, opacity);
    }
  }

  /** A rectangle with round corners. */
  record Tile(Area area, double radius, Paint paint) implements Mark {
    public Tile {
      radius = Math.min(radius, Math.min(area.width(), area.height()) / 2);
    }

    @Override
    public Area extent() {
      return area;
    }
  }

  /** Straight lines from spot to spot. It is closed if it is filled. */
  record Path(List<Spot> spots, Paint paint) implements Mark {
    @Override
    public Area extent() {
      return Area.around(spots.stream().map(spot -> new Area(spot, 0, 0)).toList());
    }
  }

  /** A parabola, drawn towards its control. */
  record Bow(Spot from, Spot control, Spot to, Paint paint) implements Mark {
    Spot middle() {
      return Spot.middle(List.of(from, control, control, to));
    }

    @Override
    public Area extent() {
      return new Path(List.of(from, middle(), to), paint).extent();
    }
  }

  /**
   * One line of text.
   *
   * @param at half way up it: at its middle if {@code centred}, or else at its start
   */
  record Text(Spot at, String text, double size, int colour, boolean bold, boolean centred)
      implements Mark {
    static Text centred(Spot at, String text, double size, int colour, boolean bold) {
      return new Text(at, text, size, colour, bold, true);
    }

    static double width(String text, double size) {
      return Label.width(text, 100) * size / 100;
    }

    /** Where the baseline is, since renderers do not agree on any other way to centre text. */
    Spot base() {
      return at.moved(0, 0.35 * size);
    }

    @Override
    public Area extent() {
      double width = width(text, size);
      return new Area(centred ? at : at.moved(width / 2, 0), width, size);
    }
  }
}
