package arcwise.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import arcwise.server.pages.Modules;
import arcwise.server.pages.SiteFiles;
import arcwise.server.socket.Rehearsal;
import arcwise.testing.Http;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** How a page's scripts and styles reach the browser. */
class AssetsTest {
  private static final Server SERVER = new Server(Settings.of("127.0.0.1", 0, null));

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  @Test
  void aPageAsksAtOnceForTheModulesThatItNeedsAndNoOthers() throws Exception {
    List<String> preloaded =
        Pattern.compile("modulepreload\" href=\"v/\\w+/(static/[^\"]+)")
            .matcher(Http.get(SERVER, "/").body())
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(preloaded)
        .containsExactlyInAnyOrderElementsOf(Modules.neededBy("static/js/workbench/main.js"))
        .startsWith("static/js/workbench/headstart.js")
        .contains("static/js/workbench/graph/card.js")
        .doesNotContain("static/js/workbench/inspector/index.js");
  }

  @Test
  void aFileAskedForUnderAnotherEditionIsSentButNotToBeKept() throws Exception {
    HttpResponse<String> file = Http.get(SERVER, "/v/0ld/static/js/dom.js");
    assertThat(file.body()).isEqualTo(SiteFiles.read("static/js/dom.js").orElseThrow());
    assertThat(file.headers().firstValue("Cache-Control")).hasValue("no-cache");
    String tag = file.headers().firstValue("ETag").orElseThrow();
    assertThat(Http.get(SERVER, "/static/js/dom.js", "If-None-Match", tag).statusCode())
        .isEqualTo(304);
    assertThat(Http.get(SERVER, "/static/js/site.js", "If-None-Match", tag).statusCode())
        .isEqualTo(200);
  }

  @Test
  void aFileFromAJarIsCompressedForThoseWhoAsk() throws Exception {
    String route = "vendor/codemirror/lib/codemirror.css";
    URLConnection asked = URI.create(SERVER.address() + route).toURL().openConnection();
    asked.setRequestProperty("Accept-Encoding", "gzip");
    try (InputStream body = new GZIPInputStream(asked.getInputStream())) {
      assertThat(new String(body.readAllBytes(), UTF_8))
          .contains(".CodeMirror")
          .isEqualTo(Http.get(SERVER, "/" + route).body());
    }
  }

  @Test
  void aStyleSheetComesWithAllThatItImportsInOrder() throws Exception {
    assertThat(Http.get(SERVER, "/static/css/workbench-page.css").body())
        .doesNotContain("@import")
        .containsSubsequence(".CodeMirror {", ".workbench {", ".poll {", ".exporting");
  }

  @Test
  void foldersAndMissingFilesAreNotFound() throws Exception {
    for (String path : List.of("/static/js", "/static/js/", "/v/0ld/static/none.js", "/v/0ld/")) {
      assertThat(Http.get(SERVER, path).statusCode()).as(path).isEqualTo(404);
    }
  }

  @Test
  void theDummyVisitFetchesEveryFileOfTheStartPageAndLeavesTheServerAnswering() throws Exception {
    assertThat(DummyVisit.pay(SERVER))
        .containsKey("v/source/static/js/workbench/graph/card.js")
        .containsKey("v/source/static/css/site.css")
        .doesNotContainValue(false);
    assertThat(Http.get(SERVER, "/health").body()).isEqualTo("ok");
  }

  @Test
  void theRehearsalOpensARunAndSeeksInIt() throws Exception {
    assertThat(Rehearsal.perform()).contains("\"type\":\"opened\"", "\"type\":\"window\"");
  }
}
