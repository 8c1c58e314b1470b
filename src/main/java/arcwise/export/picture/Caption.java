package arcwise.export.picture;

import arcwise.export.picture.Mark.Text;
import arcwise.format.Document;
import arcwise.network.Limits;
import arcwise.propagation.Algorithm;
import arcwise.step.ArcState;
import arcwise.teaching.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What stands under a picture: the key to its lines, and the step's sentence. */
public final class Caption {
  private static final double NARROWEST = 520;
  private static final double WIDEST_AT_USUAL_SIZE = 1_100;
  private static final double KEY_FONT = 14;
  private static final double FONT = 19;
  private static final double SAMPLE = 40;

  /** A comparison stays on one line. */
  private static final String BREAKS = "(?<![=≠<>≤≥]) (?![=≠<>≤≥])";

  private final Document document;
  private final Moment moment;
  private final List<Mark> marks;
  private final double left;
  private final double room;
  private final double zoom; // so that it can be read under a large picture
  private double y;

  Caption(Document document, Moment moment, List<Mark> picture) {
    this.document = document;
    this.moment = moment;
    marks = new ArrayList<>(picture);
    Area area = Area.around(picture.stream().map(Mark::extent).toList());
    room = Math.max(NARROWEST, area.width());
    zoom = Math.max(1, room / WIDEST_AT_USUAL_SIZE);
    left = area.centre().x() - room / 2;
    y = area.bottom() + 24;
  }

  /** A picture that was drawn elsewhere, with the sentence under it if it is wanted. */
  public static Drawing under(
      List<Mark> picture, Document document, Moment moment, boolean wanted) {
    return new Caption(document, moment, picture).finish(wanted);
  }

  /** Only the kinds of line that the picture has. */
  void addKey(Set<ArcState> states) {
    boolean bounds = moment.run.setup().algorithm().consistency() == Algorithm.Consistency.BOUNDS;
    Spot from = new Spot(left, y + KEY_FONT * zoom);
    for (ArcState state : states) {
      String words =
          switch (state) {
            case IDLE -> "";
            case WAITING -> "waiting";
            case REVISING -> "being revised";
            case CONSISTENT -> bounds ? "bounds consistent" : "consistent";
          };
      if (!words.isEmpty()) {
        marks.addAll(Arrows.of(state, from, from.moved(SAMPLE, 0)));
        from = explain(from, words);
      }
    }
    if (!moment.inferred.isEmpty()) {
      marks.add(new Mark.Path(List.of(from, from.moved(SAMPLE, 0)), Arrows.INFERRED));
      from = explain(from, "inferred");
    }
    y += from.x() > left ? 2.6 * KEY_FONT * zoom : 0;
  }

  /** Returns where the next sample starts. */
  private Spot explain(Spot sample, String words) {
    Text text =
        new Text(sample.moved(SAMPLE + 8, 0), words, KEY_FONT * zoom, Ink.MUTED, false, false);
    marks.add(text);
    return text.at().moved(text.extent().width() + 16, 0);
  }

  void addRemark(String remark) {
    write(remark, KEY_FONT, Ink.MUTED, /* bold= */ false);
  }

  Drawing finish(boolean withSentence) {
    Sentence sentence = moment.sentence;
    if (withSentence) {
      int tone =
          switch (sentence.tone()) {
            case PLAIN -> Ink.TEXT;
            case GOOD -> Ink.GOOD;
            case LOSS -> Ink.LOSS;
          };
      write(sentence.headline(), FONT, tone, /* bold= */ true);
      write(sentence.reason(), FONT, Ink.TEXT, /* bold= */ false);
      write(sentence.aside(), FONT - 3, Ink.MUTED, /* bold= */ false);
    }
    String title = document.presentation().title();
    return new Drawing(
        "%s%s at step %s"
            .formatted(
                title.isEmpty() ? "" : title + ": ",
                moment.run.setup().algorithm().title(),
                Limits.figure(moment.number())),
        sentence.toString(),
        marks);
  }

  private void write(String words, double font, int colour, boolean bold) {
    double size = font * zoom;
    for (String line :
        words.isEmpty() ? List.<String>of() : Plate.wrapped(words, BREAKS, size, room)) {
      marks.add(new Text(new Spot(left, y + 0.7 * size), line, size, colour, bold, false));
      y += 1.4 * size;
    }
  }
}
