package arcwise.compare;

import static arcwise.network.Limits.figure;
import static arcwise.teaching.Wording.series;

import arcwise.engine.Fast;
import arcwise.network.Rewrites;
import arcwise.propagation.Algorithm;
import arcwise.propagation.Algorithm.Consistency;
import arcwise.step.Outcome;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a reader must know before taking the counts at face value. */
public final class Remarks {
  private Remarks() {}

  public static List<String> on(Race race) {
    List<String> remarks = new ArrayList<>();
    differentDomains(race).ifPresent(remarks::add);
    List<Result.Finished> finished = finished(race.entries().stream().map(Race.Entry::result));
    if (finished.stream().filter(Remarks::wipedOut).map(Result.Finished::left).distinct().count()
        > 1) {
      remarks.add(
          "A run stops at the first empty domain, so lanes that wipe out can remove different"
              + " values.");
    }
    remarks.addAll(arithmetic(race.entries().stream().map(Race.Entry::lane)));
    if (Rewrites.hasAllDifferent(race.network()) && !race.entries().get(0).setup().pairs()) {
      remarks.add("An alldifferent finds its supports by matching, at one check per value.");
    }
    if (race.entries().stream().anyMatch(entry -> entry.result() instanceof Result.Stopped)) {
      remarks.add(
          "The limit is %s checks for a lane and %d seconds for the race. No count is estimated."
              .formatted(figure(Allowance.CHECKS), Allowance.TIME.toSeconds()));
    }
    return remarks;
  }

  public static List<String> on(Growth growth) {
    List<String> remarks = new ArrayList<>();
    growth.lines().forEach(line -> remarks.addAll(gaps(growth.sweep(), line)));
    List<Lane> lanes = growth.lines().stream().map(Growth.Line::lane).toList();
    if (lanes.stream().map(lane -> lane.algorithm().consistency()).distinct().count() > 1) {
      lanes.stream()
          .map(Lane::algorithm)
          .filter(algorithm -> algorithm.consistency() != Consistency.ARC)
          .map(
              algorithm ->
                  "%s does not aim at arc consistency, so it may leave other domains than the rest."
                      .formatted(algorithm.title()))
          .forEach(remarks::add);
    }
    remarks.addAll(arithmetic(lanes.stream()));
    if (growth.sweep().family().ascending()
        && growth.sweep().against() == Sweep.Dimension.VARIABLES) {
      remarks.add(
          "More variables also make the domains shrink faster, so the checks can level off or fall as n nears d.");
    }
    if (finished(growth.lines().stream().flatMap(line -> line.results().stream())).stream()
        .anyMatch(Remarks::wipedOut)) {
      remarks.add("A hollow point is a wipe-out: that run stopped at the first empty domain.");
    }
    return remarks.stream().distinct().toList();
  }

  /** Says which of a line's points are not on the plot, with one remark for each reason. */
  private static List<String> gaps(Sweep sweep, Growth.Line line) {
    Map<String, List<String>> sizesByReason = new LinkedHashMap<>();
    for (int i = 0; i < line.results().size(); i++) {
      String size = sweep.sizes().get(i).toString();
      whyNotPlotted(line.results().get(i))
          .ifPresent(why -> sizesByReason.computeIfAbsent(why, key -> new ArrayList<>()).add(size));
    }
    List<String> remarks = new ArrayList<>();
    sizesByReason.forEach(
        (why, sizes) ->
            remarks.add(
                "%s is dropped at %s = %s. %s"
                    .formatted(line.lane().label(), sweep.against().letter(), series(sizes), why)));
    // A misfit quotes another constraint at each size, and one quotation makes the point.
    if (remarks.size() > 1 && line.results().stream().allMatch(Result.Missing.class::isInstance)) {
      String why = sizesByReason.keySet().iterator().next();
      return List.of("%s is dropped at every size. %s".formatted(line.lane().label(), why));
    }
    return remarks;
  }

  private static Optional<String> whyNotPlotted(Result result) {
    if (result instanceof Result.Missing missing) {
      return Optional.of(missing.reason());
    }
    if (result instanceof Result.Stopped stopped) {
      return Optional.of(stopped.summary() + ", after " + stopped.bound() + " checks.");
    }
    return result instanceof Result.Finished finished && finished.counts().checks == 0
        ? Optional.of("It makes no checks, and a log axis has no zero.")
        : Optional.empty();
  }

  private static Optional<String> differentDomains(Race race) {
    // Every wipe-out says the same, whichever values happen to be left.
    Map<BitSet, List<String>> lanesByEnd = new LinkedHashMap<>();
    for (Race.Entry entry : race.entries()) {
      if (entry.result() instanceof Result.Finished finished) {
        BitSet end = wipedOut(finished) ? new BitSet() : finished.left();
        lanesByEnd.computeIfAbsent(end, key -> new ArrayList<>()).add(entry.lane().label());
      }
    }
    if (lanesByEnd.size() < 2) {
      return Optional.empty();
    }
    List<String> ends = new ArrayList<>();
    lanesByEnd.forEach(
        (left, lanes) -> {
          String end = left.isEmpty() ? "a wipe-out" : figure(left.cardinality()) + " values left";
          ends.add(end + " for " + series(lanes));
        });
    return Optional.of(
        "The lanes reach different domains, so their checks are not for the same job: %s."
            .formatted(String.join("; ", ends)));
  }

  private static List<String> arithmetic(Stream<Lane> lanes) {
    return lanes
        .map(Lane::algorithm)
        .distinct()
        .flatMap(algorithm -> meaningOfCheck(algorithm).stream())
        .toList();
  }

  private static Optional<String> meaningOfCheck(Algorithm algorithm) {
    if (algorithm.equals(Fast.ALGORITHM)) {
      return Optional.of(
          "The fast engine works on whole words and ranges, which are not checks. Compare its time,"
              + " not its counts.");
    }
    return algorithm.consistency() == Consistency.BOUNDS
        ? Optional.of(
            "On comparisons and linear sums, a check of "
                + algorithm.title()
                + " is arithmetic on the domains' ends, not a test of one tuple, and can rule"
                + " out many values at once.")
        : Optional.empty();
  }

  private static List<Result.Finished> finished(Stream<Result> results) {
    return results
        .filter(Result.Finished.class::isInstance)
        .map(Result.Finished.class::cast)
        .toList();
  }

  private static boolean wipedOut(Result.Finished finished) {
    return finished.outcome() == Outcome.WIPEOUT;
  }
}
