package arcwise.server;

import static org.assertj.core.api.Assertions.assertThat;

import arcwise.testing.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What a department's server needs: a sub-path, a strict policy, and no traces on show. */
class HostingTest {
  private static Server server;

  @BeforeAll
  static void start() {
    server = new Server(Settings.of("127.0.0.1", 0, URI.create("https://cs.example.edu/ai/tool")));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static String policy(String path) throws Exception {
    return Http.get(server, path).headers().firstValue("Content-Security-Policy").orElseThrow();
  }

  @Test
  void pagesAnswerWithOrWithoutThePrefixAndNameNothingFromTheRoot() throws Exception {
    for (String page :
        List.of(
            "/",
            "/examples/cycle",
            "/embed/examples/cycle",
            "/docs/links",
            "/compare",
            "/practise",
            "/examples")) {
      HttpResponse<String> response = Http.get(server, "/ai/tool" + page);
      assertThat(response.statusCode()).as(page).isEqualTo(200);
      assertThat(response.body()).doesNotContainPattern("(href|src|action|hx-\\w+)=\"/");
      String base = response.body().replaceFirst("(?s).*<base href=\"([^\"]*)\".*", "$1");
      assertThat(URI.create("/ai/tool" + page).resolve(base)).hasPath("/ai/tool/");
      assertThat(Http.get(server, page).statusCode()).isEqualTo(200);
    }
    assertThat(Http.get(server, "/ai/tool?step=3").headers().firstValue("Location").orElseThrow())
        .endsWith("/ai/tool/?step=3");
  }

  @Test
  void onlyTheEmbeddedPlayerMayBeFramed() throws Exception {
    for (String page : List.of("/", "/examples/cycle", "/docs", "/embedded", "/rooms/ABCDEF")) {
      assertThat(policy(page))
          .contains("default-src 'none'", "frame-ancestors 'none'")
          .doesNotContain("unsafe");
    }
    assertThat(policy("/embed/examples/cycle"))
        .contains("default-src 'none'")
        .doesNotContain("frame-ancestors");
  }

  @Test
  void noAnswerToABadAddressShowsATrace() throws Exception {
    for (String path :
        List.of(
            "/examples/%00",
            "/docs/%FF", "/static/..%2F..", "/examples?q=%FF", "/" + "a".repeat(9000))) {
      HttpResponse<String> response = Http.get(server, path);
      assertThat(response.statusCode()).as(path).isLessThan(500);
      assertThat(response.body()).as(path).doesNotContain("Exception", "org.eclipse", "at arcwise");
    }
  }

  @Test
  void aNetworkTooLongForOneFragmentArrivesWhole() throws Exception {
    try (Client client = new Client(server)) {
      JsonNode constraints =
          client
              .open(
                  Map.of(
                      "text",
                      "𝒜[1..160] in 1..2\nforall i, j in 1..160 where i < j: 𝒜[i] <= 𝒜[j]"))
              .at("/network/constraints");
      assertThat(constraints).hasSize(12_720);
      assertThat(constraints.findValuesAsText("label"))
          .allMatch(label -> label.matches("𝒜\\[\\d+] ≤ 𝒜\\[\\d+]"));
      assertThat(client.ask("ping", Map.of()).get("type").asText()).isEqualTo("done");
    }
  }

  @Test
  void aSocketWorksFromThePublishedOrigin() throws Exception {
    try (Client client = new Client(server, "https://cs.example.edu")) {
      assertThat(client.open(Map.of("example", "cycle")).has("network")).isTrue();
    }
  }
}
