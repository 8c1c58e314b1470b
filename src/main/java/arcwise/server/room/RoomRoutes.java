package arcwise.server.room;

import arcwise.gallery.Gallery;
import arcwise.replay.Runs;
import io.javalin.config.JavalinConfig;
import java.net.URI;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The routes under {@code /rooms}. */
public final class RoomRoutes implements AutoCloseable {
  public RoomRoutes(
      Runs runs, Gallery gallery, String host, @Nullable URI baseUrl, Duration socketTimeout) {}

  public void serve(JavalinConfig config) {}

  @Override
  public void close() {}
}
