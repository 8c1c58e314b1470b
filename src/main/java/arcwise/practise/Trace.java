package arcwise.practise;

import arcwise.network.Network;
import arcwise.propagation.Run;
import arcwise.step.ArcState;
import arcwise.step.Change;
import arcwise.step.Counts;
import arcwise.step.Observer;
import arcwise.step.Step;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A real run, cut into its units of work. Every answer about an algorithm comes from one. */
final class Trace implements Observer {
  /**
   * One revision, or the like.
   *
   * @param queue the arcs that waited just before it opened, in order
   * @param before how things stood as it opened
   */
  record Unit(Step opening, List<Integer> queue, Scene before, List<Step> steps) {
    <S extends Step> List<S> all(Class<S> type) {
      return steps.stream().filter(type::isInstance).map(type::cast).toList();
    }

    int arc() {
      return ((Step.OnArc) opening).arc();
    }
  }

  private final Network network;
  private final List<Unit> units = new ArrayList<>();
  private final List<BitSet> domains;
  private final List<ArcState> arcs;
  private final List<Integer> queue = new ArrayList<>();
  private final boolean keepsQueue;
  private Step.End end = new Step.Open();
  private int steps;

  private Trace(Run run) {
    network = run.network();
    Scene start = Scene.untouched(network);
    domains = new ArrayList<>(start.domains());
    arcs = new ArrayList<>(start.arcs());
    keepsQueue = run.setup().algorithm().queued();
    IntStream.range(0, keepsQueue ? network.arcCount() : 0).forEach(queue::add);
  }

  static Trace of(Run run) {
    Trace trace = new Trace(run);
    trace.end = run.execute(trace).end();
    return trace;
  }

  @Override
  public void change(Change change) {
    if (change instanceof Change.Remove gone) {
      BitSet left = (BitSet) domains.get(gone.variable()).clone(); // earlier scenes keep theirs
      left.clear(gone.from(), gone.to() + 1);
      domains.set(gone.variable(), left);
    } else if (change instanceof Change.Mark mark) {
      arcs.set(mark.arc(), mark.state());
    }
  }

  @Override
  public void step(Step step, Counts counts) {
    if (++steps > ByHand.STEPS) {
      throw Unfit.tooBig("its run has too many steps", ByHand.STEPS);
    }
    if (step instanceof Step.Opening && !(step instanceof Step.Heading)) {
      units.add(new Unit(step, List.copyOf(queue), now(), new ArrayList<>()));
    } else if (!units.isEmpty()) {
      units.get(units.size() - 1).steps().add(step);
    }
    if (step instanceof Step.Revise revise) {
      queue.remove(Integer.valueOf(revise.arc()));
    } else if (step instanceof Step.Requeued requeued) {
      IntStream.of(requeued.queued()).forEach(queue::add);
    }
  }

  Network network() {
    return network;
  }

  List<Unit> units() {
    return units;
  }

  Step.End end() {
    return end;
  }

  /** How things stand, which once the run is over is how they ended. */
  Scene now() {
    return Scene.of(List.copyOf(domains), List.copyOf(arcs));
  }
}
