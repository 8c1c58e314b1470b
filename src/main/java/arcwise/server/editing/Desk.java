package arcwise.server.editing;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Works on requests one at a time, and bounds the memory that those in line take up. */
final class Desk {
  private static final int WAITING_BYTES = 24 << 20;
  private static final int OVERHEAD_BYTES = 64 << 10;
  private static final long STACK_BYTES = 16L << 20; // for the deepest expression allowed

  private final Semaphore room = new Semaphore(WAITING_BYTES);
  // With no core thread it starts just one, which ends when idle: there is nothing to close.
  private final ThreadPoolExecutor worker =
      new ThreadPoolExecutor(0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Desk::daemon);

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(null, task, "editing", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** The work gets the request's body, cut off one byte after {@code mostBytes}. */
  void answer(Context context, int mostBytes, Function<byte[], Reply> work) throws IOException {
    long declared = context.req().getContentLengthLong();
    int length = (int) (declared < 0 ? mostBytes + 1 : Math.min(declared, mostBytes + 1));
    int share = length + OVERHEAD_BYTES;
    if (!room.tryAcquire(share)) {
      Reply.busy("work at one time").send(context);
      return;
    }
    CompletableFuture<Reply> reply = new CompletableFuture<>();
    CompletableFuture<Reply> done = reply.whenComplete((sent, failure) -> room.release(share));
    try {
      byte[] body = context.bodyInputStream().readNBytes(length);
      var unused = reply.completeAsync(() -> withinMemory(work, body), worker);
    } catch (IOException cutOff) {
      reply.completeExceptionally(cutOff);
      throw cutOff;
    }
    context.future(() -> done.thenAccept(answer -> answer.send(context)));
  }

  private static Reply withinMemory(Function<byte[], Reply> work, byte[] body) {
    try {
      return work.apply(body);
    } catch (OutOfMemoryError full) {
      return Reply.busy("memory");
    }
  }
}
