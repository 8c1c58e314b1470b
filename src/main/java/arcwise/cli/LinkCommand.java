package arcwise.cli;

import arcwise.format.Document;
import arcwise.format.foreign.Opened;
import arcwise.link.Fragment;
import arcwise.link.Opening;
import arcwise.link.Options;
import arcwise.propagation.Run;
import arcwise.propagation.Setup;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.net.URI;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code arcwise link}. */
@Command(name = "link", description = "Print a link that opens a network in the workbench.")
final class LinkCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private SetupFlags flags = new SetupFlags();
  @Mixin private ColoursFlag colours = new ColoursFlag();

  @Parameters(paramLabel = "FILE", description = "A network; - is standard input.")
  private String file = "-";

  @Option(names = "--step", paramLabel = "N", description = "The finest step to open at.")
  private long step;

  @Option(
      names = "--base-url",
      paramLabel = "URL",
      converter = BaseUrl.class,
      description = "The server to link to. Default: ${DEFAULT-VALUE}.")
  private URI baseUrl = URI.create("http://localhost:" + ServeCommand.DEFAULT_PORT);

  private final InputStream standardInput;

  LinkCommand(InputStream standardInput) {
    this.standardInput = standardInput;
  }

  @Override
  public Integer call() {
    if (step < 0) {
      throw new ParameterException(spec.commandLine(), "--step counts from 0.");
    }
    PrintWriter err = spec.commandLine().getErr();
    try {
      Opened opened = Sources.open(file, standardInput, colours, err);
      String text = opened.imported().text();
      Document document = opened.document();
      Setup setup = flags.setup(Opening.algorithm(document));
      Run run = new Run(document.network(), setup); // refuses a link that would not open
      String query = Options.query(run.setup()) + (step > 0 ? "&step=" + step : "");
      spec.commandLine().getOut().println(baseUrl + "/?" + query + "#" + Fragment.encode(text));
      return 0;
    } catch (IOException | RuntimeException | OutOfMemoryError thrown) {
      return Failure.of(file, thrown).report(err);
    }
  }
}
