package arcwise.server.socket;

import arcwise.capacity.Workers;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;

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
        Workers.pool(name, threads, Workers.USUAL_STACK, new LinkedBlockingQueue<>());
    pool.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy()); // once closed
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
