package arcwise.format.foreign;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.xcsp.parser.callbacks.SolutionChecker;

/** The XCSP3 authors' own parser and solution checker, as an independent judge. */
final class OfficialChecker {
  private OfficialChecker() {}

  /** Whether the values, for the variables listed, meet every constraint of an instance. */
  static boolean accepts(String instance, String variables, String values) throws Exception {
    String solution =
        "<instantiation><list> %s </list><values> %s </values></instantiation>"
            .formatted(variables, values);
    Path file = Files.writeString(Files.createTempFile("instance", ".xml"), instance);
    PrintStream out = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8)); // it chatters
    try {
      var checker =
          new SolutionChecker(
              false, file.toString(), new ByteArrayInputStream(solution.getBytes(UTF_8)));
      return checker.violatedCtrs.isEmpty();
    } finally {
      System.setOut(out);
      Files.delete(file);
    }
  }
}
