package arcwise.cli;

import java.io.InputStream;
import picocli.CommandLine.Command;

/** {@code arcwise exercise}. */
@Command(name = "exercise")
final class ExerciseCommand {
  final InputStream standardInput;

  ExerciseCommand(InputStream standardInput) {
    this.standardInput = standardInput;
  }
}
