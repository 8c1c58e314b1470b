package arcwise.capacity;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.concurrent.Semaphore;

/**
 * Hands out processors to whoever has had the least work done, so that a short run never waits
 * behind the long ones for more than one turn.
 */
public final class Turns {
  private record Claim(long workDone, Semaphore granted) {}

  private final PriorityQueue<Claim> waiting =
      new PriorityQueue<>(Comparator.comparingLong(Claim::workDone));
  private int free;

  public Turns(int processors) {
    free = processors;
  }

  public void take(long workDone) {
    Claim claim = new Claim(workDone, new Semaphore(0));
    synchronized (this) {
      if (free > 0) {
        free--;
        return;
      }
      waiting.add(claim);
    }
    claim.granted().acquireUninterruptibly();
  }

  public synchronized void giveBack() {
    Claim next = waiting.poll();
    if (next == null) {
      free++;
    } else {
      next.granted().release();
    }
  }
}
