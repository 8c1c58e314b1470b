package arcwise.format.csp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import arcwise.network.InputException;
import org.junit.jupiter.api.Test;

class ProseTest {
  @Test
  void theSentencesAroundAnExerciseAreNamedAndItsOwnLinesStand() {
    String slide =
        """
        Exercise 3. Consider the following CSP:
        • Variables: A, B, C, D
        • Domains: {1, 2, 3, 4}
        • Constraints: A ≠ B
        Apply AC-3 and give the final domains.
        """;
    InputException refusal =
        catchThrowableOfType(InputException.class, () -> CspReader.read(slide));
    assertThat(refusal.problems())
        .allMatch(problem -> problem.message().contains("reads as a sentence"));
    assertThat(refusal.problems())
        .extracting(problem -> problem.place().line())
        .containsExactly(1, 5);
  }
}
