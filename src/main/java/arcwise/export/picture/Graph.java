package arcwise.export.picture;

import arcwise.export.picture.Mark.Paint;
import arcwise.format.Document;
import arcwise.network.Constraint;
import arcwise.network.Limits;
import arcwise.network.Network;
import arcwise.propagation.kit.SetupException;
import arcwise.step.ArcState;
import arcwise.teaching.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The constraint graph at one step. */
public final class Graph {
  private static final int MOST_VARIABLES = 300;
  private static final int MOST_CONSTRAINTS = 1_000;
  private static final int MOST_IN_SPOTLIGHT = 4;
  private static final int FAR_ENOUGH_TO_MISS_A_BOX = 110;

  private final Moment moment;
  private final Network network;
  private final boolean bare;
  private final Map<Integer, Card> cards = new TreeMap<>();
  private final Map<Integer, Plate> plates = new TreeMap<>();
  private final Placing placing;
  private final List<Mark> marks = new ArrayList<>();
  private final Set<ArcState> states = EnumSet.noneOf(ArcState.class);

  private Graph(Moment moment, View view) {
    this.moment = moment;
    network = moment.network;
    bare = view.edges();
    List<Integer> variables =
        cast(
            network.variables().size(),
            view,
            view.variables().keySet(),
            MOST_VARIABLES,
            "variable");
    List<Integer> constraints =
        cast(
            network.constraints().size(),
            view,
            view.constraints().keySet(),
            MOST_CONSTRAINTS,
            "constraint");
    boolean nameBeside =
        variables.stream()
            .allMatch(x -> network.name(x).length() <= 2 && network.domain(x).size() <= 4);
    Wording words = new Wording(network);
    variables.forEach(x -> cards.put(x, new Card(moment, x, nameBeside)));
    constraints.forEach(c -> plates.put(c, Plate.of(words.label(c), bare)));
    Map<Integer, Area> cardShapes = new TreeMap<>();
    Map<Integer, Area> boxShapes = new TreeMap<>();
    cards.forEach((x, card) -> cardShapes.put(x, card.shape));
    plates.forEach((c, plate) -> boxShapes.put(c, plate.shape()));
    placing = new Placing(network, cardShapes, boxShapes, view);
  }

  private static List<Integer> cast(
      int count, View view, Collection<Integer> placed, int most, String noun) {
    List<Integer> cast =
        IntStream.range(0, count).filter(i -> view.whole() || placed.contains(i)).boxed().toList();
    if (cast.size() > most) {
      throw new SetupException(
          "This has %s, over the limit of %s for a picture. The workbench draws a part at a time, and exports that."
              .formatted(Wording.count(cast.size(), noun), Limits.figure(most)));
    }
    return cast;
  }

  /**
   * Draws a moment.
   *
   * @param captioned with the key to the arcs and the sentence underneath
   * @throws SetupException if there is too much to draw
   */
  public static Drawing of(Document document, Moment moment, View view, boolean captioned) {
    Graph graph = new Graph(moment, view);
    graph.draw(new Colouring(moment.network, document.presentation().views()));
    Caption caption = new Caption(document, moment, graph.marks);
    if (captioned) {
      caption.addKey(graph.states);
    }
    int total = moment.network.constraints().size();
    if (graph.plates.size() < total) {
      caption.addRemark(
          "This shows %d of %s."
              .formatted(graph.plates.size(), Wording.count(total, "constraint")));
    }
    return caption.finish(captioned);
  }

  private void draw(Colouring colouring) {
    drawBands();
    plates.keySet().forEach(this::drawArcs);
    placing.cards.forEach((x, area) -> card(x).draw(area.centre(), colouring, marks));
    placing.boxes.forEach(this::drawBox);
    moment.inferred.forEach(this::drawInferred);
  }

  private Card card(int x) {
    return Objects.requireNonNull(cards.get(x));
  }

  private void drawBands() {
    List<Spot> lit =
        moment.spotlight.stream()
            .filter(placing.cards::containsKey)
            .map(placing.cards::get)
            .map(Area::centre)
            .toList();
    for (int i = 0; i < lit.size() && moment.spotlight.size() <= MOST_IN_SPOTLIGHT; i++) {
      for (Spot other : lit.subList(0, i)) {
        marks.add(new Mark.Path(List.of(lit.get(i), other), Paint.stroked(Ink.BAND, 16)));
      }
    }
  }

  private void drawArcs(int c) {
    Constraint constraint = network.constraint(c);
    Area box = placing.boxes.get(c);
    for (int place = 0; box != null && place < constraint.arity(); place++) {
      Area card = placing.cards.get(constraint.variable(place));
      if (card != null) {
        ArcState state = constraint.arity() < 2 ? ArcState.IDLE : stateOf(network.arc(c, place));
        states.add(state);
        marks.addAll(
            Arrows.of(
                state, box.rim(card.centre(), 3), card.grown(1).rim(box.centre(), Card.RADIUS)));
      }
    }
  }

  private ArcState stateOf(int arc) {
    return arc == moment.focus.arc() ? ArcState.REVISING : moment.board.state(arc);
  }

  private void drawBox(int c, Area area) {
    boolean active = moment.focus.constraint() == c;
    boolean retired = IntStream.of(moment.board.retired()).anyMatch(other -> other == c);
    Paint paint = Paint.of(Ink.PAPER, Ink.MUTED, 1.5);
    if (bare) {
      paint = Paint.filled(active ? Ink.ACTIVE_WASH : Ink.PAPER);
    } else if (active) {
      paint = Paint.of(Ink.ACTIVE_WASH, Ink.ACTIVE, 3);
    } else if (retired) {
      paint = Paint.of(Ink.PAPER, Ink.FAINT, 1.5).dashed(2, 2);
    }
    Objects.requireNonNull(plates.get(c))
        .draw(area.centre(), paint, retired ? Ink.MUTED : Ink.TEXT, bare && active, marks);
  }

  private void drawInferred(Moment.Edge edge) {
    Area from = placing.cards.get(edge.x());
    Area to = placing.cards.get(edge.y());
    if (from == null || to == null) {
      return;
    }
    Plate label = Plate.of(edge.label(), /* bare= */ true);
    double aside = isClear(edge, from, to) ? 0 : bow(from.centre(), to.centre(), label);
    Spot control =
        from.centre().towards(to.centre(), from.centre().distanceTo(to.centre()) / 2, aside);
    Mark.Bow bow =
        new Mark.Bow(
            from.rim(control, Card.RADIUS), control, to.rim(control, Card.RADIUS), Arrows.INFERRED);
    marks.add(bow);
    label.draw(bow.middle(), Paint.filled(Ink.PAPER), Ink.INFERRED, /* bold= */ true, marks);
  }

  private boolean isClear(Moment.Edge edge, Area from, Area to) {
    return IntStream.of(network.arcsRelyingOn(edge.x()))
            .noneMatch(arc -> network.variableOf(arc) == edge.y())
        && Stream.concat(placing.cards.values().stream(), placing.boxes.values().stream())
            .filter(area -> !area.equals(from) && !area.equals(to))
            .noneMatch(area -> area.grown(8).isPierced(from.centre(), to.centre()));
  }

  /** Away from the middle of the graph, and far enough for the label to miss a box. */
  private double bow(Spot from, Spot to, Plate label) {
    Spot middle = Spot.middle(placing.cards.values().stream().map(Area::centre).toList());
    double upright = Math.abs(to.y() - from.y()) / Math.max(1, from.distanceTo(to));
    double distance =
        FAR_ENOUGH_TO_MISS_A_BOX + upright * (label.shape().width() + FAR_ENOUGH_TO_MISS_A_BOX);
    boolean middleOnRight =
        middle.distanceTo(from.towards(to, 0, 1)) < middle.distanceTo(from.towards(to, 0, -1));
    return middleOnRight ? -distance : distance;
  }
}
