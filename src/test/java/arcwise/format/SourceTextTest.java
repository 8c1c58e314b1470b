package arcwise.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import arcwise.network.InputException;
import arcwise.network.Limits;
import arcwise.network.Place;
import java.nio.charset.Charset;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
  private static final String TEXT = "Zoë in {café, thé} # 5 € – or less\r\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void findsTheEncodingWithNoMark(String charset) {
    assertThat(SourceText.decode(TEXT.getBytes(Charset.forName(charset)))).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void dropsTheMark(String charset) {
    assertThat(SourceText.decode(("\ufeff" + TEXT).getBytes(Charset.forName(charset))))
        .isEqualTo(TEXT);
  }

  @Test
  void noBytesAreNoText() {
    assertThat(SourceText.decode(new byte[0])).isEmpty();
  }

  @Test
  void refusesWhatIsNotText() {
    byte[] junk = new byte[2000];
    new Random(1).nextBytes(junk);
    assertThatThrownBy(() -> SourceText.decode(junk))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not a text file");
  }

  @Test
  void namesADocumentThatIsNotPlainText() {
    assertThatThrownBy(() -> SourceText.decode("%PDF-1.7\nx".getBytes(UTF_8)))
        .hasMessageContaining("not a text file, but a PDF");
  }

  @Test
  void pointsAtAStrayControlCharacter() {
    assertThatThrownBy(() -> SourceText.decode("x in 1..2\r\nx \u001b[1m> 1".getBytes(UTF_8)))
        .hasMessageContaining("colour code")
        .isInstanceOfSatisfying(
            InputException.class,
            refusal -> assertThat(refusal.problems().get(0).place()).isEqualTo(new Place(2, 3)));
  }

  @Test
  void readsJoinedFilesLineByLine() {
    String utf8 = new String("Zoë ≠ thé\n".getBytes(UTF_8), ISO_8859_1);
    assertThat(SourceText.decode(("Zoë in {thé}\n" + utf8).getBytes(ISO_8859_1)))
        .isEqualTo("Zoë in {thé}\nZoë ≠ thé\n");
  }

  @Test
  void refusesTooManyBytes() {
    assertThatThrownBy(() -> SourceText.decode(new byte[Limits.SOURCE_BYTES + 1]))
        .hasMessageContaining("limit of 10 MB");
  }
}
