package arcwise.export;

import static java.util.Objects.requireNonNull;

import arcwise.format.Document;
import arcwise.network.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A network laid out for working by hand: every value written out, and every arc an arrow of its
 * own. It holds only the geometry, so one figure serves every moment of an exercise.
 *
 * @param cards one for each variable
 */
public record ExerciseFigure(List<Card> cards, List<Tag> tags, List<Link> links, Box view) {
  private static final double LARGEST_ZOOM = 1.2;
  private static final double SMALLEST_ZOOM = 0.25;
  private static final int MOST_SEARCHED_FINELY = 16; // variables and constraints
  private static final double FINE_STEP = 0.94;
  private static final double COARSE_STEP = 0.8;
  private static final double COST_OF_A_FAULT = 0.8; // as a factor on the zoom

  /** The room that a figure is made for, in pixels. */
  public record Frame(int width, int height) {
    public static final Frame SCREEN = new Frame(620, 480);
    public static final Frame PHONE = new Frame(400, 330);
    public static final Frame STRIP = new Frame(660, 300);
  }

  /** A variable: its name, and its values in a pill. */
  public record Card(Label name, Box pill, List<Label> values) {}

  /** The box of a constraint. */
  public record Tag(int constraint, Label label) {}

  /** From the edge of a box to the edge of a pill. The arc is -1 for a unary constraint. */
  public record Link(int arc, Point from, Point to) {
    /** The direction in degrees, to turn an arrowhead by. */
    public long angle() {
      return Math.round(Math.toDegrees(Math.atan2(to.y() - from.y(), to.x() - from.x())));
    }
  }

  /** Tries several shapes at a range of zooms, and keeps the one that reads best. */
  public static ExerciseFigure of(
      Network network, Map<Integer, Document.Point> saved, Frame frame) {
    List<List<Point>> shapes = shapes(network, saved);
    ExerciseFigure best = null;
    double bestScore = 0;
    double step = isSmall(network) ? FINE_STEP : COARSE_STEP;
    // The smallest zoom has the fewest faults, and so sets a score that cuts hopeless layouts
    // short.
    for (double zoom = SMALLEST_ZOOM; zoom <= LARGEST_ZOOM; zoom /= step) {
      for (List<Point> shape : shapes) {
        double mostFaults = Math.log(bestScore / zoom) / Math.log(COST_OF_A_FAULT);
        ExerciseLayout layout =
            new ExerciseLayout(network, shape, frame.width / zoom, frame.height / zoom, mostFaults);
        ExerciseFigure figure = layout.figure();
        double fit =
            Math.min(
                (double) frame.width / figure.view.width(),
                (double) frame.height / figure.view.height());
        double score = Math.min(zoom, fit) * Math.pow(COST_OF_A_FAULT, layout.faults());
        if (best == null || score > bestScore) {
          best = figure;
          bestScore = score;
        }
      }
    }
    return requireNonNull(best);
  }

  private static boolean isSmall(Network network) {
    return network.variables().size() + network.constraints().size() <= MOST_SEARCHED_FINELY;
  }

  /** The saved places, the usual arrangement, and that folded in two; each also turned over. */
  private static List<List<Point>> shapes(Network network, Map<Integer, Document.Point> saved) {
    int size = network.variables().size();
    List<List<Point>> shapes = new ArrayList<>();
    if (saved.size() == size) {
      shapes.add(
          new TreeMap<>(saved).values().stream().map(at -> new Point(at.x(), at.y())).toList());
    }
    List<Point> usual = Arrangement.of(network);
    shapes.add(usual);
    Point middle = Point.centroid(usual);
    boolean flat = usual.stream().allMatch(place -> place.y() == middle.y());
    List<Point> round =
        usual.stream()
            .sorted(
                Comparator.comparingDouble(
                    place ->
                        flat
                            ? place.x()
                            : Math.atan2(place.y() - middle.y(), place.x() - middle.x())))
            .toList();
    for (int turn = 0; turn < (flat || !isSmall(network) ? 1 : (size + 1) / 2); turn++) {
      int first = turn;
      shapes.add(
          usual.stream()
              .map(place -> folded((round.indexOf(place) + first) % size, size))
              .toList());
    }
    for (List<Point> shape : List.copyOf(shapes)) {
      shapes.add(shape.stream().map(place -> new Point(place.y(), place.x())).toList());
    }
    return shapes;
  }

  /** Along the top and back along the bottom. */
  private static Point folded(int seat, int size) {
    int top = (size + 1) / 2;
    return seat < top ? new Point(2 * seat, 0) : new Point(2 * (size - 1 - seat) + size % 2, 1);
  }

  public String viewBox() {
    return view.left() + " " + view.top() + " " + view.width() + " " + view.height();
  }
}
