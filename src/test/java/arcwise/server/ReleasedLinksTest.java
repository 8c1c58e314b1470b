package arcwise.server;

import arcwise.testing.Released;
import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReleasedLinksTest {
  @Test
  void releasedLinksOpenAtTheSameStep() throws Exception {
    try (Server server = new Server(Settings.of("127.0.0.1", 0, null));
        Client client = new Client(server)) {
      for (JsonNode kept : Released.lines("links.jsonl")) {
        String address = kept.get("link").asText();
        Link link = Link.of(URI.create(address));
        client.open(link.request());
        client.await("finished");
        JsonNode steps = client.ask("seek", Map.of("step", link.step())).get("steps");
        Released.assertKept(kept.get("step"), steps.get(steps.size() - 1), address);
      }
    }
  }
}
