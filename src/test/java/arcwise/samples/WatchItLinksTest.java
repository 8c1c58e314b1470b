package arcwise.samples;

import static org.assertj.core.api.Assertions.assertThat;

import arcwise.propagation.Run;
import arcwise.teaching.Narrator;
import arcwise.testing.Networks;
import arcwise.testing.Recordings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each algorithm's page links to a step, and describes it. */
class WatchItLinksTest {
  private static final Pattern LINK =
      Pattern.compile("\\[Watch it]\\(/examples/([\\w-]+)\\?algorithm=(\\w+)&step=(\\d+)\\)");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          node | x1 loses 1.
          ac1 | Pass 2 removed values.
          ac3 | B loses 4.
          ac4 | Take (y, 3) from the removal list.
          ac6 | x = 3 has lost its support.
          ac2001 | x = 3 has lost its remembered support.
          tree | Going down: revise ⟨b, a < b⟩.
          bounds | The upper end, x = 100000, has no support.
          """)
  void theLinkOpensAtTheStepDescribed(String algorithm, String headline) throws IOException {
    Matcher link = LINK.matcher(Files.readString(Path.of("web", "docs", algorithm + ".md")));
    assertThat(link.find()).isTrue();
    assertThat(link.group(2)).isEqualTo(algorithm);
    Run run = Networks.run(link.group(1), algorithm);
    long step = Long.parseLong(link.group(3));
    assertThat(new Narrator(run).tell(Recordings.of(run).at(step).board()).headline())
        .isEqualTo(headline);
  }
}
