package arcwise.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class JobsTest {
  private static final int LARGE = 1 << 20;

  private final Jobs jobs = new Jobs(LARGE);
  private volatile byte[] kept = {};

  /** A job on another thread that allocates, is overseen, and says whether it was stopped. */
  private boolean isStopped(int bytes) throws Exception {
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              boolean stopped;
              try (Jobs.Job job = jobs.start()) {
                kept = new byte[bytes];
                jobs.oversee();
                stopped = Thread.currentThread().isInterrupted();
                if (stopped) {
                  assertThatThrownBy(() -> job.excuse(new CancellationException()))
                      .hasMessageContaining("busy");
                }
              }
              assertThat(Thread.currentThread().isInterrupted()).isFalse();
              return stopped;
            });
    new Thread(task).start();
    return task.get();
  }

  @Test
  void aSecondLargeJobIsStoppedUntilTheFirstIsOverAndSmallOnesPass() throws Exception {
    try (Jobs.Job first = jobs.start()) {
      kept = new byte[2 * LARGE];
      jobs.oversee();
      assertThat(isStopped(100)).isFalse();
      assertThat(isStopped(2 * LARGE)).isTrue();
      first.excuse(new CancellationException());
    }
    assertThat(isStopped(2 * LARGE)).isFalse();
    assertThat(kept).hasSize(2 * LARGE);
  }
}
