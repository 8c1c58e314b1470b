package arcwise.replay;

import arcwise.capacity.Turns;
import arcwise.propagation.Run;
import arcwise.step.Change;
import arcwise.step.Counts;
import arcwise.step.Observer;
import arcwise.step.Panel;
import arcwise.step.Step;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A run on a thread of its own, recorded as it goes. It works only while some viewer allows it more
 * time, and only in slices, so that a long run cannot keep a short one waiting.
 */
public final class LiveRun {
  private static final long SLICE_NANOS = 20_000_000;
  private static final long SHORT_RUN_NANOS = 10 * SLICE_NANOS;
  private static final int STEPS_PER_LOOK_AT_CLOCK = 256;

  private final Run run;
  private final Recorder recorder;
  private final Turns processors;
  private final BooleanSupplier memoryIsShort;
  private final Thread thread = new Thread(this::execute, "arcwise-run");
  private final CountDownLatch started = new CountDownLatch(1);
  private final Map<Object, Long> allowances = new HashMap<>(); // per viewer: the work it wants
  private long workNanos;
  private boolean parked;
  private volatile boolean starved;
  private volatile boolean over;
  private volatile @Nullable Throwable failure;

  LiveRun(Run run, long budgetBytes, Turns processors, BooleanSupplier memoryIsShort) {
    this.memoryIsShort = memoryIsShort;
    this.run = run;
    this.processors = processors;
    recorder = new Recorder(run.network(), budgetBytes);
    thread.setDaemon(true);
  }

  void start() {
    thread.start();
  }

  public Recorder recorder() {
    return recorder;
  }

  /** Waits until step 0 is recorded, or the run has failed before that. */
  public void awaitStart() throws InterruptedException {
    started.await();
  }

  /** Whether the run has reached its end or failed. */
  public boolean isOver() {
    return over;
  }

  /** What stopped the run short of its end, such as an overflow. */
  public Optional<Throwable> failure() {
    return Optional.ofNullable(failure);
  }

  /** Whether it last paused because the server was short of memory. */
  public boolean isStarved() {
    return starved;
  }

  public synchronized long workNanos() {
    return workNanos;
  }

  /** Sets how much work in all a viewer wants done. */
  synchronized void allow(Object viewer, long totalNanos) {
    allowances.put(viewer, totalNanos);
    starved = false;
    notifyAll();
  }

  /** Forgets a viewer. Returns whether any are left. */
  synchronized boolean leave(Object viewer) {
    allowances.remove(viewer);
    return !allowances.isEmpty();
  }

  /**
   * Whether the run has done all that a viewer wants. If nobody wants more, it has come to rest.
   */
  synchronized boolean hasServed(Object viewer) {
    return workNanos >= allowances.getOrDefault(viewer, 0L) && (parked || isWanted());
  }

  void discard() {
    thread.interrupt();
  }

  private synchronized boolean isWanted() {
    // Whoever opens a run waits for its step 0, so it never rests before that.
    return started.getCount() > 0
        || allowances.values().stream().anyMatch(allowed -> allowed > workNanos);
  }

  /** Pauses for every viewer, until one of them asks to go on. */
  private synchronized void starve() {
    starved = true;
    allowances.replaceAll((viewer, allowed) -> 0L);
  }

  private void execute() {
    Pacer pacer = new Pacer();
    try {
      pacer.acquire();
      run.execute(pacer);
    } catch (CancellationException discarded) {
      // Nobody holds this run any more.
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
    } finally {
      pacer.release();
      over = true;
      started.countDown();
    }
  }

  /** Passes the run on to the recorder, and holds it between slices. */
  private final class Pacer implements Observer {
    private long sliceStart;
    private boolean holdsProcessor;
    private int steps;

    @Override
    public void declare(Panel panel) {
      recorder.declare(panel);
    }

    @Override
    public void change(Change change) {
      recorder.change(change);
    }

    @Override
    public void step(Step step, Counts counts) {
      boolean sliceOver = ++steps % STEPS_PER_LOOK_AT_CLOCK == 0 && isSliceOver();
      if (sliceOver) {
        endSlice();
      }
      recorder.step(step, counts, /* mustKeep= */ sliceOver && !isWanted());
      if (step instanceof Step.Start) {
        started.countDown();
      }
      if (sliceOver && !(step instanceof Step.End)) {
        resume();
      }
    }

    @Override
    public void working() {
      if (isSliceOver()) {
        endSlice();
        resume();
      }
    }

    private void endSlice() {
      release();
      if (workNanos() > SHORT_RUN_NANOS && memoryIsShort.getAsBoolean()) {
        starve();
      }
    }

    private boolean isSliceOver() {
      return System.nanoTime() - sliceStart > SLICE_NANOS;
    }

    private void resume() {
      synchronized (LiveRun.this) {
        try {
          while (!isWanted()) {
            parked = true;
            LiveRun.this.wait();
          }
          parked = false;
        } catch (InterruptedException discarded) {
          throw new CancellationException();
        }
      }
      acquire();
    }

    void acquire() {
      processors.take(workNanos());
      holdsProcessor = true;
      sliceStart = System.nanoTime();
    }

    void release() {
      if (holdsProcessor) {
        holdsProcessor = false;
        processors.giveBack();
        synchronized (LiveRun.this) {
          workNanos += System.nanoTime() - sliceStart;
        }
      }
    }
  }
}
