package arcwise.export;

import arcwise.export.ExerciseFigure.Card;
import arcwise.export.ExerciseFigure.Link;
import arcwise.export.ExerciseFigure.Tag;
import arcwise.network.Domain;
import arcwise.network.Network;
import arcwise.teaching.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Stretches one shape over a frame, puts each box and name where it is clearest, and counts faults.
 */
final class ExerciseLayout {
  private static final int FONT = 17;
  private static final int NAME_FONT = 21;
  private static final int CHIP = 32;
  private static final int GAP = 4;
  private static final int WIDEST_ROW = 190;
  private static final int MOST_LETTERS = 22;
  private static final int SHORTEST_ARC = 30;
  private static final int MARGIN = 8;
  private static final int OVERLAP = 3; // faults, where a line through something is one
  private static final double CROSSING = 0.3;
  private static final List<Point> OFFSETS =
      IntStream.range(0, 11 * 11)
          .mapToObj(i -> new Point(36 * (i % 11 - 5), 26 * (i / 11 - 5)))
          .sorted(Comparator.comparingDouble(Point.ORIGIN::distanceTo))
          .toList();

  private final Network network;
  private final List<Box> pills = new ArrayList<>();
  private final List<Box> solids = new ArrayList<>();
  private final List<Card> cards = new ArrayList<>();
  private final List<Tag> tags = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private double faults;

  /** Gives up, leaving the figure unfinished, once it has more than {@code mostFaults}. */
  ExerciseLayout(
      Network network, List<Point> shape, double width, double height, double mostFaults) {
    this.network = network;
    List<Box> sizes =
        IntStream.range(0, shape.size()).mapToObj(x -> pill(x, Point.ORIGIN)).toList();
    Box largest = Box.around(sizes);
    Box span = Box.around(shape.stream().map(place -> new Box(place, 0, 0)).toList());
    double across = Math.max(0, width - largest.width() - 2 * MARGIN - 2);
    double down = Math.max(0, height - largest.height() - 2 * (NAME_FONT + 2 * GAP + MARGIN));
    for (int x = 0; x < shape.size(); x++) {
      Point place =
          Point.near(
              across * (shape.get(x).x() - span.left()) / Math.max(1, span.width()),
              down * (shape.get(x).y() - span.top()) / Math.max(1, span.height()));
      Box pill = pill(x, place);
      faults += OVERLAP * pills.stream().filter(pill.grown(MARGIN)::overlaps).count();
      pills.add(pill);
    }
    solids.addAll(pills);
    // Unary constraints go last, as they can stand on any side.
    IntStream.range(0, network.constraints().size())
        .filter(c -> network.constraint(c).arity() > 0)
        .boxed()
        .sorted(Comparator.comparing(c -> network.constraint(c).arity() == 1))
        .takeWhile(c -> faults <= mostFaults)
        .forEach(this::placeTag);
    IntStream.range(0, pills.size()).takeWhile(x -> faults <= mostFaults).forEach(this::placeName);
  }

  double faults() {
    return faults;
  }

  ExerciseFigure figure() {
    return new ExerciseFigure(cards, tags, links, Box.around(solids).grown(MARGIN));
  }

  /** The values in rows of equal length, all as wide as the widest. */
  private List<Label> values(int x, Point centre) {
    Domain domain = network.domain(x);
    List<String> texts =
        IntStream.range(0, domain.size())
            .mapToObj(a -> Label.shortened(domain.text(a), MOST_LETTERS))
            .toList();
    int width =
        texts.stream().mapToInt(text -> Label.width(text, FONT) + 12).reduce(CHIP, Math::max);
    int rows = (int) Math.ceil(texts.size() / (double) Math.max(1, WIDEST_ROW / (width + GAP)));
    int columns = (int) Math.ceil(texts.size() / (double) Math.max(1, rows));
    List<Label> values = new ArrayList<>();
    for (int a = 0; a < texts.size(); a++) {
      int row = a / columns;
      Point place =
          centre.moved(
              (width + GAP) * (a % columns - (columns - 1) / 2.0),
              (CHIP + GAP) * (row - (rows - 1) / 2.0));
      values.add(new Label(texts.get(a), FONT, new Box(place, width, CHIP)));
    }
    return values;
  }

  private Box pill(int x, Point centre) {
    Box all = Box.around(values(x, centre).stream().map(Label::box).toList());
    return new Box(centre, Math.max(CHIP, all.width()), Math.max(CHIP, all.height()))
        .grown(GAP + 2);
  }

  private void placeTag(int c) {
    List<Box> ends = IntStream.of(network.constraint(c).scope()).mapToObj(pills::get).toList();
    String text = Label.shortened(new Wording(network).label(c), MOST_LETTERS);
    Label amid =
        Label.at(Point.centroid(ends.stream().map(Box::centre).toList()), text, FONT).padded(6, 6);
    Box best = amid.box();
    double least = Double.MAX_VALUE;
    for (int i = 0; i < OFFSETS.size() && least >= 1; i++) {
      Point offset = OFFSETS.get(i);
      Box box =
          new Box(amid.box().centre().moved(offset.x(), offset.y()), best.width(), best.height());
      // A bend is a small fault, so that a roomier zoom with straight arcs can win.
      double bend = ends.size() == 2 ? offset.distanceTo(Point.ORIGIN) / 150 : 0;
      double cost = bend + faultsOf(box, ends, least - bend);
      if (cost < least) {
        least = cost;
        best = box;
      }
    }
    faults += least;
    solids.add(best);
    tags.add(new Tag(c, new Label(text, FONT, best)));
    for (int i = 0; i < ends.size(); i++) {
      Link link = link(ends.size() == 1 ? -1 : network.arc(c, i), best, ends.get(i));
      faults += CROSSING * links.stream().filter(other -> cross(link, other)).count();
      links.add(link);
    }
  }

  /** Counts no further than it must to reach {@code enough}. */
  private double faultsOf(Box box, List<Box> ends, double enough) {
    double found = 0;
    for (Box solid : solids) {
      if (found >= enough) {
        return found;
      }
      found += box.grown(ends.contains(solid) ? SHORTEST_ARC : GAP).overlaps(solid) ? OVERLAP : 0;
      for (Box end : ends) {
        found +=
            !end.equals(solid) && pierces(box.centre(), end.centre(), solid.grown(GAP)) ? 1 : 0;
      }
    }
    Box room = box.grown(GAP);
    for (Link link : links) {
      found += pierces(link.from(), link.to(), room) ? 1 : 0;
    }
    return found;
  }

  /** Above or below, whichever is outside; failing those, at a corner or beside. */
  private void placeName(int x) {
    Box pill = pills.get(x);
    Label name = Label.at(pill.centre(), Label.shortened(network.name(x), MOST_LETTERS), NAME_FONT);
    boolean low = pill.centre().y() > Box.around(pills).centre().y();
    double up = (low ? 1 : -1) * (GAP + (pill.height() + name.box().height()) / 2.0);
    double corner = (pill.width() - name.box().width()) / 2.0 - MARGIN;
    double side = MARGIN + (pill.width() + name.box().width()) / 2.0;
    double[][] ways = {{0, up}, {0, -up}, {-corner, up}, {corner, up}, {-side, 0}, {side, 0}};
    Box best =
        Stream.of(ways)
            .map(
                way ->
                    new Box(
                        pill.centre().moved(way[0], way[1]),
                        name.box().width(),
                        name.box().height() - GAP))
            .min(Comparator.comparingDouble(box -> faultsOf(box, List.of(), OVERLAP)))
            .orElseThrow();
    faults += faultsOf(best, List.of(), OVERLAP);
    solids.add(best);
    cards.add(new Card(new Label(name.text(), NAME_FONT, best), pill, values(x, pill.centre())));
  }

  private static Link link(int arc, Box box, Box pill) {
    return new Link(arc, edge(box, pill.centre(), 0), edge(pill, box.centre(), CHIP / 2.0 + GAP));
  }

  /** Where the line from a box's centre to a point leaves it, if its corners have this radius. */
  private static Point edge(Box box, Point towards, double radius) {
    Point centre = box.centre();
    double length = Math.max(1, centre.distanceTo(towards));
    double dx = (towards.x() - centre.x()) / length;
    double dy = (towards.y() - centre.y()) / length;
    double reach =
        Math.min(
            length, Math.min(box.width() / 2.0 / Math.abs(dx), box.height() / 2.0 / Math.abs(dy)));
    while (radius > 0
        && Math.hypot(
                Math.max(0, Math.abs(dx * reach) - box.width() / 2.0 + radius),
                Math.max(0, Math.abs(dy * reach) - box.height() / 2.0 + radius))
            > radius + 1) {
      reach--;
    }
    return centre.moved(dx * reach, dy * reach);
  }

  /** By separating axes: the box's two, and the one across the line. */
  private static boolean pierces(Point from, Point to, Box box) {
    int dx = Math.abs(to.x() - from.x());
    int dy = Math.abs(to.y() - from.y());
    return new Box(new Point((from.x() + to.x()) / 2, (from.y() + to.y()) / 2), dx, dy)
            .overlaps(box)
        && 2 * Math.abs(turn(from, to, box.centre()))
            < (double) box.width() * dy + (double) box.height() * dx;
  }

  private static boolean cross(Link a, Link b) {
    return turn(a.from(), a.to(), b.from()) * turn(a.from(), a.to(), b.to()) < 0
        && turn(b.from(), b.to(), a.from()) * turn(b.from(), b.to(), a.to()) < 0;
  }

  /** Twice the signed area of a triangle. */
  private static double turn(Point a, Point b, Point c) {
    return (double) (b.x() - a.x()) * (c.y() - a.y()) - (double) (b.y() - a.y()) * (c.x() - a.x());
  }
}
