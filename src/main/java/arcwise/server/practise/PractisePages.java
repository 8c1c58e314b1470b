package arcwise.server.practise;

import arcwise.gallery.Gallery;
import arcwise.server.pages.Templates;
import io.javalin.config.JavalinConfig;
import java.util.Map;

/** The routes under {@code /practise}. */
public final class PractisePages {
  private PractisePages() {}

  public static void serve(JavalinConfig config, Gallery gallery) {
    config.routes.get("/practise", context -> Templates.render(context, "practise/home", Map.of()));
  }
}
