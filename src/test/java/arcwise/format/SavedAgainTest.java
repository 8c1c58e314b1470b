package arcwise.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import arcwise.format.csp.CspReader;
import arcwise.network.Constraint;
import arcwise.testing.Networks;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SavedAgainTest {
  @ParameterizedTest
  @MethodSource("arcwise.testing.Networks#sampleNames")
  void otherEncodingsLineEndsAndSpacingChangeNothing(String sample) throws IOException {
    String text = Networks.sampleText(sample);
    List<Object> expected = reading(text.getBytes(UTF_8));
    for (String charset : List.of("UTF-16", "UTF-16LE", "UTF-32LE", "windows-1252")) {
      if (Charset.forName(charset).newEncoder().canEncode(text)) {
        assertThat(reading(text.replace("\n", "\r\n").getBytes(charset)))
            .as(charset)
            .isEqualTo(expected);
      }
    }
    for (String saved :
        List.of(
            "\ufeff" + text.replace('\n', '\r').strip(),
            text.replace("\n", " \t\n\n  "),
            text.replaceAll("(?m)^(?!title|note)(.*?) ", "$1\u00a0\t"))) {
      assertThat(reading(saved.getBytes(UTF_8))).as(saved).isEqualTo(expected);
    }
  }

  private static List<Object> reading(byte[] bytes) {
    Document document = CspReader.read(SourceText.decode(bytes));
    return List.of(
        document.fingerprint(),
        document.network().constraints().stream().map(Constraint::text).toList(),
        document.network().valueCount(),
        document.presentation().title(),
        document.presentation().note(),
        document.presentation().variables());
  }
}
