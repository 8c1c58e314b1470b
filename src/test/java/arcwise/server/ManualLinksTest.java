package arcwise.server;

import static org.assertj.core.api.Assertions.assertThat;

import arcwise.gallery.Bundled;
import arcwise.testing.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows every link and image of the manual on a running server. */
class ManualLinksTest {
  private static final Pattern LOCAL_LINK = Pattern.compile(" (?:href|src)=\"(?!\\w+:)([^\"]*)\"");

  private static Server server;

  @BeforeAll
  static void start() {
    server = new Server(Settings.of("127.0.0.1", 0, null));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  static List<String> pages() {
    return Bundled.folder("web/docs", ".md").keySet().stream()
        .map(name -> name.equals("index") ? "/docs" : "/docs/" + name)
        .toList();
  }

  @Test
  void theIndexListsEveryPage() throws Exception {
    assertThat(links("/docs")).containsAll(pages());
  }

  @Test
  void theFilesBesideThePagesAreServed() throws Exception {
    assertThat(Http.get(server, "/docs/files/index.md").body()).startsWith("# ");
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkResolves(String page) throws Exception {
    for (String link : links(page)) {
      URI target = URI.create(link);
      String query = target.getRawQuery() == null ? "" : "?" + target.getRawQuery();
      HttpResponse<String> response = Http.get(server, target.getRawPath() + query);
      assertThat(response.statusCode()).as("%s on %s", link, page).isEqualTo(200);
      if (target.getPath().startsWith("/examples/")) {
        assertRuns(target);
      } else if (target.getFragment() != null && target.getPath().equals("/")) {
        assertRuns(target);
      } else if (target.getFragment() != null && target.getPath().startsWith("/docs")) {
        assertThat(response.body().contains(" id=\"" + target.getFragment() + "\""))
            .as("the anchor of %s on %s", link, page)
            .isTrue();
      }
    }
  }

  private static List<String> links(String page) throws Exception {
    return LOCAL_LINK
        .matcher(Http.get(server, page).body())
        .results()
        .map(found -> "/" + found.group(1).replace("&amp;", "&").replaceFirst("^[./]+", ""))
        .distinct()
        .toList();
  }

  /** Opens the link as the workbench would: its algorithm must fit, and its step must exist. */
  private static void assertRuns(URI link) throws Exception {
    Link read = Link.of(link);
    try (Client client = new Client(server)) {
      JsonNode opened = client.open(read.request());
      assertThat(opened.get("misfit")).as("%s", link).isNull();
      if (read.step() > 0 || link.toString().contains("pick=")) {
        assertThat(client.await("finished").get("head").asLong())
            .as("%s", link)
            .isGreaterThanOrEqualTo(read.step());
      }
    }
  }
}
