package arcwise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
  private static final String CHAIN = "x, y, z in 1..3\nx < y\ny < z\n";
  private static final String ENDLESS = "x, y in 1..1000000\nx < y\ny < x\n";

  private static String convert(String text, String flags) {
    Shell shell = Shell.pipe(text, "convert - " + flags);
    assertThat(shell.code()).as(shell.err()).isZero();
    return shell.out();
  }

  private static String refusal(String flags) {
    return Shell.pipe(CHAIN, "convert - " + flags).refusal();
  }

  @Test
  void theTableHasThePicksAndTheQueueAfterEachRevision() {
    assertThat(convert(CHAIN, "--to md --pick z:2"))
        .contains(
            """
            | No. | Arc | Values removed | Arcs queued | Queue |
            | ---: | --- | --- | --- | --- |
            |  | Start |  |  | ⟨x, x < y⟩, ⟨y, x < y⟩, ⟨y, y < z⟩, ⟨z, y < z⟩ |
            | 1 | ⟨z, y < z⟩ (picked) | z: 1 | none | ⟨x, x < y⟩, ⟨y, x < y⟩, ⟨y, y < z⟩ |
            | 2 | ⟨x, x < y⟩ | x: 3 | none | ⟨y, x < y⟩, ⟨y, y < z⟩ |
            | 3 | ⟨y, x < y⟩ | y: 1 | ⟨z, y < z⟩ | ⟨y, y < z⟩, ⟨z, y < z⟩ |
            | 4 | ⟨y, y < z⟩ | y: 3 | ⟨x, x < y⟩ | ⟨z, y < z⟩, ⟨x, x < y⟩ |
            | 5 | ⟨z, y < z⟩ | z: 2 | none | ⟨x, x < y⟩ |
            | 6 | ⟨x, x < y⟩ | x: 2 | none | empty |
            """,
            "D(x) = {1}, D(y) = {2}, D(z) = {3}");
    assertThat(convert(CHAIN, "--to md --step 3")).contains("stops at step 3, before the run ends");
  }

  @Test
  void everyStepIsALineOfJson() {
    List<JsonNode> steps = Shell.pipe(CHAIN, "convert - --to jsonl").objects();
    JsonNode answer = Shell.pipe(CHAIN, "run - --json").answer();
    JsonNode last = steps.get(steps.size() - 1);
    assertThat(last.get("step").asInt()).isEqualTo(steps.size() - 1);
    assertThat(last.get("domains")).isEqualTo(answer.get("domains"));
    assertThat(last.at("/stats/checks")).isEqualTo(answer.at("/stats/checks"));
    JsonNode removal = steps.stream().filter(step -> step.has("removed")).findFirst().orElseThrow();
    assertThat(removal.get("removed")).isEqualTo(Shell.json("{'x': [3]}"));
    assertThat(removal.get("arc")).isEqualTo(Shell.json("['x', 1]"));
  }

  @Test
  void aNetworkGoesOutAsWrittenOrAsTightened() {
    assertThat(convert(CHAIN, "--to csp")).isEqualTo(CHAIN);
    assertThat(convert(CHAIN, "--to csp --tightened")).contains("x in {1}", "z in {3}");
    assertThat(convert(CHAIN, "--to XCSP")).contains("<instance", "1..3");
    String xml = convert(CHAIN, "--to xml --tightened");
    assertThat(Shell.pipe(xml, "run - --algorithm node --json").answer().get("domains"))
        .isEqualTo(Shell.json("{'x': [1], 'y': [2], 'z': [3]}"));
    assertThat(convert("p edge 2 1\ne 1 2\n", "--to csp --colours 3")).contains("!=");
  }

  @Test
  void mistakesAreNamedAndNothingIsPrinted() {
    assertThat(refusal("--to pdf")).contains("no format \"pdf\"", "markdown");
    assertThat(refusal("--to png")).contains("workbench");
    assertThat(refusal("--to svg --step 9999")).contains("the run ends at step");
    assertThat(refusal("--to svg --step -1")).contains("--step");
    assertThat(refusal("--to csv --tightened")).contains("--tightened goes with");
    assertThat(refusal("--to csv --pick x:1 --pick x:1")).contains("not waiting");
    assertThat(Shell.pipe("x[1..301] in 1..2", "convert - --to svg").refusal())
        .contains("limit of 300");
    assertThat(Shell.pipe(ENDLESS, "convert - --to html").refusal()).contains("limit of 200,000");
  }

  @Test
  void aNamedFileIsWholeOrUntouched(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("trace.csv");
    assertThat(to(file, CHAIN, "60").code()).isZero();
    String whole = Files.readString(file);
    assertThat(whole).startsWith("\uFEFFNo.,Arc,").endsWith("empty\r\n");

    assertThat(to(file, ENDLESS, "0.05").code()).isEqualTo(3);
    assertThat(Files.readString(file)).isEqualTo(whole);
    try (Stream<Path> left = Files.list(folder)) {
      assertThat(left).containsExactly(file);
    }
    assertThat(to(folder.resolve("no/such.csv"), CHAIN, "60").refusal())
        .contains("its folder does not exist");
  }

  private static Shell to(Path file, String text, String seconds) {
    return Shell.pipe(
        text.getBytes(UTF_8),
        "convert",
        "-",
        "--to",
        "csv",
        "-o",
        file.toString(),
        "--timeout",
        seconds);
  }
}
