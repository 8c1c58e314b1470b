package arcwise.export.trace;

import static arcwise.teaching.Wording.count;
import static java.util.stream.Collectors.joining;

import arcwise.format.Document;
import arcwise.network.Limits;
import arcwise.propagation.Run;
import arcwise.propagation.Setup;
import arcwise.propagation.kit.QueueRules;
import arcwise.replay.Board;
import arcwise.step.Counts;
import arcwise.step.Step;
import arcwise.teaching.Narrator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The words around a table: the rules that the run followed, and what it came to. */
record Captions(Document document, Run run, Names names) {
  String title() {
    String title = document.presentation().title();
    return (title.isEmpty() ? "Trace of " : title + ": trace of ")
        + run.setup().algorithm().title();
  }

  List<String> before() {
    return Stream.of(document.presentation().note(), rules())
        .filter(text -> !text.isBlank())
        .toList();
  }

  private String rules() {
    Setup setup = run.setup();
    List<String> rules = new ArrayList<>();
    if (setup.pairs()) {
      rules.add("Each alldifferent is split into pairs.");
    }
    if (setup.normalise()) {
      rules.add("Constraints on the same variables are merged.");
    }
    if (setup.algorithm().queued()) {
      rules.add("The queue is shown after each revision, oldest arc first.");
      rules.add(
          switch (setup.rules().order()) {
            case FIFO -> "The oldest is taken next.";
            case LIFO -> "The newest is taken next.";
            case SMALLEST_DOMAIN -> "The oldest of those with the smallest domain is taken next.";
          });
    }
    if (setup.rules().requeue() == QueueRules.Requeue.ALL) {
      rules.add("The other arcs of the constraint just revised are queued too.");
    }
    setup.choices().forEach((name, word) -> rules.add("Option " + name + ": " + word + "."));
    return String.join(" ", rules);
  }

  List<String> after(Board board) {
    Counts counts = board.counts();
    return List.of(
        board.step() instanceof Step.End
            ? new Narrator(run).tell(board).toString()
            : "The table stops at step %s, before the run ends."
                .formatted(Limits.figure(board.number())),
        IntStream.range(0, run.network().variables().size())
            .mapToObj(x -> names.domain(x, board.domain(x)))
            .collect(joining(", ")),
        "%s, %s, %s removed."
            .formatted(
                count(counts.checks, "check"),
                count(counts.revisions, "revision"),
                count(counts.removed, "value")));
  }
}
