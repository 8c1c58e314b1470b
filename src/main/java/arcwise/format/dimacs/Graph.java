package arcwise.format.dimacs;

import arcwise.format.csp.Script;
import arcwise.format.csp.Writing;
import arcwise.format.draft.Draft;
import arcwise.format.draft.Source;
import arcwise.network.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A graph to colour: a variable per vertex, and a constraint per edge. */
public final class Graph {
  private static final List<String> COLOURS =
      List.of("red", "green", "blue", "yellow", "purple", "orange");

  private record Edge(int from, int to, int offset) {}

  private final Source source;
  private final Dimacs file;
  private final Dimacs.@Nullable Header header;
  private final List<Edge> edges = new ArrayList<>();
  private final Set<Long> seen = new HashSet<>();
  private int vertices;
  private boolean warnedOfWeights;

  public Graph(Source source) {
    this.source = source;
    file = new Dimacs(source);
    file.nextLine();
    header = file.header("vertices", "edges");
    vertices = header == null ? 0 : header.size();
    long listed = 0;
    while (file.hasWord() || file.nextLine()) {
      String word = file.word();
      switch (word) {
        case "e", "E" -> {
          edge();
          listed++;
        }
        case "n", "N" -> skipWeights(file.offset());
        case "s", "S" -> file.keepAsComment("The file gives its solution as");
        default ->
            throw file.mistake(
                "Expected an edge, such as e 1 2, not \"%s\".".formatted(Source.brief(word)));
      }
    }
    // Some files count an edge once and list it twice, and some do the reverse.
    if (header != null
        && !List.of(listed, (long) edges.size(), 2L * edges.size()).contains(header.items())) {
      source.warn(
          header.offset(),
          "The p line promises %s, but the file has %s."
              .formatted(Limits.counted(header.items(), "edge", "edges"), Limits.figure(listed)));
    }
  }

  public int vertexCount() {
    return vertices;
  }

  public int edgeCount() {
    return edges.size();
  }

  private void edge() {
    int offset = file.offset();
    int from = vertex();
    int to = vertex();
    if (seen.add((long) Math.min(from, to) * (Limits.VARIABLES + 1) + Math.max(from, to))) {
      source.requireWithin(offset, seen.size(), Limits.CONSTRAINTS, "constraints");
      edges.add(new Edge(from, to, offset));
    }
    if (from == to) {
      source.warn(offset, "This edge joins a vertex to itself, so the graph has no colouring.");
    }
    if (file.hasWord()) {
      skipWeights(offset);
    }
  }

  private int vertex() {
    long vertex = file.number("the number of a vertex");
    if (vertex < 1) {
      throw file.mistake("There is no vertex " + vertex + ". Count vertices from 1.");
    }
    if (header != null && vertex > vertices) {
      throw file.mistake(
          "There is no vertex %d: the p line has %d. Change one of them."
              .formatted(vertex, vertices));
    }
    source.requireWithin(file.offset(), vertex, Limits.VARIABLES, "variables");
    vertices = Math.max(vertices, (int) vertex);
    return (int) vertex;
  }

  private void skipWeights(int offset) {
    if (!warnedOfWeights) {
      source.warn(offset, "Weights play no part in colouring, so they are not used.");
      warnedOfWeights = true;
    }
    while (file.hasWord()) {
      file.number("a weight or the end of the line");
    }
  }

  /** Writes the network that colours this graph. */
  public void colour(int colours, Draft draft) {
    int offset = header == null ? 0 : header.offset();
    if (colours < 1) {
      throw source.mistake(offset, "A graph needs at least one colour.");
    }
    source.requireWithin(offset, colours, Limits.DOMAIN_VALUES, "values in one domain");
    source.requireWithin(
        offset, (long) colours * vertices, Limits.ALL_VALUES, "values in all domains");
    Script script = draft.at(offset);
    script.title(
        "A graph of %s in %s"
            .formatted(
                Limits.counted(vertices, "vertex", "vertices"),
                Limits.counted(colours, "colour", "colours")));
    file.describe(draft);
    script.add("view colours");
    script.add("view edges");
    script.gap();
    if (vertices > 0) {
      String set =
          colours <= COLOURS.size() ? Writing.braced(COLOURS.subList(0, colours)) : "1.." + colours;
      draft.at(offset).add("v[1.." + vertices + "] in " + set);
      script.gap();
    }
    for (Edge edge : edges) {
      draft.at(edge.offset()).add("v[" + edge.from() + "] != v[" + edge.to() + "]");
    }
  }
}
