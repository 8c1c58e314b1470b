package arcwise.load;

import arcwise.patterns.Family;
import arcwise.patterns.Shape;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** Steps through a network that nobody else has, and takes a new one now and then. */
final class Student implements AutoCloseable {
  private static final int STEPS_PER_NETWORK = 30;
  private static final AtomicInteger SEEDS = new AtomicInteger();

  private final Line line;
  private final Timings opens;
  private final Timings steps;
  private int actions;
  private boolean open;
  private volatile Timings awaited;
  private volatile long askedAt;

  /** Students with different numbers change networks at different times. */
  Student(URI socket, int number, Timings opens, Timings steps) {
    this.opens = opens;
    this.steps = steps;
    actions = number;
    line = new Line(socket, this::hear);
  }

  private void hear(String message) {
    if (message.startsWith("{\"type\":\"progress\"")) {
      return;
    }
    if (message.startsWith("{\"type\":\"opened\"") || message.startsWith("{\"type\":\"window\"")) {
      awaited.since(askedAt);
    } else {
      awaited.fail(1);
    }
    awaited = null;
  }

  /** A browser steps within its window without asking; this asks the server for every step. */
  void act() {
    if (awaited != null) {
      return;
    }
    int revision = actions++ % STEPS_PER_NETWORK;
    boolean opening = revision == 0 || !open;
    open = true;
    askedAt = System.nanoTime();
    awaited = opening ? opens : steps;
    line.send(
        opening
            ? Map.of(
                "type",
                "open",
                "id",
                actions,
                "text",
                Family.RANDOM.text(new Shape(12, 6, SEEDS.incrementAndGet(), 45)))
            : Map.of("type", "seek", "id", actions, "revision", revision, "before", 12));
  }

  @Override
  public void close() {
    line.close();
  }
}
