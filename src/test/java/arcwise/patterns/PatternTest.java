package arcwise.patterns;

import static org.assertj.core.api.Assertions.assertThat;

import arcwise.format.Document;
import arcwise.format.csp.CspReader;
import arcwise.network.Network;
import arcwise.testing.BruteForce;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PatternTest {
  private static String text(Pattern pattern, Map<String, Integer> sizes) {
    return pattern.text(size -> sizes.getOrDefault(size.name(), size.usual()));
  }

  @ParameterizedTest
  @EnumSource
  void everySizeOnOfferIsWithinTheLimits(Pattern pattern) {
    for (ToIntFunction<Size> choice :
        List.<ToIntFunction<Size>>of(Size::least, Size::usual, Size::most)) {
      Document document = CspReader.read(pattern.text(choice));
      assertThat(document.warnings()).isEmpty();
      assertThat(document.network().variables())
          .hasSize(pattern.sizes().stream().mapToInt(choice).findFirst().orElse(0));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "QUEENS, 6, 0, 4", "PIGEONHOLE, 4, 3, 0", "PIGEONHOLE, 3, 4, 24", "CHAIN, 3, 5, 10",
    "CYCLE, 3, 5, 0", "DOMINO, 4, 4, 1", "COLOURING, 3, 3, 6", "COLOURING, 4, 3, 6"
  })
  void hasTheKnownNumberOfSolutions(Pattern pattern, int n, int d, int solutions) {
    Network network = CspReader.read(text(pattern, Map.of("n", n, "d", d))).network();
    assertThat(BruteForce.solutions(network)).hasSize(solutions);
  }

  @Test
  void theSeedChoosesTheMap() {
    assertThat(
            IntStream.rangeClosed(1, 40)
                .mapToObj(seed -> text(Pattern.COLOURING, Map.of("seed", seed)))
                .map(text -> CspReader.read(text).fingerprint())
                .distinct())
        .hasSize(4); // two corners, each with two diagonals
  }
}
