package arcwise.server.exports;

import arcwise.gallery.Gallery;
import arcwise.replay.Runs;
import io.javalin.config.JavalinConfig;

/** The routes that give a run as a file. */
public final class ExportRoutes {
  private ExportRoutes() {}

  public static void serve(JavalinConfig config, Runs runs, Gallery gallery) {}
}
