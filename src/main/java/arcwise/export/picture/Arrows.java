package arcwise.export.picture;

import arcwise.export.picture.Mark.Paint;
import arcwise.export.picture.Mark.Path;
import arcwise.step.ArcState;
import java.util.List;

/** The states of an arc differ in dash, width and head too, so that they survive a grey printer. */
final class Arrows {
  static final Paint INFERRED = Paint.stroked(Ink.INFERRED, 3).dashed(3, 4);

  private Arrows() {}

  static List<Mark> of(ArcState state, Spot from, Spot to) {
    return switch (state) {
      case IDLE -> List.of(new Path(List.of(from, to), Paint.stroked(Ink.FAINT, 1.5)));
      case WAITING -> arrow(from, to, Paint.stroked(Ink.ACCENT, 2.5).dashed(7, 4), 13, 8);
      case CONSISTENT -> arrow(from, to, Paint.stroked(Ink.GOOD, 2.5), 11, 11);
      case REVISING -> arrow(from, to, Paint.stroked(Ink.ACTIVE, 6.5), 18, 18);
    };
  }

  /** A head whose notch is nearer to the tip than its length is a vee. */
  private static List<Mark> arrow(Spot from, Spot to, Paint paint, double length, double notch) {
    List<Spot> head =
        List.of(
            to,
            to.towards(from, length, length / 2),
            to.towards(from, notch, 0),
            to.towards(from, length, -length / 2));
    return List.of(
        new Path(List.of(from, to.towards(from, notch - 1, 0)), paint),
        new Path(head, Paint.filled(paint.line())));
  }
}
