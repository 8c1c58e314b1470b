package arcwise.server;

import arcwise.server.pages.Edition;
import arcwise.server.pages.SiteFiles;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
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

  private Assets() {}

  static void serve(JavalinConfig config) {
    SiteFiles.FOLDERS.keySet().forEach(route -> folder(config, route));
  }

  private static void folder(JavalinConfig config, String route) {
    config.routes.get("/" + route + "<file>", context -> send(context, route, false));
    // A page of another edition gets this one's files, but must not keep them under that name.
    config.routes.get(
        "/" + Edition.route("{edition}") + route + "<file>",
        context -> send(context, route, Edition.isFixed(context.pathParam("edition"))));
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
}
