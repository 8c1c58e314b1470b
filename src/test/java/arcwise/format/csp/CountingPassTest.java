package arcwise.format.csp;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import arcwise.network.InputException;
import org.junit.jupiter.api.Test;

class CountingPassTest {
  @Test
  void countingAloneMeetsTheLimitOfNesting() {
    String text = "x, y in 1..3\nx < " + "(".repeat(300) + "y" + ")".repeat(300) + "\n";
    assertThatThrownBy(() -> new Pass(text, Typography.plain(text)).count())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the limit of 200");
  }
}
