package arcwise.engine;

import arcwise.propagation.Algorithm;
import arcwise.propagation.Propagator;
import arcwise.propagation.Setup;
import arcwise.propagation.kit.Workspace;
import arcwise.step.Step;
import arcwise.step.StrongStep;
import arcwise.stronger.Minimal;
import arcwise.stronger.Singleton;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The domains that {@code sac} or {@code minimal} reaches, from the engine and with no steps. */
public final class Shortcut implements Propagator {
  private final Workspace work;
  private final Function<Engine, Optional<List<BitSet>>> question;
  private final Step.End open;

  private Shortcut(
      Workspace work, Function<Engine, Optional<List<BitSet>>> question, Step.End open) {
    this.work = work;
    this.question = question;
    this.open = open;
  }

  /** A setup with the same answer, if the engine can give it. */
  public static Optional<Setup> of(Setup setup) {
    if (setup.algorithm().equals(Singleton.ALGORITHM)) {
      return of(setup, Engine::singletonConsistent, new StrongStep.SingletonConsistent());
    }
    return setup.algorithm().equals(Minimal.ALGORITHM) && !Minimal.shrinksConstraints(setup)
        ? of(setup, Engine::minimal, new StrongStep.Smallest(false, 0))
        : Optional.empty();
  }

  private static Optional<Setup> of(
      Setup setup, Function<Engine, Optional<List<BitSet>>> question, Step.End open) {
    Algorithm slow = setup.algorithm();
    return Optional.of(
        setup.with(
            new Algorithm(slow.name(), slow.title(), slow.idea(), slow.pseudocode())
                .in(slow.family())
                .runBy(work -> new Shortcut(work, question, open))));
  }

  @Override
  public void propagate() {
    Tally tally = new Tally(work);
    Optional<List<BitSet>> left = question.apply(tally.engine());
    tally.update();
    for (int x = 0; x < work.network().variables().size() && !work.wipedOut(); x++) {
      BitSet kept = left.isPresent() ? left.get().get(x) : new BitSet();
      int last = work.domain(x).last();
      for (int from = kept.nextClearBit(0); from <= last; ) {
        int next = kept.nextSetBit(from);
        work.remove(x, from, next < 0 ? last : next - 1);
        from = next < 0 ? last + 1 : kept.nextClearBit(next);
      }
    }
  }

  @Override
  public Optional<Step.End> ending() {
    return work.isOpen() ? Optional.of(open) : Optional.empty();
  }
}
