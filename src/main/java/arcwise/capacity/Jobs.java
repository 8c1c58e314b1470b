package arcwise.capacity;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * The requests that are being worked on. A short text can describe a huge network, so a job is
 * known to be large only once it has allocated much. One large job goes on at a time, since two may
 * not fit in the heap; any other is interrupted.
 */
public final class Jobs {
  public static final long LARGE_BYTES = 96L << 20;

  private final long largeBytes;
  private final Set<Job> running = new LinkedHashSet<>();

  public Jobs(long largeBytes) {
    this.largeBytes = largeBytes;
  }

  /** Watches this thread until the job is closed. */
  public synchronized Job start() {
    Job job = new Job();
    running.add(job);
    return job;
  }

  /** Call it often: a job grows unchecked between two calls. */
  public synchronized void oversee() {
    boolean taken = running.stream().anyMatch(job -> job.admitted);
    for (Job job : running) {
      if (job.admitted || job.allocated() - job.allocatedBefore < largeBytes) {
        continue;
      }
      if (taken) {
        job.stopped = true;
        job.thread.interrupt();
      } else {
        job.admitted = true;
        taken = true;
      }
    }
  }

  public final class Job implements AutoCloseable {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final Thread thread = Thread.currentThread();
    private final long allocatedBefore = allocated();
    private boolean admitted;
    private volatile boolean stopped;

    private Job() {}

    private long allocated() {
      return THREADS.getThreadAllocatedBytes(thread.getId());
    }

    /** Throws {@link Busy} if a failure came of a lack of room, and not of a fault. */
    public void excuse(Throwable failure) {
      if (stopped) {
        throw new Busy("large networks at one time");
      }
      if (failure instanceof OutOfMemoryError) {
        throw new Busy("memory");
      }
    }

    @Override
    public void close() {
      synchronized (Jobs.this) {
        running.remove(this);
        if (stopped) {
          Thread.interrupted(); // the thread goes back to a pool
        }
      }
    }
  }
}
