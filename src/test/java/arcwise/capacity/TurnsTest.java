package arcwise.capacity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TurnsTest {
  @Test
  @Timeout(60)
  void whoeverHasHadLeastGoesFirst() throws InterruptedException {
    Turns turns = new Turns(1);
    List<Long> order = new CopyOnWriteArrayList<>();
    List<Thread> threads = new ArrayList<>();
    turns.take(0);
    for (long done : List.of(900L, 0L, 40L)) {
      Thread thread =
          new Thread(
              () -> {
                turns.take(done);
                order.add(done);
                turns.giveBack();
              });
      threads.add(thread);
      thread.start();
      while (thread.getState() != Thread.State.WAITING) {
        Thread.onSpinWait();
      }
    }
    turns.giveBack();
    for (Thread thread : threads) {
      thread.join();
    }
    assertThat(order).containsExactly(0L, 40L, 900L);
  }
}
