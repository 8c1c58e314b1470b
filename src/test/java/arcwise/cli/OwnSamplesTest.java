package arcwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import arcwise.gallery.Card;
import arcwise.gallery.Gallery;
import arcwise.gallery.Sample;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnSamplesTest {
  @Test
  void aBrokenFileIsReportedAndTheRestLoad(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("broken.csp"), "x in 1..3\nx < y\n");
    Files.writeString(folder.resolve("cycle.csp"), "title Mine\na in 1..2\n");
    Files.writeString(folder.resolve("graph.col"), "p edge 2 1\ne 1 2\n");
    Files.writeString(folder.resolve("z.cnf"), "p cnf 2 1\n1 -2 0\n");
    Files.writeString(folder.resolve("slides.pdf"), "%PDF");
    Files.writeString(folder.resolve("week #1.CSP"), "a, b in 1..2\na < b\n");
    Gallery gallery = new Gallery();
    int bundled = gallery.samples().size();
    StringWriter err = new StringWriter();

    OwnSamples.add(folder, gallery, new PrintWriter(err, true));

    assertThat(gallery.samples())
        .hasSize(bundled + 3)
        .extracting(Sample::slug)
        .startsWith("cycle-2", "week #1", "z");
    assertThat(Card.of(gallery.samples().get(1)).route()).isEqualTo("examples/week%20%231");
    assertThat(err.toString())
        .contains("broken.csp:2:5: ", "graph.col: left out", "examples/cycle-2")
        .doesNotContain("slides");
  }
}
