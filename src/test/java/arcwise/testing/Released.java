package arcwise.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Files, links and answers from a release, as that release's own jar gave them. Add to them; never
 * change one, unless it was wrong.
 */
public final class Released {
  public static final Path FOLDER = Path.of("src/test/resources/released");

  private Released() {}

  public static List<JsonNode> lines(String file) throws IOException {
    return new ObjectMapper()
        .readerFor(JsonNode.class)
        .<JsonNode>readValues(FOLDER.resolve(file).toFile())
        .readAll();
  }

  /** Later releases may add keys, and nothing else. */
  public static void assertKept(JsonNode then, JsonNode now, String where) {
    if (then.isObject()) {
      then.properties()
          .forEach(
              kept ->
                  assertKept(
                      kept.getValue(), now.path(kept.getKey()), where + "." + kept.getKey()));
    } else if (then.isArray()) {
      assertThat(now.size()).as("the length of %s", where).isEqualTo(then.size());
      for (int i = 0; i < then.size(); i++) {
        assertKept(then.get(i), now.path(i), where + "[" + i + "]");
      }
    } else {
      assertThat(now.toString()).as(where).isEqualTo(then.toString());
    }
  }
}
