package arcwise.room.poll;

import arcwise.network.Network;
import arcwise.propagation.Run;
import arcwise.replay.Board;
import arcwise.replay.Recording;
import arcwise.room.poll.Question.Kind;
import arcwise.step.PathStep;
import arcwise.step.Step;
import arcwise.teaching.Narrator;
import arcwise.teaching.Sentence;
import arcwise.teaching.Wording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds what can be asked at a step, by reading ahead in the recording. Answers and reasons are the
 * run's own, and whether a question is offered does not give its answer away.
 */
public final class Questions {
  private static final List<String> OF_SUM =
      List.of("A new comparison", "Nothing new", "A contradiction");

  private Questions() {}

  /** The questions at a recorded step, the likeliest to be wanted first. */
  public static List<Question> at(Run run, Recording recording, long step) {
    List<Question> questions = new ArrayList<>();
    Verdicts verdicts = new Verdicts(run, recording);
    verdicts.ofTrial(step).ifPresent(questions::add);
    Network network = run.network();
    Unit unit = Unit.after(recording, step).orElse(null);
    if (unit != null) {
      Board now = recording.at(step).board();
      Sentence result = new Narrator(run).tell(unit.after());
      new Removals(network, now, unit, result).question().ifPresent(questions::add);
      if (unit.opening() instanceof Step.Revise revise && revise.turn() != Step.Turn.ARC_ORDER) {
        questions.add(ofQueue(network, now, revise.arc(), unit, result));
      } else if (unit.opening() instanceof PathStep.Compose sum) {
        questions.add(ofSum(network, sum, unit, result));
      }
    }
    verdicts.ofRun(step).ifPresent(questions::add);
    return questions;
  }

  /** The candidates are all arcs of the constraints on the revised variable, either way round. */
  private static Question ofQueue(Network network, Board now, int arc, Unit unit, Sentence result) {
    int x = network.variableOf(arc);
    BitSet candidates = new BitSet();
    IntStream.of(network.arcsOf(x)).forEach(candidates::set);
    IntStream.of(network.arcsRelyingOn(x)).forEach(candidates::set);
    BitSet queued = new BitSet();
    Step closing = unit.after().step();
    if (closing instanceof Step.Requeued requeued) {
      IntStream.of(requeued.queued()).forEach(queued::set);
    }
    boolean goesOn = closing instanceof Step.Requeued || closing instanceof Step.Unchanged;
    String why = goesOn ? result.aside() : "A domain is empty, so nothing more is queued.";
    boolean someWait = candidates.stream().anyMatch(other -> other != arc && now.isWaiting(other));
    Wording words = new Wording(network);
    Shortlist list = Shortlist.of(candidates, queued, Shortlist.MOST_LINES, words::arc);
    return Question.anyOf(
        Kind.ARCS,
        unit.context("revise " + words.arc(arc)) + (someWait ? " Waiting arcs do not count." : ""),
        list.which("arcs") + " return?",
        list.options(),
        result.headline()
            + " "
            + (why.isEmpty() ? "Every arc that relies on it is waiting." : why));
  }

  private static Question ofSum(Network network, PathStep.Compose sum, Unit unit, Sentence result) {
    Step closing = unit.after().step();
    String work =
        "add the comparison of %s with %2$s to that of %2$s with %3$s"
            .formatted(network.name(sum.i()), network.name(sum.k()), network.name(sum.j()));
    return Question.oneOf(
        Kind.VERDICT,
        unit.context(work),
        "What follows?",
        OF_SUM,
        closing instanceof PathStep.Inferred ? 0 : closing instanceof PathStep.Implied ? 1 : 2,
        result.headline() + " " + result.reason());
  }
}
