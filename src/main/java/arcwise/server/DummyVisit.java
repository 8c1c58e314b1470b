package arcwise.server;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.LocalConnector;

/** Fetches the start page and its files in memory, so that they are ready for a real visitor. */
final class DummyVisit {
  private static final Pattern FILE = Pattern.compile("(?:href|src)=\"(v/[^\"]+)");

  private DummyVisit() {}

  /** Returns whether each file came, by its route. */
  static Map<String, Boolean> pay(Server server) throws Exception {
    LocalConnector line = new LocalConnector(server.jetty());
    line.start();
    try {
      Map<String, Boolean> came = new LinkedHashMap<>();
      for (Matcher file = FILE.matcher(get(line, "", "identity")); file.find(); ) {
        came.put(file.group(1), get(line, file.group(1), "gzip").startsWith("HTTP/1.1 200"));
      }
      return came;
    } finally {
      line.stop();
    }
  }

  private static String get(LocalConnector line, String route, String encoding) throws Exception {
    return line.getResponse(
        "GET /"
            + route
            + " HTTP/1.1\r\nHost: localhost\r\nAccept-Encoding: "
            + encoding
            + "\r\n\r\n");
  }
}
