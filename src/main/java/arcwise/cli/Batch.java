package arcwise.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The files of a command, and how it answers for each. One that fails does not stop the rest. */
final class Batch {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec = CommandSpec.create();

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "Networks; - is standard input.")
  private List<String> files = List.of();

  @Option(names = "--json", description = "Print one JSON object per file, one per line.")
  private boolean json;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "The time allowed per file.")
  private @Nullable BigDecimal timeout;

  @Mixin private ColoursFlag colours = new ColoursFlag();

  private final InputStream standardInput;
  private boolean answered;

  Batch(InputStream standardInput) {
    this.standardInput = standardInput;
  }

  /** Does a fresh job on each file, and returns the exit code. */
  int each(Supplier<Job> jobs) throws IOException, InterruptedException {
    if (Collections.frequency(files, Sources.STANDARD_INPUT) > 1) {
      throw new ParameterException(spec.commandLine(), "Standard input can be read only once.");
    }
    int code = 0;
    for (String file : files) {
      Failure failure = attempt(file, jobs.get());
      if (failure != null) {
        if (json) {
          printObject(file, fields -> fields.writeStringField("error", failure.message()));
        }
        code = Math.max(code, failure.report(spec.commandLine().getErr()));
      }
      spec.commandLine().getOut().flush();
    }
    return code;
  }

  private @Nullable Failure attempt(String file, Job job) throws IOException, InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    Callable<Job.Report> work =
        () -> job.work(Sources.open(file, standardInput, colours, err).document().network());
    try {
      print(file, Jobs.await(work, timeout, () -> file + ": " + job.progress(), err));
      return null;
    } catch (ExecutionException failed) {
      return Failure.of(file, failed.getCause() == null ? failed : failed.getCause());
    } catch (TimeoutException late) {
      String message =
          "out of time after %s s and %s. %s".formatted(timeout, job.progress(), job.advice());
      return Failure.of(file, new TimeoutException(message));
    }
  }

  private void print(String file, Job.Report report) throws IOException {
    if (json) {
      printObject(file, report::json);
      return;
    }
    PrintWriter out = spec.commandLine().getOut();
    if (answered) {
      out.println();
    }
    answered = true;
    out.print(file + ": ");
    report.text(out);
  }

  private interface Fields {
    void writeTo(JsonGenerator json) throws IOException;
  }

  /** Writes as a stream, since domains can be wide. */
  private void printObject(String file, Fields fields) throws IOException {
    JsonGenerator object = new JsonFactory().createGenerator(spec.commandLine().getOut());
    object.writeStartObject();
    object.writeStringField("file", file);
    fields.writeTo(object);
    object.writeEndObject();
    object.writeRaw('\n');
    object.flush();
  }
}
