package arcwise.server;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** Keeps other sites out: what a page may load, who may frame it, and who may open a socket. */
final class Guard {
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:;"
          + " connect-src 'self'; worker-src 'self'; base-uri 'self'; form-action 'self'";

  private final @Nullable URI baseUrl;

  Guard(@Nullable URI baseUrl) {
    this.baseUrl = baseUrl;
  }

  void serve(JavalinConfig config) {
    config.routes.before(Guard::restrict);
    config.routes.wsBeforeUpgrade(this::requireOwnOrigin);
  }

  private static void restrict(Context context) {
    boolean embedded = context.path().matches("/embed(/.*)?");
    // With no frame-ancestors at all, slides opened from a file may frame it too.
    context.header(
        "Content-Security-Policy", embedded ? POLICY : POLICY + "; frame-ancestors 'none'");
    context.header("X-Content-Type-Options", "nosniff");
    context.header("Referrer-Policy", "same-origin");
  }

  /** Browsers let any site open a socket to any other, and say which site it is. */
  private void requireOwnOrigin(Context context) {
    String origin = context.header("Origin");
    if (origin == null) {
      return;
    }
    String site = origin.replaceFirst("^https?://", "");
    boolean published = baseUrl != null && site.equalsIgnoreCase(site(baseUrl));
    if (!published && !site.equalsIgnoreCase(context.host())) {
      throw new ForbiddenResponse("Only this server's own pages may open its socket.");
    }
  }

  /** Host and port as a browser writes them: without the scheme's usual port. */
  private static String site(URI url) {
    int usual = "https".equals(url.getScheme()) ? 443 : 80;
    return url.getHost() + (url.getPort() < 0 || url.getPort() == usual ? "" : ":" + url.getPort());
  }
}
