package arcwise.cli;

import arcwise.format.Document;
import arcwise.format.SourceText;
import arcwise.format.foreign.Importer;
import arcwise.format.foreign.Opened;
import arcwise.network.InputException;
import arcwise.network.Limits;
import arcwise.network.Place;
import arcwise.network.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the files named on the command line, where {@code -} is standard input. */
final class Sources {
  static final String STANDARD_INPUT = "-";

  private Sources() {}

  /** A file as it is, in whatever format. */
  static String text(String file, InputStream standardInput) throws IOException {
    if (!file.equals(STANDARD_INPUT) && Files.isDirectory(Path.of(file))) {
      throw new IOException("it is a folder"); // Windows would report a lack of permission
    }
    try (InputStream in =
        file.equals(STANDARD_INPUT) ? standardInput : Files.newInputStream(Path.of(file))) {
      return SourceText.decode(in.readNBytes(Limits.SOURCE_BYTES + 1));
    }
  }

  /** Reads a file in any format, and prints its warnings. */
  static Opened open(String file, InputStream standardInput, ColoursFlag colours, PrintWriter err)
      throws IOException {
    Opened opened = Importer.open(filled(text(file, standardInput)), colours.count());
    warn(file, opened.document(), err);
    return opened;
  }

  private static String filled(String text) {
    if (text.isBlank()) { // as a failed export or pipe leaves it, which must not count as solved
      throw new InputException(
          new Place(1, 1), "This is empty. Declare a variable, as in x in 1..3.");
    }
    return text;
  }

  private static void warn(String file, Document document, PrintWriter err) {
    for (Problem warning : document.warnings()) {
      err.println(Failure.located(file, warning.place(), "warning: " + warning.message()));
    }
  }
}
