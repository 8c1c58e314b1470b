package arcwise.cli;

import arcwise.teaching.Wording;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Where a command's file goes, as it is made. A named file appears only once it is whole, and
 * standard output gets nothing of a short one that fails.
 */
final class Destination implements AutoCloseable {
  static final String STANDARD_OUTPUT = "-";
  private static final int CHARACTERS_HELD = 1 << 20;

  /** The fault is with the destination, and not with the network. */
  static final class Unwritable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Unwritable(String name, Exception cause) {
      super(name + ": cannot write this, as " + reason(cause) + ".", cause);
    }

    private static String reason(Exception cause) {
      if (cause instanceof NoSuchFileException) {
        return "its folder does not exist";
      }
      return cause instanceof AccessDeniedException
          ? "you have no permission"
          : String.valueOf(cause.getMessage());
    }

    Failure failure() {
      return new Failure(Failure.BAD_INPUT, String.valueOf(getMessage()));
    }
  }

  private final String name;
  private final Writer writer;
  private final StringBuilder held = new StringBuilder();
  private @Nullable Path target;
  private @Nullable Path draft;
  private final AtomicLong written = new AtomicLong();
  private boolean abandoned;

  Destination(String name, PrintWriter standardOutput) {
    boolean standard = name.equals(STANDARD_OUTPUT);
    this.name = standard ? "standard output" : name;
    try {
      writer = standard ? standardOutput : open(Path.of(name));
    } catch (IOException | InvalidPathException refused) {
      throw new Unwritable(name, refused);
    }
  }

  private Writer open(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("it is a folder");
    }
    boolean exists = Files.exists(path);
    if (!exists || Files.isRegularFile(path)) { // a pipe or a device must not be replaced
      target = exists ? path.toRealPath() : path;
      draft = target.resolveSibling(".arcwise-" + UUID.randomUUID() + ".part");
      draft.toFile().deleteOnExit();
    }
    return new OutputStreamWriter(
        Files.newOutputStream(draft == null ? path : draft), StandardCharsets.UTF_8);
  }

  synchronized void write(String part) {
    if (abandoned) {
      throw new CancellationException();
    }
    if (held.append(part).length() >= CHARACTERS_HELD) {
      send();
    }
  }

  private void send() {
    try {
      writer.append(held).flush();
      // System.out keeps a broken pipe to itself, so the writer around it never hears of one.
      if (writer instanceof PrintWriter printer
          && (printer.checkError() || System.out.checkError())) {
        throw new IOException("it has been closed");
      }
    } catch (IOException failed) {
      throw new Unwritable(name, failed);
    }
    written.addAndGet(held.length());
    held.setLength(0);
  }

  String progress() {
    return Wording.count(written.get(), "character") + " written";
  }

  synchronized void commit() {
    send();
    if (draft != null && target != null) {
      try {
        writer.close();
        Files.move(draft, target, StandardCopyOption.REPLACE_EXISTING);
      } catch (IOException failed) {
        throw new Unwritable(name, failed);
      }
    }
  }

  /** Takes no more. Returns whether a part has gone where it cannot be taken back. */
  synchronized boolean abandon() {
    abandoned = true;
    return draft == null && written.get() > 0;
  }

  @Override
  public void close() {
    try {
      if (!(writer instanceof PrintWriter)) {
        writer.close();
      }
      if (draft != null) {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failed) {
      throw new Unwritable(name, failed);
    }
  }
}
