package arcwise.server.socket;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * The threads that answer sockets. They are not Jetty's, so pages and rooms never wait for them,
 * and stepping has its own, so it never waits for a network to be read. A client has at most one
 * task in a queue, which bounds the queues.
 */
final class Lanes implements AutoCloseable {
  private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

  private final ThreadPoolExecutor stepping = pool("arcwise-step", Math.max(4, PROCESSORS));
  private final ThreadPoolExecutor thinking = pool("arcwise-open", Math.max(12, PROCESSORS));

  private static ThreadPoolExecutor pool(String name, int threads) {
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            10,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            task -> new Thread(task, name),
            new ThreadPoolExecutor.DiscardPolicy());
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }

  Executor quick() {
    return stepping;
  }

  Executor slow() {
    return thinking;
  }

  @Override
  public void close() {
    stepping.shutdownNow();
    thinking.shutdownNow();
  }
}
