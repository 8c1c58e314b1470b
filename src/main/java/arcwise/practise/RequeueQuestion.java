package arcwise.practise;

import arcwise.propagation.kit.QueueRules;
import arcwise.step.ArcState;
import arcwise.step.Step;
import arcwise.teaching.Wording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Which arcs return once a revision has shrunk its variable? An option is an arc. */
record RequeueQuestion(Telling tell, Trace.Unit unit, Step.Requeued step, BitSet removed)
    implements Question {
  private int x() {
    return tell.network.variableOf(step.arc());
  }

  private String name() {
    return tell.network.name(x());
  }

  private QueueRules.Requeue rule() {
    return step.siblings() == Step.Siblings.STAY_OUT
        ? QueueRules.Requeue.OTHERS
        : QueueRules.Requeue.ALL;
  }

  @Override
  public Form form() {
    return Form.TICK;
  }

  @Override
  public String prompt() {
    return "%s has shrunk. Which arcs return to the queue?".formatted(name());
  }

  @Override
  public String help() {
    return "These are the arcs that are not waiting. There may be none to queue.";
  }

  @Override
  public List<Row> rows() {
    return List.of(
        new Row(
            "",
            IntStream.range(0, tell.network.arcCount())
                .filter(arc -> unit.before().arcs().get(arc) != ArcState.WAITING)
                .mapToObj(arc -> new Option(arc, tell.words.arc(arc), "", Scene.arcSpot(arc)))
                .toList()));
  }

  @Override
  public Scene scene() {
    List<BitSet> domains = new ArrayList<>(unit.before().domains());
    BitSet left = (BitSet) domains.get(x()).clone();
    left.andNot(removed);
    domains.set(x(), left);
    return Scene.of(domains, unit.before().arcs())
        .lighting(tell.network.constraintOf(step.arc()), x());
  }

  @Override
  public BitSet answer() {
    return Question.ids(IntStream.of(step.queued()));
  }

  @Override
  public List<Mistake> mark(BitSet given) {
    return Question.differences(given, answer(), arc -> given.get(arc) ? extra(arc) : forgot(arc));
  }

  private Mistake forgot(int arc) {
    String why =
        isSibling(arc)
            ? "%s returns: this rule queues the constraint just revised too."
                .formatted(tell.words.arc(arc))
            : "%s returns: values of %s find their supports in %s, which has lost %s."
                .formatted(
                    tell.words.arc(arc),
                    tell.network.name(tell.network.variableOf(arc)),
                    name(),
                    tell.words.list(x(), removed));
    return new Mistake(Slip.FORGOT_ARC, arc, why);
  }

  private Mistake extra(int arc) {
    String written = tell.words.arc(arc);
    if (arc == step.arc()) {
      return needless(arc, written + " has just been revised: every value left has a support.");
    }
    if (tell.network.variableOf(arc) == x()) {
      return new Mistake(
          Slip.WRONG_DIRECTION,
          arc,
          "%s finds its supports in %s, where nothing has gone. Queue the arcs that rely on %s."
              .formatted(written, tell.words.variables(tell.others(arc)), name()));
    }
    return needless(
        arc,
        isSibling(arc)
            ? "%s stays out: what %s lost had no support in %s, so it supported nothing there."
                .formatted(written, name(), tell.rule(arc))
            : "%s has lost no support: %s is not in its constraint.".formatted(written, name()));
  }

  private static Mistake needless(int arc, String evidence) {
    return new Mistake(Slip.NEEDLESS_ARC, arc, evidence);
  }

  private boolean isSibling(int arc) {
    return tell.network.constraintOf(arc) == tell.network.constraintOf(step.arc());
  }

  @Override
  public List<String> hints() {
    int count = step.queued().length;
    return List.of(
        Telling.requeueRule(rule()) + " Here x is " + name() + ".",
        count == 0
            ? "No arc returns."
            : "Exactly %s must return.".formatted(Wording.count(count, "arc")));
  }

  @Override
  public String result(BitSet given) {
    int count = step.queued().length;
    return count == 0
        ? "No arc needs to return."
        : tell.words.arcs(step.queued(), Telling.MOST_NAMED)
            + (count == 1 ? " waits again." : " wait again.");
  }

  @Override
  public List<String> line(BitSet given) {
    return List.of(tell.words.arc(step.arc()), tell.removal(x(), removed), tell.queued(unit));
  }
}
