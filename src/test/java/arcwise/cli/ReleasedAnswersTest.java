package arcwise.cli;

import arcwise.testing.Released;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class ReleasedAnswersTest {
  @Test
  void releasedFilesAndCommandsGiveTheSameJson() throws Exception {
    for (JsonNode kept : Released.lines("answers.jsonl")) {
      String command = kept.get("command").asText();
      String[] words = (command + " --json").split(" ", -1);
      byte[] file = Files.readAllBytes(Released.FOLDER.resolve(words[1]));
      words[1] = "-";
      JsonNode then = ((ObjectNode) kept.get("answer")).put("file", "-");
      Released.assertKept(then, Shell.pipe(file, words).answer(), command);
    }
  }
}
