package arcwise.format.foreign;

import arcwise.network.Limits;

/** The file is a graph, which becomes a network only with a number of colours. */
public final class ColoursNeeded extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int vertices;
  private final int edges;

  ColoursNeeded(int vertices, int edges) {
    super(
        "This is a graph of %s and %s, and it needs a number of colours."
            .formatted(
                Limits.counted(vertices, "vertex", "vertices"),
                Limits.counted(edges, "edge", "edges")));
    this.vertices = vertices;
    this.edges = edges;
  }

  public int vertices() {
    return vertices;
  }

  /** How many edges it has, each counted once. */
  public int edges() {
    return edges;
  }
}
