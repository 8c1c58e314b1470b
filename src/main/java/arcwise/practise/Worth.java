package arcwise.practise;

import arcwise.network.Network;
import arcwise.propagation.Ac3;
import arcwise.propagation.kit.QueueRules;
import arcwise.step.Observer;
import arcwise.step.Outcome;
import arcwise.step.PathStep;
import arcwise.step.Step;
import java.util.List;
import java.util.Random;

/** Tests that a network teaches what its kind is about. A change here changes what seeds mean. */
final class Worth {
  private static final double MOST_WITNESSES = 0.1;
  private static final int DRAWS_FOR_AN_OUTCOME = 400; // then any will do, so nobody waits

  private static final List<Outcome> OUTCOMES =
      List.of(Outcome.OPEN, Outcome.OPEN, Outcome.SOLVED, Outcome.WIPEOUT);

  private final Kind kind;
  private final int rank; // 1 for easy, to 3
  private final Outcome wanted; // drawn first, or the commonest would be a safe guess
  private int draws;

  Worth(Kind kind, Level level, Random random) {
    this.kind = kind;
    rank =
        switch (level) {
          case EASY -> 1;
          case MEDIUM -> 2;
          case HARD -> 3;
        };
    wanted = OUTCOMES.get(random.nextInt(rank == 1 ? 3 : 4));
  }

  boolean holds(Subject subject) {
    draws++;
    if (kind == Kind.WITNESS) {
      return hidesAWitness(subject.network());
    }
    Trace trace = Trace.of(subject.run(kind.algorithm(), QueueRules.DEFAULT));
    return kind == Kind.REVISE3
        ? dropsSomePairs(trace) && isArcConsistent(subject)
        : propagates(trace);
  }

  /** Once every arc has had its turn, one removal must still lead to another. */
  private boolean propagates(Trace trace) {
    int arcs = trace.network().arcCount();
    List<Trace.Unit> later =
        trace.units().stream()
            .filter(unit -> !(unit.opening() instanceof Step.Restrict))
            .skip(arcs)
            .toList();
    long removing = later.stream().filter(unit -> !unit.all(Step.Removal.class).isEmpty()).count();
    return (trace.end().outcome() == wanted || draws > DRAWS_FOR_AN_OUTCOME)
        && removing >= (rank == 1 ? 1 : 2)
        && later.size() <= (kind.algorithm().queued() ? 3 * rank + 3 : 4 * rank + 5)
        && (rank == 1 || later.stream().anyMatch(this::showsThePoint));
  }

  /** What sets each algorithm apart: a value survives the loss of a support. */
  private boolean showsThePoint(Trace.Unit unit) {
    return switch (kind) {
      case AC4 -> unit.all(Step.Lowered.class).stream().anyMatch(step -> step.counter() > 0);
      case AC6 -> !unit.all(Step.Adopted.class).isEmpty();
      case AC2001 -> !unit.all(Step.LastSet.class).isEmpty();
      default -> unit.all(Step.Requeued.class).stream().anyMatch(step -> step.queued().length > 0);
    };
  }

  /** Each revision that drops pairs also keeps some, and there are a few such revisions. */
  private boolean dropsSomePairs(Trace trace) {
    List<Trace.Unit> dropping =
        trace.units().stream().filter(unit -> !unit.all(PathStep.Dropped.class).isEmpty()).toList();
    return dropping.size() >= rank + 1
        && dropping.size() <= 2 * rank
        && dropping.stream().allMatch(unit -> unit.all(PathStep.Extended.class).size() >= 2);
  }

  /** So that what goes is beyond the reach of arcs. */
  private static boolean isArcConsistent(Subject subject) {
    return subject
            .run(Ac3.ALGORITHM, QueueRules.DEFAULT)
            .execute(Observer.NONE)
            .work()
            .counts()
            .removed
        == 0;
  }

  /** The lowest level that fails is one above the rank, and a guess is unlikely to show it. */
  private boolean hidesAWitness(Network network) {
    try {
      return WitnessQuestion.script(network).questions().get(0) instanceof WitnessQuestion first
          && first.level() == rank + 1
          && first.ease() <= MOST_WITNESSES;
    } catch (Unfit consistent) {
      return false;
    }
  }
}
