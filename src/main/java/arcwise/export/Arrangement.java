package arcwise.export;

import arcwise.network.Constraint;
import arcwise.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Where the variables of a small network go: a chain in a row, a tree in layers, else a ring. */
public final class Arrangement {
  private static final int LAYER_WIDTH = 120;
  private static final int PAIR_WIDTH = 180;
  private static final int LEAF_HEIGHT = 64;
  private static final int RING_HALF_WIDTH = 124;
  private static final int RING_HALF_HEIGHT = 66;

  private final int size;
  private final boolean[][] joined;
  private final List<int[]> edges = new ArrayList<>();
  private final Point[] places;
  private int leaves;

  private Arrangement(Network network) {
    size = network.variables().size();
    joined = new boolean[size][size];
    places = new Point[size];
    for (Constraint constraint : network.constraints()) {
      for (int x : constraint.scope()) {
        for (int y : constraint.scope()) {
          if (x < y && !joined[x][y]) {
            joined[x][y] = true;
            joined[y][x] = true;
            edges.add(new int[] {x, y});
          }
        }
      }
    }
  }

  /** The centre of each variable. Only the shape counts: the caller spreads it as it needs. */
  static List<Point> of(Network network) {
    Arrangement arrangement = new Arrangement(network);
    if (!arrangement.placeAsTree()) {
      arrangement.placeInRing();
    }
    return List.of(arrangement.places);
  }

  /** The seat of each variable in a ring that keeps neighbours close. */
  public static List<Integer> ring(Network network) {
    return new Arrangement(network).seats();
  }

  private boolean placeAsTree() {
    if (edges.size() != size - 1) {
      return false;
    }
    boolean chain = IntStream.range(0, size).allMatch(x -> degree(x) <= 2);
    int root = IntStream.range(0, size).filter(x -> !chain || degree(x) < 2).findFirst().orElse(0);
    placeSubtree(root, 0);
    return Arrays.stream(places).allMatch(place -> place != null);
  }

  private long degree(int x) {
    return IntStream.range(0, size).filter(y -> joined[x][y]).count();
  }

  private void placeSubtree(int x, int depth) {
    places[x] = Point.ORIGIN; // marks it as met
    List<Point> children = new ArrayList<>();
    for (int y = 0; y < size; y++) {
      if (joined[x][y] && places[y] == null) {
        placeSubtree(y, depth + 1);
        children.add(places[y]);
      }
    }
    int height = children.isEmpty() ? LEAF_HEIGHT * leaves++ : Point.centroid(children).y();
    places[x] = new Point((size == 2 ? PAIR_WIDTH : LAYER_WIDTH) * depth, height);
  }

  /** An odd ring has a variable at the top, and an even one an edge. */
  private void placeInRing() {
    List<Integer> seats = seats();
    for (int x = 0; x < size; x++) {
      double angle = 2 * Math.PI * (seats.get(x) - (size % 2 == 0 ? 0.5 : 0)) / size;
      places[x] =
          Point.near(RING_HALF_WIDTH * Math.sin(angle), -RING_HALF_HEIGHT * Math.cos(angle));
    }
  }

  /** Starts from the order of declaration, and swaps while that brings neighbours closer. */
  private List<Integer> seats() {
    List<Integer> seats = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    int best = length(seats);
    for (int before = Integer.MAX_VALUE; best < before; ) {
      before = best;
      for (int x = size - 1; x > 0; x--) {
        for (int y = x - 1; y >= 0; y--) {
          Collections.swap(seats, x, y);
          if (length(seats) < best) {
            best = length(seats);
          } else {
            Collections.swap(seats, x, y);
          }
        }
      }
    }
    return seats;
  }

  private int length(List<Integer> seats) {
    return edges.stream()
        .mapToInt(edge -> Math.abs(seats.get(edge[0]) - seats.get(edge[1])))
        .map(apart -> Math.min(apart, size - apart))
        .sum();
  }
}
