package arcwise.load;

import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;

/** Counts durations by the millisecond, rounded up. */
final class Timings {
  private static final int LONGEST_MILLIS = 60_000;

  private final AtomicLongArray counts = new AtomicLongArray(LONGEST_MILLIS + 1);
  private final AtomicLong failures = new AtomicLong();

  void since(long startNanos) {
    long millis = (System.nanoTime() - startNanos + 999_999) / 1_000_000;
    counts.incrementAndGet((int) Math.min(LONGEST_MILLIS, millis));
  }

  void fail(long times) {
    failures.addAndGet(times);
  }

  long failures() {
    return failures.get();
  }

  long total() {
    return IntStream.rangeClosed(0, LONGEST_MILLIS).mapToLong(counts::get).sum();
  }

  int percentile(int percent) {
    long left = (total() * percent + 99) / 100;
    int millis = 0;
    while ((left -= counts.get(millis)) > 0) {
      millis++;
    }
    return millis;
  }

  String row(String what) {
    return String.format(
        Locale.ROOT,
        "| %s | %,d | %,d | %,d ms | %,d ms | %,d ms |",
        what,
        total(),
        failures(),
        percentile(50),
        percentile(99),
        percentile(100));
  }
}
