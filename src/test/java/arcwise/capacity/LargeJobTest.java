package arcwise.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import arcwise.format.csp.CspReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class LargeJobTest {
  private static final String LARGE =
      "x[1..220] in 1..2\nforall i, j in 1..220 where i < j: x[i] <= x[j]";

  @Test
  @Timeout(60)
  void largeNetworksWaitInAShortLineThatSmallOnesPass() throws InterruptedException {
    List<Thread> line = new ArrayList<>();
    try (LargeJob first = new LargeJob()) {
      first.grow();
      for (int i = 0; i < 3; i++) {
        Thread waiter = new Thread(LargeJobTest::takeATurn);
        line.add(waiter);
        waiter.start();
        while (waiter.getState() != Thread.State.TIMED_WAITING) {
          Thread.onSpinWait();
        }
      }
      assertThatThrownBy(() -> CspReader.read(LARGE))
          .isInstanceOf(Busy.class)
          .hasMessageContaining("busy");
      assertThat(CspReader.read("x in 1..2").network().variables()).hasSize(1);
    }
    for (Thread waiter : line) {
      waiter.join();
    }
    assertThat(CspReader.read(LARGE).network().constraints()).hasSize(24_090);
  }

  private static void takeATurn() {
    try (LargeJob job = new LargeJob()) {
      job.grow();
    }
  }
}
