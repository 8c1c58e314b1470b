package arcwise.cli;

import static arcwise.cli.Shell.pipe;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import arcwise.link.Fragment;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;

class OtherFormatsTest {
  private static final String PATH = "p edge 3 2\ne 1 2\ne 2 3\n";

  @Test
  void aGraphNeedsItsColours() {
    assertThat(pipe(PATH, "solve - --count --json --colours 3").answer().get("solutions").asInt())
        .isEqualTo(12);
    assertThat(pipe(PATH, "run -").refusal()).contains("3 vertices", "--colours 4");
    assertThat(pipe(PATH, "check - --colours 0").refusal()).contains("whole number from 1");
  }

  @Test
  void aLinkHoldsTheConvertedText() {
    String link = pipe(PATH, "link - --colours 2").out().strip();
    assertThat(Fragment.decode(URI.create(link).getFragment())).contains("v[1] != v[2]");
  }

  @Test
  void warningsAndLaterErrorsPointIntoTheOriginalFile() {
    assertThat(pipe("c\np cnf 2 9\n1 2 0", "run -").err()).startsWith("-:2:1: warning: ");
    assertThat(pipe("p cnf 3 2\n1 0 1 2 3 0", "run - --algorithm ac6").refusal())
        .startsWith("-:2:5: ");
  }

  @Test
  void xmlMayBeInAnyEncoding() {
    String file =
        "<CSPIF><CSP><VARIABLE TYPE=\"String\"><NAME>é</NAME><VALUE>ü</VALUE></VARIABLE></CSP></CSPIF>";
    for (Charset charset : List.of(UTF_16, Charset.forName("windows-1252"))) {
      assertThat(pipe(file.getBytes(charset), "run", "-", "--json").answer().get("domains"))
          .isEqualTo(Shell.json("{'é': ['ü']}"));
    }
  }
}
