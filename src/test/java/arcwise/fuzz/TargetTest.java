package arcwise.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import arcwise.format.foreign.Importer;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetTest {
  /** A seed that its reader refuses would leave the fuzzer at the door. */
  @ParameterizedTest
  @CsvSource({"AISPACE, aispace", "XCSP3, xcsp3", "CNF, cnf", "GRAPH, col", "SUDOKU, sudoku"})
  void seedsReachTheirReader(Target target, String format) throws IOException {
    for (byte[] seed : Seeds.of(target)) {
      target.accept(seed);
      assertThat(Importer.toText(new String(seed, UTF_8), 3).format()).isEqualTo(format);
    }
  }
}
