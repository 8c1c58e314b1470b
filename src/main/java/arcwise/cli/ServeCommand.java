package arcwise.cli;

import arcwise.gallery.Gallery;
import arcwise.server.CannotListen;
import arcwise.server.Server;
import arcwise.server.Settings;
import arcwise.server.Warming;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code arcwise serve}. */
@Command(name = "serve", description = "Serve the workbench, and print its address.")
final class ServeCommand implements Callable<Integer> {
  static final int DEFAULT_PORT = 7070;
  private static final int LAST_PORT = 65_535;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "Default: ${DEFAULT-VALUE}. With 0, any free port.")
  private int port = DEFAULT_PORT;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on. Default: ${DEFAULT-VALUE}, this computer only.")
  private String host = "127.0.0.1";

  @Option(
      names = "--base-url",
      paramLabel = "URL",
      converter = BaseUrl.class,
      description = "The address at which people reach the server, if a proxy stands before it.")
  private @Nullable URI baseUrl;

  @Option(
      names = "--samples",
      paramLabel = "DIR",
      description = "A folder of your own networks, to add to the gallery.")
  private @Nullable Path samples;

  @Override
  public Integer call() throws InterruptedException, IOException {
    if (port < 0 || port > LAST_PORT) {
      throw new ParameterException(spec.commandLine(), "--port must be from 0 to 65535.");
    }
    Gallery gallery = new Gallery();
    if (samples != null) {
      if (!Files.isDirectory(samples)) {
        throw new ParameterException(
            spec.commandLine(), "--samples: " + samples + " is not a folder.");
      }
      OwnSamples.add(samples, gallery, spec.commandLine().getErr());
    }
    try (Server server = new Server(Settings.of(host, port, baseUrl), gallery)) {
      PrintWriter out = spec.commandLine().getOut();
      out.println("Arcwise is ready at " + server.address() + " (Ctrl+C stops it)");
      out.flush();
      Warming.forFirstVisitor(server);
      server.join();
      return 0;
    } catch (CannotListen refusal) {
      spec.commandLine().getErr().println("arcwise: " + refusal.getMessage());
      return Failure.BAD_INPUT;
    }
  }
}
