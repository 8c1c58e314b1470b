package arcwise.bench;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Finds Choco's best option for the cases that the arguments name, or for all. Each round drops the
 * slower half, so that the best are timed when they are warm. It counts the thread's own time.
 */
public final class ChocoOptions {
  private static final long NANOS_PER_TRIAL = 200_000_000;
  private static final int FINALISTS = 3;
  private static final int FINAL_ROUNDS = 3;

  private ChocoOptions() {}

  public static void main(String[] args) {
    for (Case problem :
        args.length == 0
            ? List.of(Case.values())
            : Arrays.stream(args).map(Case::valueOf).toList()) {
      Contest contest = problem.prepare();
      Map<String, Double> times = new HashMap<>();
      List<String> left = new ArrayList<>(contest.options());
      left.forEach(contest::choco); // or the first to be tried would pay for the warming up
      for (int finals = 0; finals < FINAL_ROUNDS; finals += left.size() <= FINALISTS ? 1 : 0) {
        left.forEach(option -> times.merge(option, millis(() -> contest.choco(option)), Math::min));
        left.sort(Comparator.comparing(times::get));
        left.subList(Math.max(Math.min(FINALISTS, left.size()), left.size() / 2), left.size())
            .clear();
      }
      System.out.println(problem.title);
      times.entrySet().stream()
          .sorted(Map.Entry.comparingByValue())
          .forEach(
              e -> System.out.printf(Locale.ROOT, "%12.2f ms  %s%n", e.getValue(), e.getKey()));
    }
  }

  /** The quickest of as many runs as fit in a trial. */
  static double millis(Supplier<Contest.Result> job) {
    long best = Long.MAX_VALUE;
    for (long start = now(), before = start; before - start < NANOS_PER_TRIAL; before = now()) {
      Contest.Result unused = job.get();
      best = Math.min(best, now() - before);
    }
    return best / 1e6;
  }

  private static long now() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
