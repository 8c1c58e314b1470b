package arcwise.server.editing;

import io.javalin.config.JavalinConfig;

/** The routes that turn a file, a pattern or an edit into text. */
public final class EditingRoutes {
  private EditingRoutes() {}

  public static void serve(JavalinConfig config) {}
}
