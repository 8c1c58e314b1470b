package arcwise.replay;

import arcwise.capacity.Busy;
import arcwise.capacity.Heap;
import arcwise.capacity.Turns;
import arcwise.propagation.Run;
import arcwise.propagation.Setup;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.RemovalCause;
import com.github.benmanes.caffeine.cache.Scheduler;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * The runs of a server. Everyone who watches the same run shares one recording. A run that nobody
 * watches stands still in a cache of bounded size, in case somebody comes back.
 */
public final class Runs implements AutoCloseable {
  private static final long IDLE_BYTES = 128L << 20;
  private static final Duration IDLE_FOR = Duration.ofMinutes(1);
  private static final int MOST_UNFINISHED = 400;

  /** Long runs pause first, which leaves room to open and step through small networks. */
  private static final double HEAP_FOR_LONG_RUNS = 0.7;

  private static final double HEAP_FOR_NEW_RUNS = 0.85;
  private static final int PARKED_THREAD_BYTES = 16 << 20;
  private static final int BYTES_PER_CONSTRAINT = 500;

  private record Key(String fingerprint, Setup setup) {}

  private record Entry(LiveRun live, int constraints) {
    int weight() {
      long bytes = live.recorder().bytes() + (long) BYTES_PER_CONSTRAINT * constraints;
      return (int) Math.min(IDLE_BYTES, bytes + (live.isOver() ? 0 : PARKED_THREAD_BYTES));
    }
  }

  private final Duration workLimit;
  private final long budgetBytes;
  private final DoublePredicate heapIsFullerThan;
  private final Runnable dropIdle = this::dropIdle;
  // One processor is left to the pages and the sockets.
  private final Turns processors =
      new Turns(Math.max(1, Runtime.getRuntime().availableProcessors() - 1));
  private final Map<Key, Entry> watched = new HashMap<>();
  private final Cache<Key, Entry> idle =
      Caffeine.newBuilder()
          .maximumWeight(IDLE_BYTES)
          .weigher((Key key, Entry entry) -> entry.weight())
          .expireAfterWrite(IDLE_FOR)
          .scheduler(Scheduler.systemScheduler())
          .evictionListener(Runs::discard)
          .build();

  /** Takes how long a run works before it pauses, and the budget of one recording. */
  public Runs(Duration workLimit, long budgetBytes) {
    this(workLimit, budgetBytes, Heap::isFullerThan);
  }

  Runs(Duration workLimit, long budgetBytes, DoublePredicate heapIsFullerThan) {
    this.workLimit = workLimit;
    this.budgetBytes = budgetBytes;
    this.heapIsFullerThan = heapIsFullerThan;
    Heap.whenShort(dropIdle);
  }

  private void dropIdle() {
    for (Key key : idle.asMap().keySet()) {
      discard(key, idle.asMap().remove(key), RemovalCause.EXPLICIT);
    }
  }

  private void requireRoom() {
    if (watched.values().stream().filter(entry -> !entry.live().isOver()).count()
        >= MOST_UNFINISHED) {
      throw new Busy(MOST_UNFINISHED + " runs at one time");
    }
    if (heapIsFullerThan.test(HEAP_FOR_NEW_RUNS)) {
      throw new Busy("memory");
    }
  }

  private static void discard(@Nullable Key key, @Nullable Entry entry, RemovalCause cause) {
    if (entry != null) {
      entry.live().discard();
    }
  }

  /**
   * Starts to watch a run, and starts the run if need be.
   *
   * @param fingerprint equal for equal networks
   * @param step a step to keep at any grain, if the run has yet to reach it
   * @throws Busy if there is no room for another run
   */
  public synchronized Viewer watch(String fingerprint, Run run, long step) {
    Key key = new Key(fingerprint, run.setup());
    Entry entry = watched.containsKey(key) ? watched.get(key) : idle.asMap().remove(key);
    boolean fresh = entry == null;
    if (entry == null) {
      requireRoom();
      LiveRun live =
          new LiveRun(
              run, budgetBytes, processors, () -> heapIsFullerThan.test(HEAP_FOR_LONG_RUNS));
      entry = new Entry(live, run.network().constraints().size());
    }
    watched.put(key, entry);
    Viewer viewer = new Viewer(key, entry);
    entry.live().recorder().pin(step);
    entry.live().allow(viewer, workLimit.toNanos());
    if (fresh) {
      entry.live().start();
    }
    return viewer;
  }

  private synchronized void release(Viewer viewer) {
    if (!viewer.live().leave(viewer) && watched.remove(viewer.key, viewer.entry)) {
      // A failure names a line, which the next text with this fingerprint may have elsewhere.
      if (viewer.live().failure().isEmpty()) {
        idle.put(viewer.key, viewer.entry);
      }
    }
  }

  @Override
  public synchronized void close() {
    watched.values().forEach(entry -> entry.live().discard());
    dropIdle();
    Heap.forget(dropIdle);
  }

  /** How a run stands for one of its viewers. */
  public enum Status {
    RUNNING,
    /** At the work limit, or for lack of memory. */
    PAUSED,
    CANCELLED,
    FINISHED,
    FAILED
  }

  /** One person's hold on a run. To cancel is to want no more of it: others are not stopped. */
  public final class Viewer implements AutoCloseable {
    private final Key key;
    private final Entry entry;
    private volatile boolean cancelled;

    private Viewer(Key key, Entry entry) {
      this.key = key;
      this.entry = entry;
    }

    public LiveRun live() {
      return entry.live();
    }

    public Status status() {
      if (live().isOver()) {
        return live().failure().isPresent() ? Status.FAILED : Status.FINISHED;
      }
      if (!live().hasServed(this)) {
        return Status.RUNNING;
      }
      return cancelled ? Status.CANCELLED : Status.PAUSED;
    }

    public void cancel() {
      cancelled = true;
      live().allow(this, 0);
    }

    /** Allows the run as much work again as the limit. */
    public void goOn() {
      cancelled = false;
      live().allow(this, live().workNanos() + workLimit.toNanos());
    }

    @Override
    public void close() {
      release(this);
    }
  }
}
