package arcwise.cli;

import arcwise.format.foreign.Opened;
import arcwise.gallery.Gallery;
import arcwise.gallery.Sample;
import arcwise.link.Opening;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the folder of {@code --samples}. A broken file is reported, and the rest load. */
final class OwnSamples {
  private static final Pattern NETWORK_FILE = Pattern.compile("(?i)[^.].*\\.(csp|xml|cnf|col|txt)");

  private OwnSamples() {}

  static void add(Path folder, Gallery gallery, PrintWriter err) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(folder)) {
      files = all.filter(file -> NETWORK_FILE.matcher(name(file)).matches()).sorted().toList();
    }
    if (files.isEmpty()) {
      err.println(folder + ": warning: there is no .csp, .xml, .cnf or .txt file in this folder.");
    }
    for (Path file : files) {
      try {
        addFile(file, gallery, err);
      } catch (IOException | RuntimeException broken) {
        Failure.of(file.toString(), broken).report(err);
        err.println(file + ": left out of the gallery.");
      }
    }
  }

  private static void addFile(Path file, Gallery gallery, PrintWriter err) throws IOException {
    Opened opened =
        Sources.open(file.toString(), InputStream.nullInputStream(), new ColoursFlag(), err);
    Opening.algorithm(opened.document());
    String name = name(file).substring(0, name(file).lastIndexOf('.'));
    Sample sample = gallery.addOwn(name, opened.imported().text(), opened.document());
    if (!sample.slug().equals(name)) {
      err.println(file + ": warning: that name is taken, so this is examples/" + sample.slug());
    }
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
