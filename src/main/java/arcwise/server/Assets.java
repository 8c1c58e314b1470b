package arcwise.server;

import arcwise.server.pages.Manual;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Header;
import io.javalin.http.NotFoundResponse;
import io.javalin.http.staticfiles.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Pattern;

/** The static files: ours, the manual's images, and the webjars' under {@code /vendor}. */
final class Assets {
  private static final String REVALIDATE = "no-cache"; // so an upgrade shows at once

  /** No folder's name has a dot, so a path cannot climb out of its webjar. */
  private static final Pattern SCRIPT_OR_STYLE =
      Pattern.compile("[\\w/-]+(?:\\.[\\w-]+)*\\.(?:m?js|css)");

  private Assets() {}

  static void serve(JavalinConfig config) {
    folder(config, "/static", "/web/static");
    folder(config, "/" + Manual.FILES_ROUTE, "/web/docs");
    webjar(config, "/vendor/cytoscape", "cytoscape", "dist/");
    webjar(config, "/vendor/htmx", "htmx.org", "dist/");
    webjar(config, "/vendor/codemirror", "codemirror", "");
  }

  private static void folder(JavalinConfig config, String route, String directory) {
    config.staticFiles.add(
        files -> {
          files.hostedPath = route;
          files.directory = directory;
          files.location = Location.CLASSPATH;
          files.headers = Map.of(Header.CACHE_CONTROL, REVALIDATE);
          files.mimeTypes.add("text/javascript", "mjs", "js");
        });
  }

  /** A webjar has no entries for its inner folders, which Javalin's static files would need. */
  private static void webjar(JavalinConfig config, String route, String name, String inner) {
    String version = version(name);
    String folder = "/META-INF/resources/webjars/" + name + "/" + version + "/" + inner;
    config.routes.get(
        route + "/<file>",
        context -> {
          String file = context.pathParam("file");
          boolean servable = SCRIPT_OR_STYLE.matcher(file).matches();
          InputStream content = servable ? Assets.class.getResourceAsStream(folder + file) : null;
          if (content == null) {
            throw new NotFoundResponse();
          }
          context
              .contentType(file.endsWith(".css") ? "text/css" : "text/javascript")
              .header(Header.CACHE_CONTROL, REVALIDATE)
              .header(Header.ETAG, "W/\"" + version + "\"")
              .result(content);
        });
  }

  /** The version of a webjar that the build chose. */
  private static String version(String name) {
    String description = "/META-INF/maven/org.webjars.npm/" + name + "/pom.properties";
    try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(description))) {
      Properties properties = new Properties();
      properties.load(in);
      return Objects.requireNonNull(properties.getProperty("version"));
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
