package arcwise.server.exports;

import static org.assertj.core.api.Assertions.assertThat;

import arcwise.server.Server;
import arcwise.server.Settings;
import arcwise.testing.Http;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class ExportRoutesTest {
  private static final Server SERVER = new Server(Settings.of("127.0.0.1", 0, null));

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  /** Takes JSON written with single quotes. */
  private static HttpResponse<String> post(String order) throws Exception {
    return Http.post(SERVER, "/export", order.replace('\'', '"'));
  }

  @Test
  void aTitleGivesAHarmlessFileName() throws Exception {
    HttpResponse<String> reply =
        post("{'format': 'svg', 'step': 1, 'text': 'title ../Größe\\'; é=1\\nx in 1..2'}");
    assertThat(reply.headers().firstValue("Content-Disposition"))
        .hasValue("attachment; filename=\"gro-e-e-1-ac3-step-1.svg\"");
  }

  @Test
  void aFileOverTheLimitIsRefusedWhole() throws Exception {
    HttpResponse<String> reply =
        post(
            "{'format': 'csv', 'options': {'pairs': true}, 'text': 'x[1..40] in 1..3\\nalldifferent(x)'}");
    assertThat(reply.statusCode()).isEqualTo(422);
    assertThat(reply.body()).contains("limit of 20 MB", "arcwise convert");
  }

  @Test
  void aBadOrderIsExplainedInPlainText() throws Exception {
    String svg = "{'format': 'svg', 'text': 'x in 1..2', ";
    for (String order :
        List.of(
            "",
            "null",
            "{'format': 'svg'}",
            "{'format': 'svg', 'text': 'x in'}",
            svg + "'step': -1}",
            svg + "'step': 99}",
            svg + "'options': {'algorithm': 'none'}}",
            svg + "'view': {}}",
            svg + "'view': {'variables': {'0': null}, 'constraints': {}}}",
            svg + "'view': {'variables': {'0': {'x': 1e999, 'y': 0}}, 'constraints': {}}}",
            svg + "'board': [null]}",
            svg + "'board': [{'type': 'text'}]}")) {
      HttpResponse<String> reply = post(order);
      assertThat(reply.statusCode()).as(order).isEqualTo(422);
      assertThat(reply.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/plain");
    }
  }
}
