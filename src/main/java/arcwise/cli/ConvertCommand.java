package arcwise.cli;

import arcwise.format.Document;
import arcwise.format.foreign.Opened;
import arcwise.link.Opening;
import arcwise.propagation.kit.SetupException;
import arcwise.replay.Walk;
import arcwise.server.exports.Export;
import arcwise.server.exports.Format;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code arcwise convert}. */
@Command(
    name = "convert",
    description = "Write a network, a trace, a picture or a replay as a file.")
final class ConvertCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private SetupFlags flags = new SetupFlags();
  @Mixin private ColoursFlag colours = new ColoursFlag();

  @Parameters(paramLabel = "FILE", description = "A network; - is standard input.")
  private String file = "-";

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      description = {
        "The network: csp, aispace, xcsp3.",
        "The trace: markdown, latex, csv, jsonl.",
        "The picture: svg, tikz. A replay: html."
      })
  private String to = "";

  @Option(
      names = "--step",
      paramLabel = "N",
      description =
          "A finest step, or end: where the picture is taken or the replay opens (default 0), or"
              + " where the trace or the tightening stops (default end).")
  private @Nullable String step;

  @Option(
      names = {"--tightened", "--tighten"},
      description = "The network as the run has left it.")
  private boolean tightened;

  @Option(names = "--no-sentence", description = "Leave the sentence and the key off a picture.")
  private boolean noSentence;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description = "The file to write. Default: standard output.")
  private String output = Destination.STANDARD_OUTPUT;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "The time allowed.")
  private @Nullable BigDecimal timeout;

  private final InputStream standardInput;

  ConvertCommand(InputStream standardInput) {
    this.standardInput = standardInput;
  }

  @Override
  public Integer call() throws InterruptedException {
    Format format = Format.named(to);
    Long last = step(format);
    PrintWriter err = spec.commandLine().getErr();
    try (Destination out = new Destination(output, spec.commandLine().getOut())) {
      Failure failure = attempt(format, last, out, err);
      if (failure == null) {
        out.commit();
        return 0;
      }
      int code = failure.report(err);
      if (out.abandon()) {
        err.println(file + ": what has been printed is incomplete.");
      }
      return code;
    } catch (Destination.Unwritable unwritable) {
      return unwritable.failure().report(err);
    }
  }

  private @Nullable Long step(Format format) {
    if (tightened && format.subject != Format.Subject.NETWORK) {
      throw new SetupException(
          "--tightened goes with csp, aispace or xcsp3. For this format, use --step.");
    }
    if (step == null && !tightened) {
      return null;
    }
    if (step == null || step.equalsIgnoreCase("end")) {
      return Walk.END;
    }
    if (!step.matches("\\d{1,18}")) {
      throw new ParameterException(spec.commandLine(), "--step is a number from 0, or end.");
    }
    return Long.valueOf(step);
  }

  private @Nullable Failure attempt(
      Format format, @Nullable Long last, Destination out, PrintWriter err)
      throws InterruptedException {
    try {
      Jobs.await(
          () -> convert(format, last, out, err), timeout, () -> file + ": " + out.progress(), err);
      return null;
    } catch (ExecutionException failed) {
      Throwable cause = Objects.requireNonNullElse(failed.getCause(), failed);
      return cause instanceof Destination.Unwritable unwritable
          ? unwritable.failure()
          : Failure.of(file, cause);
    } catch (TimeoutException late) {
      String message =
          "out of time after %s s. Allow more with --timeout, or stop sooner with --step.";
      return Failure.of(file, new TimeoutException(message.formatted(timeout)));
    }
  }

  private Export convert(Format format, @Nullable Long last, Destination out, PrintWriter err)
      throws IOException {
    Opened opened = Sources.open(file, standardInput, colours, err);
    String text = opened.imported().text();
    Document document = opened.document();
    Export export =
        new Export(
            format,
            text,
            document,
            flags.setup(Opening.algorithm(document)),
            last,
            Export.Look.saved(!noSentence));
    export.writeTo(out::write);
    return export;
  }
}
