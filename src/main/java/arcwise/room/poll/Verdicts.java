package arcwise.room.poll;

import arcwise.network.Network;
import arcwise.propagation.Algorithm;
import arcwise.propagation.Run;
import arcwise.replay.Board;
import arcwise.replay.Cursor;
import arcwise.replay.Recording;
import arcwise.room.poll.Question.Kind;
import arcwise.step.Outcome;
import arcwise.step.SearchStep;
import arcwise.step.Step;
import arcwise.step.StrongStep;
import arcwise.teaching.Narrator;
import arcwise.teaching.Rows;
import arcwise.teaching.Sentence;
import java.util.List;
import java.util.Optional;

/** Asks how something ends: a node of a search, a probe, or the whole run. */
final class Verdicts {
  private static final List<String> OF_NODE =
      List.of("A dead end", "The search goes deeper", "A solution");
  private static final List<String> OF_PROBE = List.of("It stays", "It goes");
  private static final List<String> OF_RUN =
      List.of("Wipe-out: no solution", "Solved: one value each", "Open: it cannot tell");
  private static final List<String> OF_SEARCH = List.of("None", "Exactly one", "More than one");

  private final Run run;
  private final Network network;
  private final Recording recording;

  Verdicts(Run run, Recording recording) {
    this.run = run;
    this.recording = recording;
    network = run.network();
  }

  /** Whether a step supposes something, to see what follows. */
  static boolean isTrial(Step step) {
    return step instanceof SearchStep.Assign
        || step instanceof SearchStep.Branch
        || step instanceof StrongStep.Probe;
  }

  /** About the trial that begins at this step, or is the next work to begin. */
  Optional<Question> ofTrial(long step) {
    Cursor cursor = recording.at(step);
    Board board = cursor.board();
    while (!isTrial(board.step())) {
      boolean otherWork =
          board.number() > step
              && board.step() instanceof Step.Opening
              && !(board.step() instanceof Step.Heading);
      if (otherWork || board.number() - step > Unit.MOST_STEPS || !cursor.advance()) {
        return Optional.empty();
      }
    }
    boolean probe = board.step() instanceof StrongStep.Probe;
    String heading = Rows.heading(network, board.step());
    String trial = Character.toLowerCase(heading.charAt(0)) + heading.substring(1);
    String context = (board.number() == step ? "Now: " : "Next: ") + trial + ".";
    for (int i = 0; i < Unit.MOST_STEPS && cursor.advance(); i++) {
      int right = probe ? fateOfProbe(board.step()) : fateOfNode(board.step());
      if (right >= 0) {
        List<String> options = probe ? OF_PROBE : OF_NODE;
        return Optional.of(
            Question.oneOf(
                Kind.VERDICT, context, "What comes of it?", options, right, reason(board)));
      }
    }
    return Optional.empty();
  }

  /** The place of the option that a step proves right, or -1. */
  private static int fateOfNode(Step step) {
    if (step instanceof SearchStep.Clash || step instanceof SearchStep.DeadEnd) {
      return 0;
    }
    return step instanceof SearchStep.Settled ? 1 : step instanceof SearchStep.Solution ? 2 : -1;
  }

  private static int fateOfProbe(Step step) {
    if (step instanceof StrongStep.Survives || step instanceof StrongStep.Witness) {
      return 0;
    }
    return step instanceof Step.Verdict && step instanceof Step.Removal ? 1 : -1;
  }

  /** Empty until the run has ended, and where the user's own moves decide how it goes on. */
  Optional<Question> ofRun(long step) {
    Board last = recording.at(recording.head()).board();
    if (last.number() <= step
        || !(last.step() instanceof Step.End end)
        || end instanceof SearchStep.YourMove) {
      return Optional.empty();
    }
    Algorithm algorithm = run.setup().algorithm();
    String context = algorithm.title() + " runs to its end.";
    boolean none = end.outcome() == Outcome.WIPEOUT;
    String prompt = "What is the outcome?";
    List<String> options = OF_RUN;
    int right = none ? 0 : end.outcome() == Outcome.SOLVED ? 1 : 2;
    if (algorithm.family() == Algorithm.Family.SEARCH) {
      boolean first = "first".equals(run.setup().choices().get("goal"));
      boolean many = end instanceof SearchStep.Exhausted all && all.solutions() > 1;
      prompt = first ? "Does it find a solution?" : "How many solutions does it find?";
      options = first ? List.of("No", "Yes") : OF_SEARCH;
      right = none ? 0 : many ? 2 : 1;
    } else if (algorithm.family() == Algorithm.Family.STRONGER) {
      options = List.of(OF_RUN.get(0), OF_RUN.get(1), "Values to spare");
    }
    return Optional.of(Question.oneOf(Kind.OUTCOME, context, prompt, options, right, reason(last)));
  }

  private String reason(Board board) {
    Sentence said = new Narrator(run).tell(board);
    return said.headline() + " " + said.reason();
  }
}
