package arcwise.load;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.Map;

/** Runs AC-3 on long-cycle, and tells it to go on whenever it pauses. */
final class Hog implements AutoCloseable {
  private final Line line;
  private volatile JsonNode progress = Line.parse("{}");

  Hog(URI socket) {
    line = new Line(socket, this::hear);
    line.send(
        Map.of("type", "open", "example", "long-cycle", "options", Map.of("algorithm", "ac3")));
  }

  private void hear(String message) {
    if (message.startsWith("{\"type\":\"progress\"")) {
      progress = Line.parse(message);
    }
  }

  void act() {
    if (progress.path("status").asText().equals("paused")) {
      line.send(Map.of("type", "go-on"));
    }
  }

  long steps() {
    return progress.path("head").asLong();
  }

  @Override
  public void close() {
    line.close();
  }
}
