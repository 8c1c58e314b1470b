package arcwise.export.picture;

import arcwise.network.Network;
import arcwise.propagation.Run;
import arcwise.replay.Board;
import arcwise.replay.Delta;
import arcwise.replay.Walk;
import arcwise.step.Grain;
import arcwise.step.Step;
import arcwise.teaching.Focus;
import arcwise.teaching.Narrator;
import arcwise.teaching.Sentence;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One step of a run, with all that its picture shows. */
public final class Moment {
  /** A constraint that the run has made explicit. */
  public record Edge(int x, int y, String label) {}

  /** How a step singles a value out: as the one in question, or as tried for its support. */
  enum Role {
    NONE,
    ASKED,
    PASSES,
    FAILS
  }

  final Run run;
  final Network network;
  final Board board;
  final Focus focus;
  final Sentence sentence;
  final List<Edge> inferred;

  /** The variables that the step considers together. */
  final List<Integer> spotlight = new ArrayList<>();

  private final Map<Integer, BitSet> going = new HashMap<>(); // in the current unit of work
  private boolean unitOver;

  /** Runs as far as a step, which may be {@link Walk#END}. */
  public Moment(Run run, long step, Function<Walk, List<Edge>> edges) {
    this.run = run;
    network = run.network();
    Walk walk = Walk.to(run, step, this::noteRemovals);
    board = walk.board();
    focus = Focus.of(network, board.step());
    sentence = new Narrator(run).tell(board);
    inferred = edges.apply(walk);
    if (board.step() instanceof Step.OnVariables together) {
      IntStream.of(together.variables()).forEach(spotlight::add);
    }
  }

  private void noteRemovals(Walk walk) {
    if (unitOver) {
      going.clear();
    }
    for (Delta delta : walk.deltas()) {
      if (delta instanceof Delta.Removed gone) {
        going.computeIfAbsent(gone.variable(), x -> new BitSet()).set(gone.from(), gone.to() + 1);
      }
    }
    unitOver = Grain.REVISION.stopsAt(walk.board().step());
  }

  public long number() {
    return board.number();
  }

  boolean isGoing(int x, int a) {
    return !board.has(x, a) && going.containsKey(x) && going.get(x).get(a);
  }

  boolean concerns(int x) {
    return focus.variable() == x || spotlight.contains(x);
  }

  Role role(int x, int a) {
    if (board.step() instanceof Step.OnVariables together) {
      int place = spotlight.indexOf(x);
      if (place >= 0 && place < together.values().length && together.values()[place] == a) {
        return together.passes() ? Role.PASSES : Role.FAILS;
      }
    }
    if (x == focus.variable()) {
      return a == focus.value() ? Role.ASKED : Role.NONE;
    }
    int place = focus.tuple().isEmpty() ? -1 : network.constraint(focus.constraint()).positionOf(x);
    if (place < 0 || focus.tuple().get(place) != a || !board.has(x, a)) {
      return Role.NONE;
    }
    return focus.passes() ? Role.PASSES : Role.FAILS;
  }
}
