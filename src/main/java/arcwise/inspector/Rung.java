package arcwise.inspector;

import static arcwise.teaching.Wording.count;

import arcwise.catalogue.Catalogue;
import arcwise.propagation.Misfit;
import arcwise.propagation.Run;
import arcwise.propagation.Setup;
import arcwise.replay.Standing;
import arcwise.step.Outcome;
import arcwise.step.Words;
import arcwise.teaching.Wording;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The ladder, weakest first. Each rung leaves what the catalogue's algorithm of that name does. */
public enum Rung {
  NODE,
  AC3,
  SAC,
  STRONG,
  MINIMAL;

  /**
   * What an algorithm leaves. After a wipe-out that is nothing, whichever domain it emptied first.
   *
   * @param domains none unless the verdict is yes
   */
  public record Left(Verdict verdict, List<BitSet> domains) {}

  /** Runs the algorithm from the values that are left. */
  public Left climb(Standing standing, Effort effort) {
    if (this == STRONG && !standing.network().isBinary()) {
      return unfit("Strong 3-consistency is on the ladder for binary networks only.");
    }
    effort.plan(estimate(standing), 0);
    Optional<List<BitSet>> left;
    try {
      left =
          switch (this) {
            case AC3 -> Searches.engine(standing, effort).arcConsistent();
            case SAC -> Searches.engine(standing, effort).singletonConsistent();
            case MINIMAL -> Searches.engine(standing, effort).minimal();
            case NODE, STRONG -> byCatalogue(standing, effort);
          };
    } catch (Misfit misfit) {
      return unfit(Wording.typeset(String.valueOf(misfit.getMessage())));
    }
    if (left.isEmpty()) {
      List<BitSet> none = standing.domains().stream().map(domain -> new BitSet()).toList();
      return new Left(Verdict.yes("A wipe-out: there is no solution."), none);
    }
    return new Left(Verdict.yes(count(total(left.get()), "value") + " left."), left.get());
  }

  private Optional<List<BitSet>> byCatalogue(Standing standing, Effort effort) {
    Setup setup = Setup.of(Catalogue.named(Words.of(this))).choosing("level", "3");
    Run.Result result = Searches.run(standing, setup, effort);
    return result.outcome() == Outcome.WIPEOUT
        ? Optional.empty()
        : Optional.of(
            IntStream.range(0, standing.domains().size())
                .mapToObj(x -> result.work().domain(x).copy())
                .toList());
  }

  private String estimate(Standing standing) {
    String values = count(total(standing.domains()), "value");
    return switch (this) {
      case NODE, AC3 -> "There are %s to test.".formatted(values);
      case SAC -> "It runs arc consistency at least once for each of %s.".formatted(values);
      case STRONG -> "It tries pairs among %s against each third variable.".formatted(values);
      case MINIMAL -> Searches.estimate(standing);
    };
  }

  private static long total(List<BitSet> domains) {
    return domains.stream().mapToLong(BitSet::cardinality).sum();
  }

  private static Left unfit(String reason) {
    return new Left(Verdict.inapplicable(reason), List.of());
  }
}
