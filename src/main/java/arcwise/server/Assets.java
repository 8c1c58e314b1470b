package arcwise.server;

import arcwise.server.pages.Edition;
import arcwise.server.pages.Manual;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * The static files: ours, the manual's images, and the webjars' under {@code /vendor}. Each is at
 * its plain route, where a browser must ask whether it has changed, and under an {@link Edition},
 * where it need not.
 */
final class Assets {
  private static final String REVALIDATE = "no-cache";
  private static final String KEEP = "public, max-age=31536000, immutable";

  /** No folder's name has a dot, so a path cannot climb out, and a file has only one name. */
  private static final Pattern PLAIN_PATH = Pattern.compile("(?:[\\w-]+/){0,9}[\\w-][\\w.-]*");

  private static final Map<String, String> WEBJAR_FOLDERS = new ConcurrentHashMap<>();

  private Assets() {}

  static void serve(JavalinConfig config) {
    folder(config, "static", () -> "/web/static/");
    folder(config, Manual.FILES_ROUTE, () -> "/web/docs/");
    folder(config, "vendor/cytoscape", () -> webjar("cytoscape") + "dist/");
    folder(config, "vendor/htmx", () -> webjar("htmx.org") + "dist/");
    folder(config, "vendor/codemirror", () -> webjar("codemirror"));
  }

  private static void folder(JavalinConfig config, String route, Supplier<String> folder) {
    config.routes.get("/" + route + "/<file>", context -> send(context, folder.get(), false));
    // A page of another edition gets this one's files, but must not keep them under that name.
    config.routes.get(
        "/" + Edition.route("{edition}") + route + "/<file>",
        context -> send(context, folder.get(), Edition.isFixed(context.pathParam("edition"))));
  }

  private static void send(Context context, String folder, boolean keep) throws IOException {
    String file = context.pathParam("file");
    StaticFile found = PLAIN_PATH.matcher(file).matches() ? StaticFile.at(folder + file) : null;
    if (found == null) {
      throw new NotFoundResponse();
    }
    context.header(Header.CACHE_CONTROL, keep ? KEEP : REVALIDATE);
    found.send(context);
  }

  /** The folder of the version of a webjar that the build chose. */
  private static String webjar(String name) {
    return WEBJAR_FOLDERS.computeIfAbsent(
        name, unseen -> "/META-INF/resources/webjars/" + name + "/" + version(name) + "/");
  }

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
