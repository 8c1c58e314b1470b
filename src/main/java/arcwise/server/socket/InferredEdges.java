package arcwise.server.socket;

import arcwise.export.picture.Moment;
import arcwise.propagation.Run;
import arcwise.replay.Walk;
import java.util.List;

/** Gives an exported picture the very edges that the workbench is sent. */
public final class InferredEdges {
  private InferredEdges() {}

  public static List<Moment.Edge> at(Run run, Walk walk) {
    RelationsView view = RelationsView.of(run, walk.panels(), walk.board());
    return view == null
        ? List.of()
        : view.inferred().stream()
            .map(edge -> new Moment.Edge(edge.x(), edge.y(), edge.label()))
            .toList();
  }
}
