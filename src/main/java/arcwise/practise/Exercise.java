package arcwise.practise;

import arcwise.network.Network;
import arcwise.propagation.Run;
import arcwise.propagation.kit.Pick;
import arcwise.propagation.kit.QueueRules;
import java.util.ArrayList;
import java.util.List;

/**
 * With a student's moves, this determines every question and every mark.
 *
 * @param requeue the rule that a student who is AC-3 or AC-2001 follows
 */
public record Exercise(Kind kind, Subject subject, QueueRules.Requeue requeue) {
  public Exercise(Kind kind, Subject subject) {
    this(kind, subject, QueueRules.Requeue.OTHERS);
  }

  public Network network() {
    return subject.network();
  }

  /** The run that the answers come from, when these arcs are revised first. */
  Run run(List<Integer> picks) {
    List<Pick> own = new ArrayList<>();
    for (int arc : picks) {
      String name = network().name(network().variableOf(arc));
      own.add(new Pick(own.size() + 1, name, network().constraintOf(arc) + 1));
    }
    QueueRules rules = new QueueRules(QueueRules.Order.FIFO, requeue, own);
    return subject.run(kind.algorithm(), kind.algorithm().queued() ? rules : QueueRules.DEFAULT);
  }

  /**
   * The questions, when the arcs are taken in the queue's own order.
   *
   * @throws Unfit if the network makes no exercise of this kind
   */
  public Script script() {
    return script(List.of());
  }

  Script script(List<Integer> picks) {
    if (kind == Kind.WITNESS) {
      return WitnessQuestion.script(network());
    }
    Trace trace = Trace.of(run(picks));
    if (picks.isEmpty() && kind.hasArcs()) {
      ByHand.within("it takes", trace.units().size(), "round", ByHand.UNITS);
    }
    return switch (kind) {
      case AC3 -> BeAc3.script(trace, requeue);
      case REVISE3 -> StrikeQuestion.script(trace);
      default -> Bookkeeping.script(kind, trace, requeue);
    };
  }
}
