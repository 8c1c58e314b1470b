package arcwise.cli;

import arcwise.engine.Shortcut;
import arcwise.network.Network;
import arcwise.propagation.Run;
import arcwise.propagation.Setup;
import arcwise.step.Counts;
import arcwise.step.Observer;
import arcwise.step.Step;
import arcwise.teaching.Slowness;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs an algorithm on a network to its end. */
final class RunJob implements Job {
  /**
   * Up to this many steps the counts are the workbench's. Past it, the engine answers if it can.
   */
  private static final long PATIENCE = 1_000_000;

  private final Setup setup;
  private final boolean steps;
  private final Trace trace;
  private final Function<Answer, Report> reporter;
  private volatile @Nullable Run started;

  RunJob(Setup setup, boolean steps, Function<Answer, Report> reporter) {
    this.setup = setup;
    this.steps = steps;
    this.reporter = reporter;
    trace = new Trace(steps);
  }

  @Override
  public Report work(Network network) {
    Run run = new Run(network, setup);
    started = run;
    Optional<Setup> shortcut = steps ? Optional.empty() : Shortcut.of(setup);
    try {
      return reporter.apply(
          new Answer(
              run,
              run.execute(shortcut.isPresent() ? new Impatient() : trace),
              steps ? trace.units() : null,
              /* byEngine= */ false));
    } catch (TooLong tooLong) {
      Run quick = new Run(network, shortcut.orElseThrow());
      return reporter.apply(new Answer(run, quick.execute(trace), null, /* byEngine= */ true));
    }
  }

  @Override
  public String progress() {
    return trace.progress();
  }

  @Override
  public String advice() {
    Run run = started;
    if (run == null) {
      return Job.super.advice();
    }
    Slowness slowness = Slowness.of(run);
    return slowness.reason() + Failure.offer(slowness.remedies());
  }

  private static final class TooLong extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final class Impatient implements Observer {
    private long stepsLeft = PATIENCE;

    @Override
    public void step(Step step, Counts counts) {
      trace.step(step, counts);
      if (--stepsLeft < 0) {
        throw new TooLong();
      }
    }
  }
}
