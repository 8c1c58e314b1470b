package arcwise.server.pages;

import arcwise.capacity.Busy;
import arcwise.capacity.Workers;
import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Does the work of costly requests on a few threads of its own, so that pages never wait for it,
 * and bounds the memory that those in line take up. A request that finds no room ends in {@link
 * Busy}.
 */
public final class Desk {
  private static final int WAITING_BYTES = 32 << 20;
  private static final int BYTES_PER_REQUEST = 64 << 10;
  private static final int CHUNK_BYTES = 16 << 10;
  private static final long LONGEST_WAIT_NANOS = TimeUnit.SECONDS.toNanos(20);
  private static final long STACK_BYTES = 16L << 20; // for the deepest expression allowed

  private final Semaphore room = new Semaphore(WAITING_BYTES);
  private final ThreadPoolExecutor workers;

  public Desk(int threads) {
    workers = Workers.pool("arcwise-desk", threads, STACK_BYTES, new LinkedBlockingQueue<>());
  }

  /**
   * Has the work answer a request.
   *
   * @param work gets the request's body, cut off one byte after {@code mostBytes}
   */
  public void take(Context context, int mostBytes, Consumer<byte[]> work) throws IOException {
    byte[] body = read(context.bodyInputStream(), mostBytes + 1);
    long queued = System.nanoTime();
    Runnable job =
        () -> {
          try {
            if (System.nanoTime() - queued > LONGEST_WAIT_NANOS) {
              throw new Busy("work at one time");
            }
            work.accept(body);
          } catch (OutOfMemoryError full) {
            throw new Busy("memory");
          } finally {
            room.release(BYTES_PER_REQUEST + body.length);
          }
        };
    context.future(() -> CompletableFuture.runAsync(job, workers));
  }

  /** Takes room as the bytes come, so that a stalled upload holds only what it has sent. */
  private byte[] read(InputStream in, int mostBytes) throws IOException {
    reserve(BYTES_PER_REQUEST);
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    try {
      byte[] chunk;
      do {
        chunk = in.readNBytes(Math.min(CHUNK_BYTES, mostBytes - body.size()));
        reserve(chunk.length);
        body.writeBytes(chunk);
      } while (chunk.length > 0);
      return body.toByteArray();
    } catch (IOException | Busy cutOff) {
      room.release(BYTES_PER_REQUEST + body.size());
      throw cutOff;
    }
  }

  private void reserve(int bytes) {
    if (!room.tryAcquire(bytes)) {
      throw new Busy("work at one time");
    }
  }
}
