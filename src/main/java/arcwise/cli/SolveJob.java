package arcwise.cli;

import static arcwise.teaching.Wording.count;

import arcwise.engine.Engine;
import arcwise.engine.Fast;
import arcwise.engine.core.Meter;
import arcwise.network.Network;
import arcwise.propagation.Setup;
import arcwise.propagation.kit.QueueRules;
import arcwise.step.Counts;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Has the engine find a solution, or count them all. */
final class SolveJob implements Job {
  private final Setup setup;
  private final boolean counting;
  private final Meter meter = new Meter();

  SolveJob(RewriteFlags rewrites, boolean counting) {
    setup = new Setup(Fast.ALGORITHM, QueueRules.DEFAULT, rewrites.pairs, rewrites.normalise);
    this.counting = counting;
  }

  @Override
  public Report work(Network written) {
    Network network = setup.rewrite(written);
    Engine engine = new Engine(network, meter);
    Engine.Count found = counting ? engine.count() : atMostOne(engine.solution());
    Counts counts = new Counts();
    counts.own = meter.nodes();
    counts.checks = meter.checks();
    counts.revisions = meter.revisions();
    return new Solutions(setup, network, found, counting, counts, null);
  }

  private static Engine.Count atMostOne(Optional<List<Integer>> solution) {
    return new Engine.Count(solution.isPresent() ? BigInteger.ONE : BigInteger.ZERO, solution);
  }

  @Override
  public String progress() {
    return count(meter.nodes(), "node");
  }

  @Override
  public String advice() {
    return counting
        ? "Allow more with --timeout, or leave out --count to look for one solution."
        : Job.super.advice();
  }
}
