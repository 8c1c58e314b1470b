package arcwise.server.socket;

import arcwise.capacity.Ration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/**
 * One client's requests, worked on in order and one at a time, so that it holds at most one thread.
 * A client that asks too fast is made to wait.
 */
final class Inbox {
  static final int MOST_WAITING = 256;
  static final int PER_SECOND = 500;

  private record Task(Runnable work, Executor lane, int characters) {}

  private final Queue<Task> tasks = new ArrayDeque<>(); // the first is being worked on
  private final Ration ration = new Ration(PER_SECOND, PER_SECOND, System::nanoTime);
  private final long mostCharacters;
  private long characters;

  Inbox(long mostCharacters) {
    this.mostCharacters = mostCharacters;
  }

  /** Returns false if too much is waiting already. */
  synchronized boolean offer(Runnable work, Executor lane, int length) {
    if (tasks.size() >= MOST_WAITING || characters + length > mostCharacters) {
      return false;
    }
    characters += length;
    tasks.add(new Task(work, lane, length));
    if (tasks.size() == 1) {
      startFirst();
    }
    return true;
  }

  private void startFirst() {
    Task task = tasks.element();
    long wait = ration.borrow();
    Executor lane =
        wait == 0
            ? task.lane()
            : CompletableFuture.delayedExecutor(wait, TimeUnit.NANOSECONDS, task.lane());
    lane.execute(
        () -> {
          try {
            task.work().run();
          } finally {
            finishFirst();
          }
        });
  }

  private synchronized void finishFirst() {
    characters -= tasks.remove().characters();
    if (!tasks.isEmpty()) {
      startFirst();
    }
  }
}
