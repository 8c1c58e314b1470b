package arcwise.server.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import arcwise.capacity.Busy;
import arcwise.export.QrCode;
import arcwise.gallery.Gallery;
import arcwise.gallery.Sample;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The routes of all the pages. */
public final class Pages {
  private static final Logger LOG = LoggerFactory.getLogger(Pages.class);

  private Pages() {}

  public static void serve(JavalinConfig config, Gallery gallery) {
    workbench(config, gallery, "", Mode.FULL);
    workbench(config, gallery, "/embed", Mode.EMBED);
    config.routes.post("/qr", Pages::qrCode);
    config.routes.get("/" + GalleryPage.ROUTE, new GalleryPage(gallery)::show);
    Lazy<Manual> manual = new Lazy<>(Manual::bundled);
    config.routes.get("/docs", context -> manual.get().show(context, Manual.INDEX));
    config.routes.get(
        "/docs/{page}", context -> manual.get().show(context, context.pathParam("page")));
    config.routes.error(
        HttpStatus.NOT_FOUND,
        context ->
            problem(context, "There is no such page", "The link may be mistyped or cut short."));
    config.routes.exception(Busy.class, Pages::busy);
    config.routes.exception(
        Exception.class,
        (thrown, context) -> {
          LOG.error("{} failed", context.path(), thrown);
          context.status(HttpStatus.INTERNAL_SERVER_ERROR);
          problem(
              context, "Arcwise has a fault", "It is not your doing; the server has logged it.");
        });
  }

  private static void workbench(JavalinConfig config, Gallery gallery, String prefix, Mode mode) {
    Handler first = context -> example(context, gallery, Gallery.FIRST, mode);
    Handler named = context -> example(context, gallery, context.pathParam("slug"), mode);
    config.routes.get(prefix.isEmpty() ? "/" : prefix, first);
    config.routes.get(prefix + "/examples/{slug}", named);
  }

  private static void example(Context context, Gallery gallery, String slug, Mode mode) {
    Sample sample = gallery.find(slug).orElseThrow(NotFoundResponse::new);
    Templates.render(context, "workbench", mode.parameters(sample.title(), sample.slug()));
  }

  private static void qrCode(Context context) throws IOException {
    QrCode.svg(new String(context.bodyInputStream().readNBytes(QrCode.MOST_BYTES + 1), UTF_8))
        .ifPresentOrElse(
            svg -> context.contentType("image/svg+xml").result(svg),
            () -> context.status(HttpStatus.CONTENT_TOO_LARGE).result(QrCode.TOO_LONG));
  }

  /** A page for a person, and JSON for a script. */
  private static void busy(Busy busy, Context context) {
    String message = String.valueOf(busy.getMessage());
    context.status(HttpStatus.SERVICE_UNAVAILABLE).header("Retry-After", "2");
    if (String.valueOf(context.header("Accept")).contains("text/html")) {
      problem(context, "One moment, please", message);
    } else {
      context.json(Map.of("message", message));
    }
  }

  private static void problem(Context context, String heading, String advice) {
    Templates.render(context, "problem", Map.of("heading", heading, "advice", advice));
  }
}
