package arcwise.engine;

import arcwise.engine.core.Meter;
import arcwise.propagation.kit.Workspace;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Adds the engine's work to a run's counts, and lets the run pause or end it. */
final class Tally {
  private final Workspace work;
  private final Meter meter = new Meter(this::pace);
  private long checksAdded;

  Tally(Workspace work) {
    this.work = work;
  }

  /** An engine that starts from the run's domains. */
  Engine engine() {
    List<BitSet> domains =
        IntStream.range(0, work.network().variables().size())
            .mapToObj(x -> work.domain(x).copy())
            .toList();
    return new Engine(work.network(), domains, meter);
  }

  void update() {
    work.counts().checks += meter.checks() - checksAdded;
    checksAdded = meter.checks();
    work.counts().revisions = meter.revisions();
  }

  private void pace() {
    update();
    work.working();
  }
}
