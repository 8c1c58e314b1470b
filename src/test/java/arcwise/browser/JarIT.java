package arcwise.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, on its own in a folder far from the sources. */
class JarIT {
  @TempDir private Path folder;

  private List<String> arcwise(String... words) throws IOException {
    Path jar = Files.copy(Path.of("target/arcwise.jar"), folder.resolve("my arcwise.jar"));
    return Stream.concat(Stream.of(Tools.java(), "-jar", jar.toString()), Stream.of(words))
        .toList();
  }

  @Test
  void runsAFile() throws IOException {
    Files.writeString(folder.resolve("pair.csp"), "é, y in 1..3\né < y\n");
    assertThat(Tools.run(folder, arcwise("run", "pair.csp", "--json")))
        .startsWith("{\"file\":\"pair.csp\"")
        .contains("\"domains\":{\"é\":[1,2],\"y\":[2,3]}");
  }

  @Test
  void servesPagesSamplesTheManualAndScripts() throws Exception {
    Process process =
        new ProcessBuilder(arcwise("--port", "0"))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    try {
      BufferedReader output = process.inputReader(UTF_8);
      String ready =
          CompletableFuture.supplyAsync(() -> output.lines().findFirst().orElse(""))
              .get(2, TimeUnit.MINUTES);
      assertThat(ready).matches("Arcwise is ready at http://127\\.0\\.0\\.1:\\d+/ .*");
      URI address = URI.create(ready.replaceFirst(".* (http\\S+) .*", "$1"));
      assertThat(fetch(address, "/")).contains("Arcwise</title>");
      String style =
          fetch(address, "/").replaceFirst("(?s).*\"(v/\\w+/static/css/site.css)\".*", "$1");
      assertThat(address.resolve(style).toURL().openConnection().getHeaderField("Cache-Control"))
          .contains("immutable");
      assertThat(fetch(address, "/examples")).contains("Who owns the zebra?");
      assertThat(fetch(address, "/docs/language")).contains("The network language");
      assertThat(fetch(address, "/static/css/base.css")).contains("--ink");
      assertThat(fetch(address, "/vendor/htmx/htmx.min.js")).contains("htmx");
      assertThat(fetch(address, "/vendor/cytoscape/cytoscape.esm.min.mjs")).contains("export");
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  private static String fetch(URI address, String path) throws IOException {
    try (InputStream body = address.resolve(path).toURL().openStream()) {
      return new String(body.readAllBytes(), UTF_8);
    }
  }
}
