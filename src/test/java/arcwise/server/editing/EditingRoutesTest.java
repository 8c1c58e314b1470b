package arcwise.server.editing;

import static org.assertj.core.api.Assertions.assertThat;

import arcwise.network.Limits;
import arcwise.server.Server;
import arcwise.server.Settings;
import arcwise.testing.Http;
import java.io.IOException;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditingRoutesTest {
  private static final Server SERVER = new Server(Settings.of("127.0.0.1", 0, null));

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  private static String post(String route, String body) throws IOException, InterruptedException {
    HttpResponse<String> response = Http.post(SERVER, "/" + route, body);
    return response.statusCode() + " " + response.body();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          delete     | null                                                  | cannot be read
          delete     | {'text': 'A in 1..2'}                                 | incomplete
          delete     | {'text': 'A in 1..2', 'variable': 1}                  | has changed
          matrix     | {'text': 'A in 1..2', 'scope': [0, 0]}                | has changed
          matrix     | {'text': 'A in 1..2', 'scope': [null]}                | has changed
          constraint | {'text': 'A in 1..2', 'scope': [0], 'cells': [true]}  | not those
          variable   | {'text': '', 'name': ' ', 'domain': '1..2'}           | a name
          variable   | {'text': '', 'name': 'A', 'domain': '1..2000000'}     | limit of 1,000,000
          matrix     | {'text': 'A in {4000000000}', 'condition': 'A*A > 1'} | overflow
          """)
  void aBadEditIsRefusedInWords(String route, String body, String words) throws Exception {
    assertThat(post("edit/" + route, body.replace('\'', '"'))).startsWith("422").contains(words);
  }

  @Test
  void aFileThatIsTooLargeOrNotTextIsRefusedInWords() throws Exception {
    assertThat(post("import", " ".repeat(Limits.SOURCE_BYTES + 1)))
        .startsWith("422")
        .contains("limit of 10 MB");
    assertThat(post("import", "\1\2\3")).startsWith("422").contains("not a text file");
    assertThat(post("import?colours=x", "p edge 2 1\ne 1 2")).contains("needsColours");
  }
}
