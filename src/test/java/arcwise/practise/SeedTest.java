package arcwise.practise;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import arcwise.network.Network;
import arcwise.testing.BruteForce;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Worksheets name their seeds, so what is pinned here must hold in every release. */
class SeedTest {
  private static final int SEEDS = 6;

  @Test
  void aSeedStandsForOneNetwork() {
    assertThat(new Seed(Kind.AC3, Level.MEDIUM, 1).subject().text())
        .isEqualTo("A, B, C, D in 1..4\nA + B < 6\nA = 2 * C\nA = D + 1\nabs(B - C) > 1\n");
  }

  @ParameterizedTest
  @CsvSource({
    "AC3, EASY, -629505683",
    "AC3, MEDIUM, 2000541373",
    "AC3, HARD, 1469712966",
    "AC4, EASY, 1915885724",
    "AC4, MEDIUM, 393094063",
    "AC4, HARD, 2144481728",
    "AC6, EASY, 1096360591",
    "AC6, MEDIUM, 1391689983",
    "AC6, HARD, 1182698231",
    "AC2001, EASY, -2107729175",
    "AC2001, MEDIUM, -598424054",
    "AC2001, HARD, 1550913023",
    "REVISE3, EASY, -1040729791",
    "REVISE3, MEDIUM, 1821619619",
    "REVISE3, HARD, 933412237",
    "WITNESS, EASY, 1772047263",
    "WITNESS, MEDIUM, -883730745",
    "WITNESS, HARD, 1217155952"
  })
  void seedsKeepTheirNetworksAndAreWorthDoing(Kind kind, Level level, int hash) {
    List<Subject> subjects =
        IntStream.rangeClosed(1, SEEDS).mapToObj(n -> new Seed(kind, level, n).subject()).toList();
    assertThat(subjects.stream().map(Subject::text).collect(joining()).hashCode()).isEqualTo(hash);
    for (Subject subject : subjects) {
      Network network = subject.network();
      List<List<String>> lines = new Exercise(kind, subject).script().lines();
      if (kind.hasArcs()) {
        long unary = kind == Kind.AC3 && level == Level.HARD ? 1 : 0;
        assertThat(lines.stream().skip(unary + network.arcCount()))
            .as("work after every arc has had its turn")
            .anyMatch(line -> line.toString().contains("removes"));
      } else if (kind == Kind.REVISE3 || level != Level.EASY) {
        assertThat(BruteForce.arcFixpoint(network)).isEqualTo(BruteForce.declared(network));
      }
      assertThat(lines).isNotEmpty();
    }
  }
}
