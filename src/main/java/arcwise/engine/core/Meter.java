package arcwise.engine.core;

import java.util.concurrent.CancellationException;

/** Counts the engine's work, and lets it be paused or ended. Another thread may read the counts. */
public final class Meter {
  /** The units of work between two runs of the pacer. */
  public static final int STRIDE = 1 << 12;

  private final Runnable pacer;
  private long untilPause = STRIDE;
  private long checks;
  private long revisions;
  private long nodes;

  /** Only an interrupt ends the work. */
  public Meter() {
    this(() -> {});
  }

  /** The pacer is run every so often. It may block to pause the work, or throw to end it. */
  public Meter(Runnable pacer) {
    this.pacer = pacer;
  }

  /** Tuples tested one by one. Work on whole words or on ranges is not among them. */
  public long checks() {
    return checks;
  }

  /** Runs of an arc or a propagator. */
  public long revisions() {
    return revisions;
  }

  /** Branches taken by search. */
  public long nodes() {
    return nodes;
  }

  public void check() {
    checks++;
    spend(1);
  }

  public void node() {
    nodes++;
  }

  void revision() {
    revisions++;
  }

  /**
   * Notes some work, in units of about one check.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public void spend(long units) {
    untilPause -= units;
    if (untilPause < 0) {
      untilPause = STRIDE;
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      pacer.run();
    }
  }
}
