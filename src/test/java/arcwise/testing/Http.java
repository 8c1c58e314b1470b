package arcwise.testing;

import arcwise.server.Server;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Requests to a test's own server, on loopback whatever address it gives out. */
public final class Http {
  public static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private Http() {}

  /** Takes headers as names and values in turn. */
  public static HttpResponse<String> get(Server server, String path, String... headers)
      throws IOException, InterruptedException {
    HttpRequest.Builder request = request(server, path);
    return send(headers.length > 0 ? request.headers(headers) : request);
  }

  public static HttpResponse<String> post(Server server, String path, String body)
      throws IOException, InterruptedException {
    return send(request(server, path).POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  private static HttpRequest.Builder request(Server server, String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path));
  }

  private static HttpResponse<String> send(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }
}
