package arcwise.export.picture;

import java.util.Collection;

/** A place in a drawing, in the workbench's units. As on the screen, y grows downwards. */
public record Spot(double x, double y) {
  public Spot {
    Drawing.requireOnPaper(x);
    Drawing.requireOnPaper(y);
  }

  static Spot middle(Collection<Spot> spots) {
    return new Spot(
        spots.stream().mapToDouble(Spot::x).average().orElse(0),
        spots.stream().mapToDouble(Spot::y).average().orElse(0));
  }

  Spot moved(double right, double down) {
    return new Spot(x + right, y + down);
  }

  double distanceTo(Spot other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** So far along the way to another spot, and then so far to the right of that way. */
  Spot towards(Spot other, double along, double aside) {
    double length = Math.max(distanceTo(other), 1e-9);
    double dx = (other.x - x) / length;
    double dy = (other.y - y) / length;
    return moved(along * dx - aside * dy, along * dy + aside * dx);
  }
}
