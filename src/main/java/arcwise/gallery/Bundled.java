package arcwise.gallery;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads a folder that the build has put beside the classes, in the jar or not. */
public final class Bundled {
  private Bundled() {}

  /** The jar, or the folder of the classes. */
  public static Path home() {
    try {
      return Path.of(Bundled.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException broken) {
      throw new IllegalStateException(broken);
    }
  }

  /** The contents of the files with a suffix, by their names without it. */
  public static SortedMap<String, byte[]> folder(String folder, String suffix) {
    Path home = home();
    try {
      return Files.isDirectory(home)
          ? read(home.resolve(folder), suffix)
          : unpack(home, folder + "/", suffix);
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }

  /** The class loader has the jar open, so a {@link ZipFile} finds its index made already. */
  private static SortedMap<String, byte[]> unpack(Path jar, String folder, String suffix)
      throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName();
        if (name.startsWith(folder)
            && name.endsWith(suffix)
            && name.indexOf('/', folder.length()) < 0) {
          files.put(
              name.substring(folder.length(), name.length() - suffix.length()),
              zip.getInputStream(entry).readAllBytes());
        }
      }
    }
    return files;
  }

  private static SortedMap<String, byte[]> read(Path folder, String suffix) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    try (DirectoryStream<Path> paths = Files.newDirectoryStream(folder, "*" + suffix)) {
      for (Path path : paths) {
        String name = path.getFileName().toString();
        files.put(name.substring(0, name.length() - suffix.length()), Files.readAllBytes(path));
      }
    }
    return files;
  }
}
