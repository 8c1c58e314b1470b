package arcwise.propagation;

import arcwise.network.Constraint;
import arcwise.network.InputException;
import arcwise.network.Network;
import arcwise.propagation.kit.Pick;
import arcwise.propagation.kit.QueueRules;
import arcwise.propagation.kit.SetupException;
import arcwise.propagation.kit.Workspace;
import arcwise.step.Observer;
import arcwise.step.Outcome;
import arcwise.step.Step;
import java.util.Optional;
import java.util.stream.IntStream;

/** An algorithm that is ready to run on a network that it fits. Every execution is the same. */
public final class Run {
  /** How a run ended, and the state that it left. */
  public record Result(Step.End end, Workspace work, Findings findings) {
    public Outcome outcome() {
      return end.outcome();
    }
  }

  private final Network network;
  private final Setup setup;

  /**
   * Applies the setup's rewrites to a network, and tests that the algorithm can take the result.
   *
   * @throws Misfit if it cannot
   * @throws SetupException if an option does not apply, or a pick names no arc
   */
  public Run(Network written, Setup setup) {
    this.network = setup.rewrite(written);
    this.setup = setup;
    if (!setup.algorithm().queued() && !setup.rules().equals(QueueRules.DEFAULT)) {
      throw new SetupException(
          "%s has no queue of arcs, so it takes no queue order, re-queue rule or pick."
              .formatted(setup.algorithm().title()));
    }
    try {
      setup.algorithm().requireFit(network, setup);
    } catch (Misfit misfit) {
      throw misfit.keeping(remedy -> fits(written, remedy.setup()));
    }
    for (Pick pick : setup.rules().picks()) {
      pick.arcIn(network);
    }
  }

  /** A rewrite that lifts one obstacle may raise another, such as tables that are too large. */
  private static boolean fits(Network written, Setup setup) {
    try {
      setup.algorithm().requireFit(setup.rewrite(written), setup);
      return true;
    } catch (Misfit | InputException obstacle) {
      return false;
    }
  }

  /** The network after the rewrites, which is the one that steps refer to. */
  public Network network() {
    return network;
  }

  public Setup setup() {
    return setup;
  }

  /**
   * Runs to the end on this thread.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   * @throws InputException on overflow
   * @throws SetupException if a picked arc is not waiting at its turn
   */
  public Result execute(Observer observer) {
    Workspace work = new Workspace(network, observer);
    Propagator propagator = setup.algorithm().start(work, setup);
    work.report(new Step.Start());
    Step.End end = propagate(work, propagator);
    work.report(end);
    return new Result(end, work, propagator.findings());
  }

  private Step.End propagate(Workspace work, Propagator propagator) {
    for (int c = 0; c < network.constraints().size() && !work.wipedOut(); c++) {
      if (network.constraint(c).arity() == 0 && !network.constraint(c).allows(new long[0])) {
        return new Step.Contradiction(c);
      }
    }
    NodeConsistency.enforce(work);
    if (!work.wipedOut()) {
      propagator.propagate();
      Optional<Step.End> ending = propagator.ending();
      if (ending.isPresent()) {
        return ending.get();
      }
    }
    return work.wipedOut() ? new Step.WipedOut(work.emptied()) : verdict(work);
  }

  /** Judges the domains left. Its tests are no part of the algorithm, so they are not checks. */
  private Step.End verdict(Workspace work) {
    if (work.isOpen()) {
      return new Step.Open();
    }
    for (int c = 0; c < network.constraints().size(); c++) {
      Constraint constraint = network.constraint(c);
      long[] codes =
          IntStream.of(constraint.scope())
              .mapToLong(x -> network.domain(x).code(work.domain(x).first()))
              .toArray();
      if (!constraint.allows(codes)) {
        return new Step.Unnoticed(c);
      }
    }
    return new Step.Solved();
  }
}
