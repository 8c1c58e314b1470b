package arcwise.server.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;

/** Where on the class path the files of each route are: ours, the manual's and the webjars'. */
public final class SiteFiles {
  public static final Map<String, String> FOLDERS =
      Map.of(
          "static/",
          "/web/static/",
          Manual.FILES_ROUTE + "/",
          "/web/docs/",
          "vendor/cytoscape/",
          webjar("cytoscape") + "dist/",
          "vendor/htmx/",
          webjar("htmx.org") + "dist/",
          "vendor/codemirror/",
          webjar("codemirror"));

  private SiteFiles() {}

  /** The text that the server gives at a route such as {@code static/js/dom.js}. */
  public static Optional<String> read(String route) {
    return FOLDERS.keySet().stream()
        .filter(route::startsWith)
        .findAny()
        .flatMap(start -> resource(FOLDERS.get(start) + route.substring(start.length())));
  }

  /** The folder of the version that the build chose. */
  private static String webjar(String name) {
    String version =
        resource("/META-INF/maven/org.webjars.npm/" + name + "/pom.properties")
            .orElseThrow()
            .replaceFirst("(?ms).*^version=(\\S+).*", "$1");
    return "/META-INF/resources/webjars/" + name + "/" + version + "/";
  }

  private static Optional<String> resource(String path) {
    try (InputStream in = SiteFiles.class.getResourceAsStream(path)) {
      return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
