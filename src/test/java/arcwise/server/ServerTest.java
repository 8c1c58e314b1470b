package arcwise.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import arcwise.replay.Recorder;
import arcwise.testing.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import java.net.http.WebSocketHandshakeException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What depends on a server's settings: its limits, its origins and its port. */
class ServerTest {
  private static final String HOST = "127.0.0.1";
  private static final Duration LONG = Duration.ofHours(1);
  private static final Map<String, ?> ENDLESS =
      Map.of("example", "long-cycle", "options", Map.of("algorithm", "ac3"));

  private static Server server(Duration workLimit, Duration idleTimeout) {
    return new Server(new Settings(HOST, 0, null, workLimit, Recorder.BUDGET_BYTES, idleTimeout));
  }

  @Test
  void aRunPausesAtTheWorkLimitAndGoesOn() throws Exception {
    try (Server server = server(Duration.ofMillis(50), LONG);
        Client client = new Client(server)) {
      client.open(ENDLESS);
      JsonNode paused = client.await("paused");
      assertThat(paused.at("/advice/offers").findValuesAsText("algorithm")).contains("bounds");
      long head = paused.get("head").asLong();
      assertThat(client.ask("seek", Map.of("step", head)).get("target").asLong()).isEqualTo(head);

      client.ask("go-on", Map.of());
      client.await("paused", head);
      client.ask("cancel", Map.of());
      client.await("cancelled");
    }
  }

  @Test
  void pagesAndOtherRunsAreServedDuringALongRunUntilItIsCancelled() throws Exception {
    try (Server server = server(LONG, LONG);
        Client patient = new Client(server);
        Client other = new Client(server)) {
      patient.open(ENDLESS);
      long head = patient.await("running", 0).get("head").asLong();
      for (String path : List.of("/", "/health", "/examples", "/docs", "/static/css/base.css")) {
        assertThat(Http.get(server, path).statusCode()).as(path).isEqualTo(200);
      }
      other.open(Map.of("example", "zebra"));
      other.await("finished");
      patient.await("running", head);

      patient.ask("cancel", Map.of());
      patient.await("cancelled");
    }
  }

  @Test
  void pingsKeepASilentSocketPastTheIdleTimeout() throws Exception {
    try (Server server = server(LONG, Duration.ofSeconds(3));
        Client client = new Client(server)) {
      client.awaitPings(4); // they come three to a timeout
      client.open(Map.of("example", "cycle"));
    }
  }

  @Test
  void onlyItsOwnAndItsPublishedOriginMayOpenTheSocket() throws Exception {
    try (Server server = new Server(Settings.of(HOST, 0, URI.create("https://example.edu:443")))) {
      for (String own : List.of("http://" + HOST + ":" + server.port(), "https://example.edu")) {
        try (Client client = new Client(server, own)) {
          client.open(Map.of("example", "cycle"));
        }
      }
      for (String foreign : List.of("https://example.com", "http://" + HOST + ":1", "null")) {
        assertThatThrownBy(() -> new Client(server, foreign).close())
            .cause()
            .isInstanceOfSatisfying(
                WebSocketHandshakeException.class,
                refused -> assertThat(refused.getResponse().statusCode()).isEqualTo(403));
      }
    }
  }

  @Test
  void whatIsNotThereGetsAPageThatSaysSo() throws Exception {
    try (Server server = server(LONG, LONG)) {
      for (String path : List.of("/nothing", "/examples/nothing", "/docs/nothing")) {
        HttpResponse<String> page = Http.get(server, path);
        assertThat(page.statusCode()).as(path).isEqualTo(404);
        assertThat(page.body()).contains("There is no such page");
      }
    }
  }

  @Test
  void vendorFilesAreServedFromTheirOwnJarsAndRevalidated() throws Exception {
    try (Server server = server(LONG, LONG)) {
      String module = "/vendor/cytoscape/cytoscape.esm.min.mjs";
      HttpHeaders headers = Http.get(server, module).headers();
      assertThat(headers.firstValue("Content-Type").orElseThrow()).startsWith("text/javascript");
      String tag = headers.firstValue("ETag").orElseThrow();
      assertThat(Http.get(server, module, "If-None-Match", tag).statusCode()).isEqualTo(304);
      assertThat(Http.get(server, "/vendor/codemirror/lib/codemirror.css").body())
          .contains(".CodeMirror");
      assertThat(Http.get(server, "/vendor/htmx/nothing.js").statusCode()).isEqualTo(404);
    }
  }

  @Test
  void aBusyPortIsExplained() {
    try (Server first = server(LONG, LONG)) {
      assertThatThrownBy(() -> new Server(Settings.of(HOST, first.port(), null)).close())
          .isInstanceOf(CannotListen.class)
          .hasMessageStartingWith("port " + first.port() + " is already in use");
    }
  }
}
