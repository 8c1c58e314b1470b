package arcwise.bench;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs {@link EngineBenchmark}, checks that the solvers agree, and prints a Markdown table. */
final class EngineReport {
  private EngineReport() {}

  static void print() throws RunnerException {
    StringBuilder table =
        new StringBuilder(
            """

            | Case | Answer | Arcwise, ms | Choco, ms | Ratio | Nodes, Arcwise | Nodes, Choco | Choco's option |
            | --- | --- | ---: | ---: | ---: | ---: | ---: | --- |
            """);
    double logs = 0;
    for (Case problem : Case.values()) {
      RunResult ours = best(problem, "arcwise", List.of("none"));
      RunResult theirs = best(problem, "choco", problem.options);
      logs += Math.log(score(theirs) / score(ours));
      String option = theirs.getParams().getParam("option");
      table.append(row(problem, ours.getPrimaryResult(), theirs.getPrimaryResult(), option));
    }
    System.out.println(table);
    System.out.printf(
        Locale.ROOT,
        "Geometric mean of the ratios: %.1f. Java %s, %d processors.%n",
        Math.exp(logs / Case.values().length),
        Runtime.version(),
        Runtime.getRuntime().availableProcessors());
  }

  private static RunResult best(Case problem, String solver, List<String> options)
      throws RunnerException {
    Runner runner =
        new Runner(
            new OptionsBuilder()
                .include(EngineBenchmark.class.getName() + "." + solver)
                .param("problem", problem.name())
                .param("option", options.toArray(String[]::new))
                .shouldFailOnError(true)
                .build());
    return Collections.min(runner.run(), Comparator.comparingDouble(EngineReport::score));
  }

  private static double score(RunResult run) {
    return run.getPrimaryResult().getScore();
  }

  private static String row(Case problem, Result<?> ours, Result<?> theirs, String option) {
    Contest contest = problem.prepare();
    Contest.Result arcwise = contest.arcwise();
    Contest.Result choco = contest.choco(option);
    if (!arcwise.answer().equals(choco.answer())) {
      throw new IllegalStateException(
          "The answers differ on %s: %s, but Choco has %s"
              .formatted(problem.title, arcwise.answer(), choco.answer()));
    }
    return String.format(
        Locale.ROOT,
        "| %s | %s | %s | %s | %.1f | %,d | %,d | %s |%n",
        problem.title,
        brief(arcwise.answer()),
        withSpread(ours),
        withSpread(theirs),
        theirs.getScore() / ours.getScore(),
        arcwise.nodes(),
        choco.nodes(),
        option);
  }

  private static String brief(String answer) {
    List<String> words = List.of(answer.split(" ", -1));
    return answer.contains("sat")
        ? Collections.frequency(words, "sat") + " of " + words.size() + " solvable"
        : answer;
  }

  private static String withSpread(Result<?> time) {
    String number = time.getScore() < 10 ? "%.2f" : time.getScore() < 100 ? "%.1f" : "%,.0f";
    return String.format(
        Locale.ROOT,
        number + " ± " + number,
        time.getScore(),
        time.getStatistics().getStandardDeviation());
  }
}
