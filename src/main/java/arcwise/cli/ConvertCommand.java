package arcwise.cli;

import java.io.InputStream;
import picocli.CommandLine.Command;

/** {@code arcwise convert}. */
@Command(name = "convert")
final class ConvertCommand {
  final InputStream standardInput;

  ConvertCommand(InputStream standardInput) {
    this.standardInput = standardInput;
  }
}
