package arcwise.capacity;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Work that may turn out to be large, as a short text can describe a huge network. One large job
 * goes on at a time, since two may not fit in the heap. Small ones never wait.
 */
public final class LargeJob implements AutoCloseable {
  private static final int MOST_WAITING = 3;
  private static final int LONGEST_WAIT_SECONDS = 10;
  private static final double MOST_HEAP_TO_START = 0.45;
  private static final double MOST_HEAP = 0.9;
  private static final Semaphore TURN = new Semaphore(1, true);

  private boolean hasTurn;

  /**
   * Says that the job is large, and about to grow. The first call waits for its turn.
   *
   * @throws Busy if too many others are before it, or hold too much of a server's heap
   * @throws OutOfMemoryError while there is still room for everybody else to go on
   */
  public void grow() {
    if (!hasTurn) {
      awaitTurn();
    }
    if (Heap.isFullerThan(MOST_HEAP)) {
      throw new OutOfMemoryError("the heap is nearly full");
    }
  }

  private void awaitTurn() {
    try {
      hasTurn =
          TURN.getQueueLength() < MOST_WAITING
              && TURN.tryAcquire(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException stopping) {
      throw new CancellationException();
    }
    if (!hasTurn) {
      throw new Busy("large networks at one time");
    }
    if (Heap.isShared() && Heap.isFullerThan(MOST_HEAP_TO_START)) {
      throw new Busy("memory");
    }
  }

  @Override
  public void close() {
    if (hasTurn) {
      hasTurn = false;
      TURN.release();
    }
  }
}
