package arcwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExerciseCommandTest {
  private static Shell exercise(String flags, Path folder) {
    Stream<String> words = Stream.of(("exercise " + flags).split(" ", -1));
    return Shell.pipe(
        new byte[0],
        Stream.concat(words, Stream.of("--out", folder.toString())).toArray(String[]::new));
  }

  @Test
  void writesDifferentSheetsWithTheirKeysApart(@TempDir Path folder) throws IOException {
    Shell made = exercise("--kind ac4 --level easy --seed 7 --count 3", folder);
    assertThat(made.code()).as(made.err()).isZero();
    assertThat(made.out().lines()).hasSize(8).allMatch(file -> Files.exists(Path.of(file)));
    String all = Files.readString(folder.resolve("worksheets/ac4-easy-7-to-9.html"));
    assertThat(
            Pattern.compile("(?s)<ol class=\"constraints\">.*?</ol>")
                .matcher(all)
                .results()
                .map(found -> found.group()))
        .hasSize(3)
        .doesNotHaveDuplicates();
    assertThat(all)
        .contains("<style>", "Easy, seed 8")
        .doesNotContain("<link", "<script", "removes (");
    assertThat(Files.readString(folder.resolve("keys/ac4-easy-8-key.html"))).contains("removes (");
  }

  @Test
  void replacesNothingUnlessForced(@TempDir Path folder) throws IOException {
    Path key = Files.createDirectories(folder.resolve("keys")).resolve("cycle-ac3-key.html");
    Files.writeString(key, "mine");
    assertThat(exercise("samples/cycle.csp", folder).refusal())
        .contains("cycle-ac3-key.html: ", "--force");
    assertThat(key).hasContent("mine");
    assertThat(folder.resolve("worksheets")).doesNotExist();
    assertThat(exercise("samples/cycle.csp --force", folder).code()).isZero();
    assertThat(Files.readString(key)).contains("Wipe-out.");
    assertThat(exercise("samples/cycle.csp", key).refusal()).contains("cannot write");
  }

  @Test
  void refusesWhatMakesNoExercise(@TempDir Path folder) {
    assertThat(exercise("--kind ac5", folder).refusal()).contains("--kind is one of ac3, ac4");
    assertThat(exercise("--count 501", folder).refusal()).contains("limit of 500");
    assertThat(exercise("samples/cycle.csp --count 2", folder).refusal())
        .contains("--count is for fresh");
    assertThat(exercise("nowhere.csp", folder).refusal()).contains("no such file");
    assertThat(exercise("samples/zebra.csp", folder).refusal())
        .startsWith("samples/zebra.csp: This network is too big");
    assertThat(exercise("samples/hall-set.csp --kind ac4", folder).refusal())
        .contains("Try --pairs.");
    assertThat(folder).isEmptyDirectory();
  }
}
