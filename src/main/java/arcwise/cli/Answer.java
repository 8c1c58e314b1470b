package arcwise.cli;

import arcwise.network.Network;
import arcwise.propagation.Run;
import arcwise.step.Counts;
import arcwise.step.EngineStep;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A finished run, with its units of work if they were asked for.
 *
 * @param byEngine whether the engine stood in for the algorithm, so that the counts are its own
 */
record Answer(Run run, Run.Result result, @Nullable List<Trace.Unit> units, boolean byEngine) {
  Network network() {
    return run.network();
  }

  Counts counts() {
    return result.work().counts();
  }

  /** The constraints that the run could not make arc consistent within its budget. */
  int[] tooWide() {
    return result.end() instanceof EngineStep.TooWide end ? end.constraints() : new int[0];
  }

  long valuesLeft() {
    return network().valueCount() - counts().removed;
  }

  IntStream valuesLeft(int x) {
    return result.work().domain(x).values();
  }
}
