package arcwise.server.exports;

import arcwise.catalogue.Catalogue;
import arcwise.format.csp.CspReader;
import arcwise.propagation.Setup;
import org.jspecify.annotations.Nullable;

/** Makes files for tests. */
final class Exports {
  private Exports() {}

  static String of(Format format, String text, String algorithm, @Nullable Long step) {
    return of(format, text, Setup.of(Catalogue.named(algorithm)), step);
  }

  static String of(Format format, String text, Setup setup, @Nullable Long step) {
    StringBuilder file = new StringBuilder();
    new Export(format, text, CspReader.read(text), setup, step, Export.Look.saved(true))
        .writeTo(file::append);
    return file.toString();
  }
}
