package arcwise.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A workbench link as the page reads it: the request that opens it, and its step. */
record Link(Map<String, Object> request, long step) {
  static Link of(URI link) {
    Map<String, String> network =
        link.getFragment() == null
            ? Map.of("example", link.getPath().substring("/examples/".length()))
            : Map.of("fragment", link.getFragment());
    Map<String, Object> options = new HashMap<>();
    List<String> picks = new ArrayList<>();
    Map<String, String> choices = new HashMap<>();
    long step = 0;
    for (String part :
        link.getRawQuery() == null ? new String[0] : link.getRawQuery().split("&", -1)) {
      String name = part.substring(0, part.indexOf('='));
      String value = URLDecoder.decode(part.substring(name.length() + 1), UTF_8);
      switch (name) {
        case "algorithm", "queue", "requeue" -> options.put(name, value);
        case "pairs", "normalise" -> options.put(name, value.equals("1"));
        case "pick" -> picks.add(value);
        case "step" -> step = Long.parseLong(value);
        case "level", "shrink", "order", "goal", "split", "moves" -> choices.put(name, value);
        default -> assertThat(name).as("%s", link).isIn("by", "view", "show", "present", "theme");
      }
    }
    options.put("picks", picks);
    options.put("choices", choices);
    Map<String, Object> request = new HashMap<>(network);
    request.put("options", options);
    return new Link(request, step);
  }
}
