package arcwise.inspector;

import static arcwise.network.Limits.figure;

import arcwise.engine.core.Meter;
import arcwise.step.Counts;
import arcwise.step.Observer;
import arcwise.step.Step;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;

/**
 * Meters the work on one question. Another thread may read the progress, or interrupt the worker to
 * cancel it. A <em>try</em> is one test of a tuple, or a like amount of other work.
 */
public final class Effort {
  private static final int STRIDE = 256;
  private static final double LARGEST_WRITTEN_OUT = 1e9;

  /** The budget ran out before the answer was known. */
  public static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /**
   * How far the work has got.
   *
   * @param estimate a sentence on the size of the current stage
   * @param share how much of that stage is done, from 0 to 1, or -1 if there is no telling
   */
  public record Progress(String estimate, double share, long tries) {}

  private final LongConsumer pacer;
  private String estimate = "";
  private double parts;
  private long partsDone;
  private long tries;
  private volatile Progress progress = new Progress("", -1, 0);

  /** The pacer is often told the tries so far. It may block to pause the work, or throw. */
  public Effort(LongConsumer pacer) {
    this.pacer = pacer;
  }

  public static Effort unlimited() {
    return upTo(Long.MAX_VALUE);
  }

  /** Throws {@link Spent} soon after so many tries. */
  public static Effort upTo(long budget) {
    return new Effort(
        tries -> {
          if (tries > budget) {
            throw new Spent();
          }
        });
  }

  public Progress progress() {
    return progress;
  }

  /** Begins a stage of so many parts; 0 if their number is unknown. */
  void plan(String sentence, double count) {
    estimate = sentence;
    parts = count;
    partsDone = 0;
    publish();
  }

  void finishPart() {
    partsDone++;
    spend();
  }

  void spend() {
    if (++tries % STRIDE == 0) {
      pace();
    }
  }

  private void pace() {
    publish();
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    pacer.accept(tries);
  }

  private void publish() {
    progress = new Progress(estimate, parts > 0 ? partsDone / parts : -1, tries);
  }

  /** Meters the engine. */
  Meter meter() {
    return new Meter(
        () -> {
          tries += Meter.STRIDE;
          pace();
        });
  }

  /** Meters an algorithm of the catalogue. */
  Observer observer() {
    return new Observer() {
      @Override
      public void step(Step step, Counts counts) {
        spend();
      }

      @Override
      public void working() {
        spend();
      }
    };
  }

  /** An upper bound in words: {@code up to 1,200}, {@code up to 10^14}. */
  static String atMost(double count) {
    if (Double.isInfinite(count)) {
      return "perhaps over 10^308";
    }
    return count <= LARGEST_WRITTEN_OUT
        ? "up to " + figure((long) count)
        : "up to 10^" + (int) Math.ceil(Math.log10(count));
  }
}
