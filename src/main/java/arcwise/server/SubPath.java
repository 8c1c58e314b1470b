package arcwise.server;

import io.javalin.config.JavalinConfig;
import java.net.URI;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** Takes the path of {@code --base-url} off each request, in case the proxy has left it on. */
final class SubPath extends Handler.Wrapper {
  private final String prefix;

  private SubPath(String prefix) {
    this.prefix = prefix;
  }

  static void serve(JavalinConfig config, @Nullable URI baseUrl) {
    if (baseUrl != null && !baseUrl.getRawPath().isEmpty()) {
      config.jetty.modifyServer(server -> server.setHandler(new SubPath(baseUrl.getRawPath())));
    }
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    HttpURI asked = request.getHttpURI();
    String path = String.valueOf(asked.getPath());
    if (path.equals(prefix)) {
      // The page's addresses are relative, and would miss the prefix without its slash.
      String folder = HttpURI.build(asked).path(prefix + "/").getPathQuery();
      Response.sendRedirect(request, response, callback, HttpStatus.FOUND_302, folder, true);
      return true;
    }
    if (!path.startsWith(prefix + "/")) {
      return super.handle(request, response, callback);
    }
    HttpURI inner = HttpURI.build(asked).path(path.substring(prefix.length())).asImmutable();
    return super.handle(Request.serveAs(request, inner), response, callback);
  }
}
