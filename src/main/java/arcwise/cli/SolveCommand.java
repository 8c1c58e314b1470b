package arcwise.cli;

import static arcwise.teaching.Wording.count;

import arcwise.propagation.Algorithm;
import arcwise.propagation.Setup;
import arcwise.propagation.kit.QueueRules;
import arcwise.propagation.kit.SetupException;
import arcwise.search.Backtracking;
import arcwise.search.Splitting;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code arcwise solve}. The engine answers, unless a flag asks for a textbook search. */
@Command(name = "solve", description = "Search for a solution, or count them all.")
final class SolveCommand implements Callable<Integer> {
  @Mixin private Batch batch;
  @Mixin private RewriteFlags rewrites = new RewriteFlags();

  @Option(names = "--count", description = "Count every solution.")
  private boolean count;

  @Option(
      names = "--inference",
      paramLabel = "KIND",
      description = "Search as the textbook does, with none, fc (forward checking) or mac.")
  private @Nullable String inference;

  @Option(
      names = "--order",
      paramLabel = "ORDER",
      description = "Search as the textbook does, taking variables by lex, dom or domwdeg.")
  private @Nullable String order;

  @Option(
      names = "--split",
      description = "Branch on the halves of a domain, and not on its values.")
  private boolean split;

  @Option(names = "--steps", description = "Also print each node, and the inference in it.")
  private boolean steps;

  SolveCommand(InputStream standardInput) {
    batch = new Batch(standardInput);
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (inference == null && order == null && !split && !steps) {
      return batch.each(() -> new SolveJob(rewrites, count));
    }
    Map<String, String> choices =
        Map.of(
            "order",
            order == null ? "lex" : order.toLowerCase(Locale.ROOT),
            "goal",
            count ? "all" : "first",
            "split",
            "halves");
    Setup setup =
        new Setup(algorithm(), QueueRules.DEFAULT, rewrites.pairs, rewrites.normalise, choices);
    return batch.each(() -> new RunJob(setup, steps, answer -> Solutions.of(answer, count)));
  }

  private Algorithm algorithm() {
    Algorithm chosen =
        switch (inference == null ? "mac" : inference.toLowerCase(Locale.ROOT)) {
          case "none" -> Backtracking.PLAIN;
          case "fc" -> Backtracking.FC;
          case "mac" -> Backtracking.MAC;
          default ->
              throw new SetupException(
                  "There is no inference \"%s\". Choose one of none, fc, mac."
                      .formatted(inference));
        };
    if (split && !chosen.equals(Backtracking.MAC)) {
      throw new SetupException("Splitting propagates each half, so --split needs --inference mac.");
    }
    return split ? Splitting.ALGORITHM : chosen;
  }
}
