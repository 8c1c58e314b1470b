package arcwise.export.picture;

import arcwise.export.Label;
import arcwise.export.picture.Mark.Paint;
import arcwise.export.picture.Mark.Text;
import arcwise.export.picture.Mark.Tile;
import arcwise.export.text.Values;
import arcwise.network.Domain;
import arcwise.step.Outcome;
import arcwise.step.Step;
import arcwise.teaching.Wording;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A variable: its name, and a chip for each value or a bar for them all. */
final class Card {
  static final double RADIUS = 24;

  private static final int NAME_FONT = 20;
  private static final int VALUE_FONT = 17;
  private static final int MOST_CHIPS = 20;
  private static final int CHIP = 34;
  private static final int GAP = 5;
  private static final int PADDING = 9;
  private static final int NAME_HEIGHT = 25;
  private static final int LONGEST_ROW = 5;
  private static final int WIDEST_ROW = 250;
  private static final int LONGEST_TEXT = 20;
  private static final int LONGEST_CAPTION = 22;
  private static final double BAR_WIDTH = 190;
  private static final double BAR_HEIGHT = 12;

  private final Moment moment;
  private final int x;
  private final Domain domain;
  private final String name;
  private final List<String> labels;
  private final double chipWidth;
  private final int columns;
  private final Area body; // from the card's centre, as is the name
  private final Spot nameAt;

  /** Its size, around the origin. */
  final Area shape;

  Card(Moment moment, int x, boolean nameBeside) {
    this.moment = moment;
    this.x = x;
    domain = moment.network.domain(x);
    name = Label.shortened(moment.network.name(x), LONGEST_TEXT);
    boolean bar = domain.size() > MOST_CHIPS;
    labels =
        IntStream.range(0, bar ? 0 : domain.size())
            .mapToObj(a -> Label.shortened(domain.text(a), LONGEST_TEXT))
            .toList();
    chipWidth =
        labels.stream()
            .mapToDouble(text -> Text.width(text, VALUE_FONT) + 13)
            .reduce(CHIP, Math::max);
    int fitting = Math.max(1, Math.min(LONGEST_ROW, (int) (WIDEST_ROW / (chipWidth + GAP))));
    int rows = Math.max(1, (labels.size() + fitting - 1) / fitting);
    columns = Math.max(1, (labels.size() + rows - 1) / rows);
    double width = bar ? BAR_WIDTH + 8 : columns * (chipWidth + GAP) - GAP;
    double height = bar ? BAR_HEIGHT + 32 : rows * (CHIP + GAP) - GAP;
    double nameWidth = Text.width(name, NAME_FONT * 1.08) + 8;
    double beside = nameBeside ? nameWidth + 8 : 0;
    double above = nameBeside ? 0 : NAME_HEIGHT;
    body = new Area(new Spot(beside / 2, above / 2), width, height);
    nameAt = nameBeside ? new Spot(-width / 2 - 1, 0) : new Spot(0, body.top() - above / 2 - 2);
    shape =
        new Area(new Spot(0, 0), Math.max(width + beside, nameWidth), height + above)
            .grown(PADDING);
  }

  void draw(Spot at, Colouring colouring, List<Mark> marks) {
    boolean empty = moment.board.size(x) == 0;
    marks.add(
        new Tile(shape.at(at), RADIUS, empty ? Paint.of(Ink.LOSS_WASH, Ink.LOSS, 2) : paint()));
    if (empty) { // a double line, so that it does not rest on colour
      marks.add(new Tile(shape.at(at).grown(4), RADIUS + 4, Paint.stroked(Ink.LOSS, 2)));
    }
    marks.add(Text.centred(at.moved(nameAt.x(), nameAt.y()), name, NAME_FONT, Ink.TEXT, true));
    Spot corner = at.moved(body.left(), body.top());
    for (int a = 0; a < labels.size(); a++) {
      int row = a / columns;
      Spot centre =
          corner.moved(
              (a % columns) * (chipWidth + GAP) + chipWidth / 2, row * (CHIP + GAP) + CHIP / 2.0);
      chip(a, new Area(centre, chipWidth, CHIP), colouring.fill(x, a), marks);
    }
    if (domain.size() > MOST_CHIPS) {
      bar(
          new Area(corner.moved(body.width() / 2, BAR_HEIGHT / 2 + 3), BAR_WIDTH, BAR_HEIGHT),
          marks);
    }
  }

  private Paint paint() {
    if (moment.board.step() instanceof Step.End end && end.outcome() == Outcome.SOLVED) {
      return Paint.of(Ink.GOOD_WASH, Ink.GOOD, 2.5);
    }
    return moment.concerns(x)
        ? Paint.of(Ink.ACTIVE_WASH, Ink.ACTIVE, 3)
        : Paint.of(Ink.PAPER, Ink.FAINT, 1.5);
  }

  private void chip(int a, Area area, int fill, List<Mark> marks) {
    Moment.Role role = moment.role(x, a);
    if (!moment.board.has(x, a)) {
      struck(a, area, role == Moment.Role.ASKED, marks);
      return;
    }
    Paint paint =
        switch (role) {
          case NONE -> Paint.of(Ink.PAPER, Ink.MUTED, 1.5);
          case ASKED -> Paint.of(Ink.PAPER, Ink.ACTIVE, 4);
          case PASSES -> Paint.of(Ink.GOOD_WASH, Ink.GOOD, 4);
          case FAILS -> Paint.of(Ink.PAPER, Ink.LOSS, 3).dashed(6, 3);
        };
    boolean marked = role != Moment.Role.NONE;
    marks.add(new Tile(area.grown(marked && fill >= 0 ? 1.5 : 0), CHIP, paint));
    if (fill >= 0) { // a line is lost against a colour, so a gap parts them
      marks.add(new Tile(area.grown(marked ? -2 : -0.75), CHIP, Paint.filled(fill)));
    }
    int ink = fill >= 0 ? Colouring.inkOn(fill) : Ink.TEXT;
    boolean bold = marked && role != Moment.Role.FAILS;
    marks.add(Text.centred(area.centre(), labels.get(a), VALUE_FONT, ink, bold));
  }

  private void struck(int a, Area area, boolean asked, List<Mark> marks) {
    boolean going = moment.isGoing(x, a);
    Paint gone = asked ? Paint.of(Ink.GONE, Ink.ACTIVE, 4) : Paint.of(Ink.GONE, Ink.RULE, 1.5);
    marks.add(new Tile(area, CHIP, going ? Paint.of(Ink.LOSS_WASH, Ink.LOSS, 2.5) : gone));
    double reach = area.width() / 2 - 6;
    marks.add(
        new Mark.Path(
            List.of(area.centre().moved(-reach, 11), area.centre().moved(reach, -11)),
            Paint.stroked(going ? Ink.LOSS : Ink.FAINT, 2)));
    marks.add(
        Text.centred(
            area.centre(), labels.get(a), VALUE_FONT, going ? Ink.LOSS : Ink.MUTED, false));
  }

  /** The values left are stretches of it, to the nearest unit of its length. */
  private void bar(Area track, List<Mark> marks) {
    marks.add(new Tile(track, 3, Paint.filled(Ink.RULE)));
    BitSet left = moment.board.domain(x);
    BitSet lit = new BitSet();
    double unit = BAR_WIDTH / domain.size();
    left.stream()
        .forEach(
            a -> lit.set((int) (a * unit), (int) Math.min(BAR_WIDTH, Math.ceil((a + 1) * unit))));
    for (int from = lit.nextSetBit(0); from >= 0; from = lit.nextSetBit(lit.nextClearBit(from))) {
      double width = lit.nextClearBit(from) - from;
      Spot centre = new Spot(track.left() + from + width / 2, track.centre().y());
      marks.add(new Tile(new Area(centre, width, BAR_HEIGHT), 0, Paint.filled(Ink.ACCENT)));
    }
    String listed = left.isEmpty() ? "empty" : Values.list(domain, left);
    String caption =
        listed.length() <= LONGEST_CAPTION ? listed : Wording.count(left.cardinality(), "value");
    marks.add(Text.centred(track.centre().moved(0, 23), caption, VALUE_FONT - 1, Ink.TEXT, false));
  }
}
