package arcwise.capacity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RationTest {
  private static final long QUARTER_SECOND = 250_000_000;

  private final AtomicLong now = new AtomicLong();
  private final Ration ration = new Ration(2, 4, now::get);

  @Test
  void whoeverBorrowsPastTheBurstWaitsInTurn() {
    assertThat(LongStream.generate(ration::borrow).limit(4))
        .containsExactly(0L, 0L, QUARTER_SECOND, 2 * QUARTER_SECOND);
    now.set(2 * QUARTER_SECOND);
    assertThat(ration.take()).isFalse();
    now.set(3 * QUARTER_SECOND);
    assertThat(ration.take()).isTrue();
  }

  @Test
  void aLongRestEarnsNoMoreThanTheBurst() {
    now.set(400 * QUARTER_SECOND);
    assertThat(LongStream.generate(ration::borrow).limit(3))
        .containsExactly(0L, 0L, QUARTER_SECOND);
  }
}
