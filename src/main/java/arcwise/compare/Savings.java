package arcwise.compare;

import static arcwise.teaching.Wording.count;

import arcwise.network.Network;
import arcwise.propagation.Algorithm;
import arcwise.propagation.Setup;
import arcwise.search.Backtracking;
import arcwise.search.Search;
import arcwise.step.Counts;
import arcwise.step.Observer;
import arcwise.step.SearchStep;
import arcwise.step.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;

/** One search at each level of inference, and the nodes that it saves over plain backtracking. */
public record Savings(List<Level> levels) {
  private static final List<Algorithm> LEVELS =
      List.of(Backtracking.PLAIN, Backtracking.FC, Backtracking.MAC);

  /**
   * One level's search. If it was stopped, it had tried more than {@code nodes} nodes.
   *
   * @param solutions how many it had found when it ended or was stopped
   */
  public record Level(Setup setup, Result result, long nodes, long solutions) {
    public boolean finished() {
      return result instanceof Result.Finished;
    }

    /** Its checks or, if it was stopped, a number that they exceed. */
    public long checks() {
      if (result instanceof Result.Finished finished) {
        return finished.counts().checks;
      }
      return result instanceof Result.Stopped stopped ? stopped.moreThan() : 0;
    }

    /** What it has found, in a few words. */
    public String answer() {
      if (!finished()) {
        return result.summary();
      }
      if (solutions == 0) {
        return "No solution";
      }
      return setup.chosen(Search.GOAL).equals("first")
          ? "Finds a solution"
          : "Finds " + count(solutions, "solution");
    }
  }

  private static final class Tally implements Observer {
    long nodes;
    long solutions;

    @Override
    public void step(Step step, Counts counts) {
      nodes = counts.own;
      solutions += step instanceof SearchStep.Solution ? 1 : 0;
    }
  }

  /** Runs each level with the options of a setup for any one of them. */
  public static Savings run(Network written, Setup options, Allowance allowance) {
    List<Level> levels = new ArrayList<>();
    for (Algorithm algorithm : LEVELS) {
      Setup setup = options.with(algorithm);
      Tally tally = new Tally();
      Allowance share = allowance.shareAmong(LEVELS.size() - levels.size());
      Result result = Meter.measure(written, setup, share, tally);
      // The node in hand may have been the last, so only one fewer is sure to be exceeded.
      long nodes = result instanceof Result.Finished ? tally.nodes : Math.max(0, tally.nodes - 1);
      levels.add(new Level(setup, result, nodes, tally.solutions));
    }
    return new Savings(levels);
  }

  /** A level against plain backtracking; empty where the counts do not tell. */
  public String saving(Level level) {
    Level plain = levels.get(0);
    long saved = plain.nodes - level.nodes;
    if (level.equals(plain) || !level.finished() || (!plain.finished() && saved <= 0)) {
      return "";
    }
    if (saved <= 0) {
      return saved == 0 ? "Saves no nodes" : "Tries " + count(-saved, "more node");
    }
    // Rounded down, so that 100% means that there was no search at all.
    long percent = 100 * saved / plain.nodes;
    return plain.finished()
        ? "Saves %s (%d%%)".formatted(count(saved, "node"), percent)
        : "Saves more than " + count(saved, "node");
  }

  /** What the counts show, and what they must not be taken for. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (levels.stream().allMatch(Level::finished)) {
      Level lean = least(Level::nodes);
      Level cheap = least(Level::checks);
      if (cheap.nodes > lean.nodes) {
        remarks.add(
            "%s tries the fewest nodes, but %s makes the fewest checks: inference has a price."
                .formatted(title(lean), title(cheap)));
      }
    }
    if (levels.stream().anyMatch(level -> level.result instanceof Result.Stopped)) {
      remarks.add("A search that was stopped has only a lower bound, and its bars fade out.");
    }
    if (levels.get(0).setup.choices().containsKey(Search.ORDER.name())) {
      remarks.add(
          "This order depends on what is inferred, so the three trees may branch differently.");
    }
    return remarks;
  }

  private Level least(ToLongFunction<Level> count) {
    return levels.stream().min(Comparator.comparingLong(count)).orElseThrow();
  }

  private static String title(Level level) {
    return level.setup.algorithm().title();
  }
}
