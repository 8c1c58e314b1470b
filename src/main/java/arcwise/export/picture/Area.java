package arcwise.export.picture;

import java.util.List;

/** An upright rectangle. */
public record Area(Spot centre, double width, double height) {
  static Area around(List<Area> areas) {
    double left = areas.stream().mapToDouble(Area::left).min().orElse(0);
    double top = areas.stream().mapToDouble(Area::top).min().orElse(0);
    double right = areas.stream().mapToDouble(area -> area.left() + area.width).max().orElse(0);
    double bottom = areas.stream().mapToDouble(Area::bottom).max().orElse(0);
    return new Area(new Spot((left + right) / 2, (top + bottom) / 2), right - left, bottom - top);
  }

  double left() {
    return centre.x() - width / 2;
  }

  double top() {
    return centre.y() - height / 2;
  }

  double bottom() {
    return centre.y() + height / 2;
  }

  Area at(Spot spot) {
    return new Area(spot, width, height);
  }

  Area grown(double margin) {
    return new Area(centre, width + 2 * margin, height + 2 * margin);
  }

  boolean overlaps(Area other, double gap) {
    return Math.abs(centre.x() - other.centre.x()) < (width + other.width) / 2 + gap
        && Math.abs(centre.y() - other.centre.y()) < (height + other.height) / 2 + gap;
  }

  /** How many times further apart the centres must be to leave a gap; 1 if no factor would do. */
  double spreadToClear(Area other, double gap) {
    double factor =
        Math.min(
            ((width + other.width) / 2 + gap) / Math.abs(centre.x() - other.centre.x()),
            ((height + other.height) / 2 + gap) / Math.abs(centre.y() - other.centre.y()));
    return Double.isFinite(factor) ? factor : 1;
  }

  boolean isPierced(Spot from, Spot to) {
    double dx = (to.x() - from.x()) / 2;
    double dy = (to.y() - from.y()) / 2;
    double x = from.x() + dx - centre.x();
    double y = from.y() + dy - centre.y();
    return Math.abs(x) < width / 2 + Math.abs(dx)
        && Math.abs(y) < height / 2 + Math.abs(dy)
        && Math.abs(dx * y - dy * x) < (width * Math.abs(dy) + height * Math.abs(dx)) / 2;
  }

  /** Where the way from the centre to a spot leaves, if the corners have this radius. */
  Spot rim(Spot target, double radius) {
    double inside = 0;
    double outside = width + height;
    while (outside - inside > 0.05) {
      double along = (inside + outside) / 2;
      Spot spot = centre.towards(target, along, 0);
      double dx = Math.max(0, Math.abs(spot.x() - centre.x()) - width / 2 + radius);
      double dy = Math.max(0, Math.abs(spot.y() - centre.y()) - height / 2 + radius);
      if (Math.hypot(dx, dy) <= radius) {
        inside = along;
      } else {
        outside = along;
      }
    }
    return centre.towards(target, outside, 0);
  }
}
