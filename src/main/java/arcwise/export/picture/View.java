package arcwise.export.picture;

import arcwise.format.Document;
import arcwise.network.Network;
import java.util.Map;
import java.util.TreeMap;

/**
 * How to draw a network.
 *
 * @param variables known positions, by index
 * @param constraints likewise, of boxes
 * @param whole false to draw only what has a position
 * @param edges labelled edges in place of boxes
 */
public record View(
    Map<Integer, Spot> variables, Map<Integer, Spot> constraints, boolean whole, boolean edges) {
  /** As the text asks. A rewritten network has other constraints than those with positions. */
  public static View saved(Document document, Network network) {
    Document.Presentation shown = document.presentation();
    boolean asWritten = network.constraints().equals(document.network().constraints());
    return new View(
        spots(shown.variables()),
        spots(asWritten && !shown.variables().isEmpty() ? shown.constraints() : Map.of()),
        /* whole= */ true,
        shown.views().contains("edges") && network.isBinary());
  }

  private static Map<Integer, Spot> spots(Map<Integer, Document.Point> points) {
    Map<Integer, Spot> spots = new TreeMap<>();
    points.forEach((i, point) -> spots.put(i, new Spot(point.x(), point.y())));
    return spots;
  }
}
