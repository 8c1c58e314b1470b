package arcwise.server.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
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

  /** Where the file of a route such as {@code static/js/dom.js} is, if there is one. */
  public static Optional<URL> find(String route) {
    return FOLDERS.keySet().stream()
        .filter(route::startsWith)
        .findAny()
        .map(start -> FOLDERS.get(start) + route.substring(start.length()))
        .map(SiteFiles.class::getResource);
  }

  /** The text that the server gives at a route. */
  public static Optional<String> read(String route) {
    return find(route).map(source -> new String(contents(route, source), UTF_8));
  }

  /** What the server gives at a route, from the file that was found for it. */
  public static byte[] contents(String route, URL source) {
    byte[] stored = bytes(source);
    return route.endsWith(".css")
        ? Styles.joined(route, new String(stored, UTF_8)).getBytes(UTF_8)
        : stored;
  }

  /** The folder of the version that the build chose. */
  private static String webjar(String name) {
    URL build =
        SiteFiles.class.getResource("/META-INF/maven/org.webjars.npm/" + name + "/pom.properties");
    String version =
        new String(bytes(requireNonNull(build)), UTF_8)
            .replaceFirst("(?ms).*^version=(\\S+).*", "$1");
    return "/META-INF/resources/webjars/" + name + "/" + version + "/";
  }

  private static byte[] bytes(URL source) {
    try (InputStream in = source.openStream()) {
      return in.readAllBytes();
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
