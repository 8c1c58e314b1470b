package arcwise.cli;

import static arcwise.cli.Shell.json;
import static arcwise.cli.Shell.pipe;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

/** Where the command line turns to the engine, and what it says of that. */
class EngineCommandsTest {
  private static final String QUEENS =
      """
      q[1..n] in 1..n
      forall i, j in 1..n where i < j: q[i] != q[j] and abs(q[i] - q[j]) != j - i
      """;

  private static String queens(int n) {
    return "let n = " + n + "\n" + QUEENS;
  }

  @Test
  void solveUsesTheEngineUnlessATextbookSearchIsAskedFor() {
    JsonNode fast = json(pipe(queens(6), "solve - --count --json").out());
    assertThat(fast.get("engine").asBoolean()).isTrue();
    assertThat(fast.get("solutions").asInt()).isEqualTo(4);
    assertThat(fast.get("stats").fieldNames())
        .toIterable()
        .containsExactly("nodes", "checks", "revisions");
    for (String flag : new String[] {"--inference mac", "--order lex", "--split", "--steps"}) {
      JsonNode textbook = json(pipe(queens(6), "solve - --count --json " + flag).out());
      assertThat(textbook.has("engine")).as(flag).isFalse();
      assertThat(textbook.get("solutions").asInt()).isEqualTo(4);
    }
  }

  @Test
  void aCountMayPass64Bits() {
    String network = "x[1..30] in 1..10\nx[1] < x[2]";
    assertThat(
            json(pipe(network, "solve - --count --json").out()).get("solutions").bigIntegerValue())
        .isEqualTo(BigInteger.TEN.pow(28).multiply(BigInteger.valueOf(45)));
    assertThat(pipe(network, "solve - --count").out()).contains("Exactly 450,000,000,000,000,");
  }

  @Test
  void solveStopsWhenTimeIsUp() {
    Shell late = pipe(queens(30), "solve - --count --timeout 0.2");
    assertThat(late.code()).isEqualTo(3);
    assertThat(late.err()).contains("out of time", "node", "leave out --count");
  }

  @Test
  void anOverflowIsAnErrorAndADivisionByZeroIsNotAllowed() {
    String huge = "x, y, z in 4000000000..4000000100\nx * y > z";
    assertThat(pipe(huge, "solve -").err()).contains("-:2:1", "overflow");
    assertThat(pipe(huge, "run - --algorithm fast").err()).contains("overflow");
    assertThat(pipe("x, y in 0..3\nx div y >= 0", "solve - --count").out()).contains("Exactly 12 ");
  }

  @Test
  void aConstraintThatIsTooWideIsNamed() {
    String network = "x, y, z in 1..300000\nx < y\n(x * y) mod 1000003 = z * z";
    String answer = pipe(network, "run - --algorithm fast").out();
    assertThat(answer).contains("Too wide", "constraint 2: x * y mod 1000003 = z * z");
    assertThat(answer).contains("z in {1..1000}");
  }

  @Test
  void aLongSingletonRunGoesToTheEngineAndAShortOneKeepsItsCounts() {
    assertThat(json(pipe(queens(4), "run - --algorithm sac --json").out()).has("engine")).isFalse();
    JsonNode answer = json(pipe("x, y in 1..3000\nx < y", "run - --algorithm sac --json").out());
    assertThat(answer.get("engine").asBoolean()).isTrue();
    assertThat(answer.at("/stats/valuesLeft").asInt()).isEqualTo(5998);
    assertThat(pipe("x, y in 1..3000\nx < y", "run - --algorithm minimal").out())
        .contains("by the engine", "x in {1..2999}", "y in {2..3000}", "part of a solution");
  }
}
