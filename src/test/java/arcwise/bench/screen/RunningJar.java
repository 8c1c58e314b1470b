package arcwise.bench.screen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged server in a process of its own, on a free port of this computer. */
public final class RunningJar implements AutoCloseable {
  private static final Pattern ADDRESS = Pattern.compile("ready at (\\S+)");

  public final String address;

  /** From starting the process until all of the start page had come. */
  final double firstPageMillis;

  private final Process process;

  public RunningJar() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    long start = System.nanoTime();
    process =
        new ProcessBuilder(java, "-Xmx512m", "-jar", "target/arcwise.jar", "--port", "0")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    Matcher ready = ADDRESS.matcher(String.valueOf(process.inputReader(UTF_8).readLine()));
    if (!ready.find()) {
      throw new IOException("target/arcwise.jar did not start. Build it with mvn package.");
    }
    address = ready.group(1);
    try (InputStream page = URI.create(address).toURL().openStream()) {
      page.readAllBytes();
    }
    firstPageMillis = (System.nanoTime() - start) / 1e6;
  }

  public long pid() {
    return process.pid();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
