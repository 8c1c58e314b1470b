package arcwise.capacity;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Pools whose threads end when idle and keep no process alive, so there is nothing to close. */
public final class Workers {
  public static final long USUAL_STACK = 0;
  private static final int IDLE_SECONDS = 10;

  private Workers() {}

  public static ThreadPoolExecutor pool(
      String name, int threads, long stackBytes, BlockingQueue<Runnable> line) {
    ThreadFactory daemons =
        task -> {
          Thread thread = new Thread(null, task, name, stackBytes);
          thread.setDaemon(true);
          return thread;
        };
    var pool =
        new ThreadPoolExecutor(threads, threads, IDLE_SECONDS, TimeUnit.SECONDS, line, daemons);
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }
}
