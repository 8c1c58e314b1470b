package arcwise.server.practise;

import arcwise.gallery.Gallery;
import io.javalin.config.JavalinConfig;

/** The routes under {@code /practise}. */
public final class PractisePages {
  private PractisePages() {}

  public static void serve(JavalinConfig config, Gallery gallery) {}
}
