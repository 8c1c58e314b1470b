package arcwise.export.picture;

import arcwise.export.Arrangement;
import arcwise.network.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/** Where everything goes: known positions first, and then a circle or the nearest free spot. */
final class Placing {
  private static final int MOST_REORDERED = 40;
  private static final int MOST_WITH_BOXES_BETWEEN = 8;
  private static final int CLEARANCE = 14;
  private static final int ROOM_FOR_AN_ARC = 50;
  private static final int ROOM_FOR_A_BOX = 110;
  private static final double MOST_SPREAD = 2.5;
  private static final int RING_SPACING = 24;
  private static final int RINGS_TO_BE_FUSSY_FOR = 8;

  final Map<Integer, Area> cards = new LinkedHashMap<>();
  final Map<Integer, Area> boxes = new LinkedHashMap<>();
  private final Network network;
  private final List<Area> taken = new ArrayList<>();

  /** Takes the size of each variable and each constraint to place. */
  Placing(Network network, Map<Integer, Area> cardShapes, Map<Integer, Area> boxShapes, View view) {
    this.network = network;
    Map<Integer, Spot> known =
        view.variables().isEmpty() ? circle(cardShapes, boxShapes) : view.variables();
    keep(cardShapes, known, cards);
    keep(boxShapes, view.constraints(), boxes);
    if (spreadFor(0) > 1) { // the screen draws a crowded network in smaller shapes
      spread(Math.min(MOST_SPREAD, spreadFor(2 * CLEARANCE)));
    }
    cardShapes.forEach(
        (x, shape) ->
            cards.computeIfAbsent(x, unplaced -> take(shape, taken, ROOM_FOR_A_BOX, List.of())));
    boxShapes.forEach(
        (c, shape) ->
            boxes.computeIfAbsent(c, unplaced -> take(shape, ends(c), CLEARANCE, ends(c))));
  }

  private void keep(
      Map<Integer, Area> shapes, Map<Integer, Spot> known, Map<Integer, Area> placed) {
    shapes.forEach(
        (i, shape) -> {
          Spot spot = known.get(i);
          if (spot != null) {
            placed.put(i, shape.at(spot));
            taken.add(shape.at(spot));
          }
        });
  }

  /** The factor by which to move everything apart, so that this gap is left. */
  private double spreadFor(double gap) {
    double factor = 1;
    for (int i = 0; i < taken.size(); i++) {
      for (Area other : taken.subList(0, i)) {
        factor = Math.max(factor, taken.get(i).spreadToClear(other, gap));
      }
    }
    return factor;
  }

  private void spread(double factor) {
    taken.clear();
    for (Map<Integer, Area> placed : List.of(cards, boxes)) {
      placed.replaceAll(
          (i, area) -> area.at(new Spot(area.centre().x() * factor, area.centre().y() * factor)));
      taken.addAll(placed.values());
    }
  }

  private List<Area> ends(int c) {
    return IntStream.of(network.constraint(c).scope())
        .filter(cards::containsKey)
        .mapToObj(cards::get)
        .toList();
  }

  /** Clockwise from the top. A small circle has room for a box between any two neighbours. */
  private Map<Integer, Spot> circle(Map<Integer, Area> cardShapes, Map<Integer, Area> boxShapes) {
    int n = cardShapes.size();
    double across = largest(cardShapes, true) + ROOM_FOR_AN_ARC;
    double down = largest(cardShapes, false) + ROOM_FOR_AN_ARC;
    if (n <= MOST_WITH_BOXES_BETWEEN) {
      across += largest(boxShapes, true) + ROOM_FOR_AN_ARC;
      down += largest(boxShapes, false) + 2 * ROOM_FOR_AN_ARC;
    }
    double spread = n < 2 ? 0 : 0.5 / Math.sin(Math.PI / n);
    double crowding = Math.max(1, Math.sqrt(boxShapes.size() / (1.2 * n)));
    spread *= crowding;
    List<Integer> seats =
        n > MOST_REORDERED ? IntStream.range(0, n).boxed().toList() : Arrangement.ring(network);
    Map<Integer, Spot> spots = new LinkedHashMap<>();
    for (int x = 0; x < n; x++) {
      double angle = 2 * Math.PI * (seats.get(x) - (n % 2 == 0 ? 0.5 : 0)) / n;
      spots.put(x, new Spot(spread * across * Math.sin(angle), -spread * down * Math.cos(angle)));
    }
    return spots;
  }

  private static double largest(Map<Integer, Area> shapes, boolean across) {
    return shapes.values().stream()
        .mapToDouble(area -> across ? area.width() : area.height())
        .max()
        .orElse(0);
  }

  /**
   * The free place nearest to the middle of some others, with clear lines to {@code linked} if it
   * can.
   */
  private Area take(Area shape, List<Area> amid, double gap, List<Area> linked) {
    Spot wanted = Spot.middle(amid.stream().map(Area::centre).toList());
    Area merelyFree = null;
    for (int ring = 0; merelyFree == null || ring <= RINGS_TO_BE_FUSSY_FOR; ring++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      for (Spot spot : ring(wanted, ring)) {
        Area area = shape.at(spot);
        if (isFree(area, gap, linked)) {
          if (taken.stream().noneMatch(other -> blocks(other, spot, linked))) {
            taken.add(area);
            return area;
          }
          merelyFree = merelyFree == null ? area : merelyFree;
        }
      }
    }
    taken.add(merelyFree);
    return merelyFree;
  }

  private boolean isFree(Area area, double gap, List<Area> linked) {
    return linked.stream().noneMatch(end -> area.overlaps(end, 2 * gap))
        && taken.stream().noneMatch(other -> area.overlaps(other, gap));
  }

  private static boolean blocks(Area other, Spot from, List<Area> linked) {
    return linked.stream()
        .anyMatch(end -> other.isPierced(from, end.centre()) && !end.equals(other));
  }

  /** The spots on the edge of a square, nearest first. */
  private static List<Spot> ring(Spot centre, int radius) {
    List<Spot> spots = new ArrayList<>();
    for (int along = -radius; along <= radius; along++) {
      for (int side : new int[] {-radius, radius}) {
        spots.add(centre.moved(along * RING_SPACING, side * RING_SPACING));
        spots.add(centre.moved(side * RING_SPACING, along * RING_SPACING));
      }
    }
    spots.sort(Comparator.comparingDouble(centre::distanceTo));
    return spots;
  }
}
