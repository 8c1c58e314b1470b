package arcwise.stronger;

import static arcwise.propagation.kit.LiveDomain.NONE;

import arcwise.propagation.Ac3;
import arcwise.propagation.kit.ArcQueue;
import arcwise.propagation.kit.QueueRules;
import arcwise.propagation.kit.Workspace;
import arcwise.step.Step;
import arcwise.step.StrongStep;
import java.util.Optional;

/** Assignments made on trial in an arc consistent network, with AC-3 after each. */
final class Probes {
  private final Workspace work;
  private final ArcQueue queue;
  private int failed = NONE;

  Probes(Workspace work) {
    this.work = work;
    queue = new ArcQueue(work, QueueRules.DEFAULT);
  }

  /** An ending of the algorithm's own, unless the domains say it all: none, or one value each. */
  static Optional<Step.End> openEnding(Workspace work, Step.End open) {
    return work.isOpen() ? Optional.of(open) : Optional.empty();
  }

  /** Runs AC-3. Returns whether every variable still has a value. */
  boolean propagate() {
    failed = Ac3.drain(work, queue);
    return failed == NONE;
  }

  /** The arc on which AC-3 has just failed. */
  int failedArc() {
    return failed;
  }

  /** Begins a probe, and returns the checkpoint that undoes it. */
  int begin(int[] variables, int[] values) {
    int checkpoint = work.checkpoint();
    work.counts().own++;
    for (int i = 0; i < variables.length; i++) {
      assign(variables[i], values[i]);
    }
    work.report(new StrongStep.Probe(variables, values));
    return checkpoint;
  }

  void assign(int x, int a) {
    if (work.domain(x).size() > 1) {
      work.assign(x, a);
      queue.wake(x);
    }
  }

  void undo(int checkpoint) {
    work.restore(checkpoint);
    if (failed != NONE) {
      queue.abandon(failed);
      failed = NONE;
    }
  }

  /** Removes a value for good, for the reason that a step gives, and runs AC-3. */
  void discard(int x, int a, Step.Removal reason) {
    work.report(new StrongStep.Withdraw(new int[] {x}, new int[] {a}));
    work.remove(x, a);
    queue.wake(x);
    work.report(reason);
    propagate();
  }

  /**
   * The value of {@code x} to probe after {@code a}, or {@code NONE}. An only value needs no probe,
   * since assigning it changes nothing.
   */
  int next(int x, int a) {
    return work.wipedOut() || work.domain(x).size() == 1 ? NONE : work.domain(x).next(a);
  }
}
