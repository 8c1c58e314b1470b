package arcwise.capacity;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * How full the heap is with things that are still in use. It is measured, since no estimate covers
 * every algorithm's tables.
 */
public final class Heap {
  private static final long NANOS_BETWEEN_COLLECTIONS = 1_000_000_000;

  /** Only the old generation supports a threshold. */
  private static final List<MemoryPoolMXBean> TENURED =
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
          .toList();

  private static final List<Runnable> CACHES = new CopyOnWriteArrayList<>();

  private static long collectedAt = System.nanoTime() - NANOS_BETWEEN_COLLECTIONS;
  private static double shareInUse;

  private Heap() {}

  /** Has a cache emptied whenever memory seems short, until {@link #forget} is called. */
  public static void whenShort(Runnable empty) {
    CACHES.add(empty);
  }

  public static void forget(Runnable empty) {
    CACHES.remove(empty);
  }

  /** Whether a server runs here, which is what keeps caches. */
  static boolean isShared() {
    return !CACHES.isEmpty();
  }

  /** Whether more than a share of the heap is in use. It costs nothing unless that seems so. */
  public static boolean isFullerThan(double share) {
    for (MemoryPoolMXBean pool : TENURED) {
      MemoryUsage usage = pool.getUsage();
      if (usage.getMax() > 0 && usage.getUsed() > share * usage.getMax()) {
        CACHES.forEach(Runnable::run);
        return afterCollecting() > share;
      }
    }
    return false;
  }

  private static synchronized double afterCollecting() {
    if (System.nanoTime() - collectedAt >= NANOS_BETWEEN_COLLECTIONS) {
      System.gc();
      Runtime runtime = Runtime.getRuntime();
      shareInUse = (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
      collectedAt = System.nanoTime();
    }
    return shareInUse;
  }
}
