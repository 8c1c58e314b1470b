package arcwise.server.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;

/** The text that the server gives at a route under {@code static/} or {@code vendor/}. */
final class SiteFiles {
  private record Webjar(String name, String inner) {}

  private static final Map<String, Webjar> VENDORS =
      Map.of(
          "cytoscape", new Webjar("cytoscape", "dist/"),
          "htmx", new Webjar("htmx.org", "dist/"),
          "codemirror", new Webjar("codemirror", ""));

  private SiteFiles() {}

  static Optional<String> read(String route) {
    String[] parts = route.split("/", 3);
    Webjar jar = parts[0].equals("vendor") ? VENDORS.get(parts[1]) : null;
    if (jar == null) {
      return resource("/web/" + route);
    }
    return resource("/META-INF/maven/org.webjars.npm/" + jar.name + "/pom.properties").stream()
        .flatMap(String::lines)
        .filter(line -> line.startsWith("version="))
        .map(line -> line.substring("version=".length()))
        .findFirst()
        .flatMap(
            version ->
                resource(
                    "/META-INF/resources/webjars/%s/%s/%s%s"
                        .formatted(jar.name, version, jar.inner, parts[2])));
  }

  private static Optional<String> resource(String path) {
    try (InputStream in = SiteFiles.class.getResourceAsStream(path)) {
      return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
