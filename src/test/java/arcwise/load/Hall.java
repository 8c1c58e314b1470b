package arcwise.load;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** A lecturer, a room full of followers, and one more whose phone has stopped reading. */
final class Hall implements AutoCloseable {
  private static final int FINE_STEPS_PER_PRESS = 2;

  private final Timings timings;
  private final int size;
  private final List<Line> lines = new ArrayList<>();
  private final List<Long> pressedAt = new CopyOnWriteArrayList<>();
  private final Semaphore arrivals = new Semaphore(0);
  private final Socket stalled = new Socket();
  private final Line lecturer;

  Hall(URI room, String network, int size, Timings timings)
      throws IOException, InterruptedException {
    this.timings = timings;
    this.size = size;
    Semaphore replies = new Semaphore(0);
    lecturer = new Line(room, message -> replies.release());
    lines.add(lecturer);
    lecturer.send(Map.of("type", "start"));
    replies.acquire();
    lecturer.send(
        Map.of("type", "show", "text", network, "options", Map.of("algorithm", "ac3"), "step", 0));
    stall(room);
    for (int i = 0; i < size; i++) {
      AtomicInteger stepsSeen = new AtomicInteger();
      Line follower = new Line(room, message -> hear(message, stepsSeen));
      follower.send(Map.of("type", "join", "device", "follower" + i));
      lines.add(follower);
    }
    if (!arrivals.tryAcquire(size, 1, TimeUnit.MINUTES)) {
      throw new IllegalStateException("Only " + arrivals.availablePermits() + " followers joined.");
    }
  }

  /** A follower that missed a step would be timed against an earlier press, and stay one short. */
  private void hear(String message, AtomicInteger stepsSeen) {
    if (message.startsWith("{\"type\":\"step\"")) {
      int press = stepsSeen.getAndIncrement() - 1; // the first is the one on joining
      if (press >= 0) {
        timings.since(pressedAt.get(press));
      }
      arrivals.release();
    }
  }

  /** Joins by hand, with the smallest buffer that the system gives, and never reads again. */
  private void stall(URI room) throws IOException {
    stalled.setReceiveBufferSize(1);
    stalled.connect(new InetSocketAddress(room.getHost(), room.getPort()));
    OutputStream out = stalled.getOutputStream();
    String upgrade =
        String.join(
            "\r\n",
            "GET " + room.getPath() + " HTTP/1.1",
            "Host: " + room.getAuthority(),
            "Connection: Upgrade",
            "Upgrade: websocket",
            "Sec-WebSocket-Version: 13",
            "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==",
            "\r\n");
    out.write(upgrade.getBytes(US_ASCII));
    if (stalled.getInputStream().read() < 0) {
      throw new IOException("The room hung up.");
    }
    byte[] join = "{\"type\":\"join\",\"device\":\"stalledphone\"}".getBytes(US_ASCII);
    out.write(new byte[] {(byte) 0x81, (byte) (0x80 | join.length), 0, 0, 0, 0}); // text, mask 0
    out.write(join);
  }

  void press() {
    pressedAt.add(System.nanoTime());
    lecturer.send(Map.of("type", "show", "step", pressedAt.size() * FINE_STEPS_PER_PRESS));
  }

  @Override
  public void close() throws IOException {
    int expected = size * pressedAt.size();
    try {
      if (!arrivals.tryAcquire(expected, 10, TimeUnit.SECONDS)) {
        timings.fail(expected - arrivals.availablePermits());
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
    lecturer.send(Map.of("type", "close"));
    lines.forEach(Line::close);
    stalled.close();
  }
}
