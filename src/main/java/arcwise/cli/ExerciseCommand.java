package arcwise.cli;

import arcwise.format.Document;
import arcwise.format.foreign.Opened;
import arcwise.network.Limits;
import arcwise.practise.Exercise;
import arcwise.practise.Kind;
import arcwise.practise.Level;
import arcwise.practise.Seed;
import arcwise.practise.Subject;
import arcwise.practise.Unfit;
import arcwise.propagation.kit.QueueRules;
import arcwise.step.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code arcwise exercise}. */
@Command(
    name = "exercise",
    description = "Write worksheets and their answer keys: fresh ones, or one on a file's network.")
final class ExerciseCommand implements Callable<Integer> {
  private static final int MOST = 500;
  private static final int MOST_REPEATS = 200; // in a row, before the supply counts as used up

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private ColoursFlag colours = new ColoursFlag();
  @Mixin private RewriteFlags rewrites = new RewriteFlags();

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "A network to use instead of fresh ones; - is standard input.")
  private @Nullable String file;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "ac3 (the default), ac4, ac6, ac2001, revise3 or witness.")
  private String kind = "ac3";

  @Option(
      names = "--level",
      paramLabel = "LEVEL",
      description = "easy, medium (the default) or hard.")
  private String level = "medium";

  @Option(names = "--seed", paramLabel = "N", description = "The first seed. Default: 1.")
  private int seed = 1;

  @Option(
      names = {"-n", "--count"},
      paramLabel = "N",
      description = "How many different exercises to make. Default: 1.")
  private int count = 1;

  @Option(names = "--requeue", paramLabel = "RULE", description = "others (the default) or all.")
  private String requeue = "others";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder. Default: ${DEFAULT-VALUE}.")
  private Path out = Path.of("exercises");

  @Option(names = "--force", description = "Replace files that are there already.")
  private boolean force;

  private final InputStream standardInput;

  ExerciseCommand(InputStream standardInput) {
    this.standardInput = standardInput;
  }

  @Override
  public Integer call() {
    Kind chosen = choice(Kind.class, "--kind", kind);
    QueueRules.Requeue rule = choice(QueueRules.Requeue.class, "--requeue", requeue);
    requireSense();
    PrintWriter err = spec.commandLine().getErr();
    Map<String, Subject> subjects = file == null ? fresh(chosen) : new LinkedHashMap<>();
    Handouts handouts = new Handouts(out);
    String source = Objects.requireNonNullElse(file, "arcwise");
    try {
      if (file != null) {
        subjects.put(stem(file) + "-" + Words.of(chosen), read(file, err));
      }
      subjects.forEach((name, subject) -> handouts.add(name, new Exercise(chosen, subject, rule)));
    } catch (Unfit unfit) {
      String remedy = unfit.mendedByPairs() ? " Try --pairs." : "";
      return new Failure(Failure.BAD_INPUT, source + ": " + unfit.getMessage() + remedy)
          .report(err);
    } catch (IOException | RuntimeException | OutOfMemoryError thrown) {
      return Failure.of(source, thrown).report(err);
    }
    return handouts.write(force, spec.commandLine().getOut(), err);
  }

  private void requireSense() {
    for (String flag :
        file == null
            ? List.of("--pairs", "--normalise")
            : List.of("--level", "--seed", "--count")) {
      if (spec.commandLine().getParseResult().hasMatchedOption(flag)) {
        throw usage(
            flag
                + (file == null
                    ? " needs a FILE."
                    : " is for fresh exercises. Leave it or FILE out."));
      }
    }
    if (count < 1 || count > MOST) {
      throw usage("--count is from 1 to the limit of %d.".formatted(MOST));
    }
    if (seed < 0 || seed > Seed.LARGEST) {
      throw usage("--seed is from 0 to %s.".formatted(Limits.figure(Seed.LARGEST)));
    }
  }

  /** Counts up from the first seed, passing over one whose network has come up already. */
  private Map<String, Subject> fresh(Kind chosen) {
    Map<String, Subject> subjects = new LinkedHashMap<>();
    Set<String> texts = new HashSet<>();
    Seed next = new Seed(chosen, choice(Level.class, "--level", level), seed);
    for (int repeats = 0; subjects.size() < count; next = next.next()) {
      Subject subject = next.subject();
      if (texts.add(subject.text())) {
        subjects.put(next.name(), subject);
        repeats = 0;
      } else if (++repeats > MOST_REPEATS) {
        throw usage(
            "Only %d different exercises turned up at this level. Ask for fewer, or a harder level."
                .formatted(subjects.size()));
      }
    }
    return subjects;
  }

  private Subject read(String source, PrintWriter err) throws IOException {
    Opened opened = Sources.open(source, standardInput, colours, err);
    String text = opened.imported().text();
    Document document = opened.document();
    String title = document.presentation().title();
    return new Subject(
        title.isEmpty() ? stem(source) : title, text, document, rewrites.pairs, rewrites.normalise);
  }

  private static String stem(String source) {
    return source.equals(Sources.STANDARD_INPUT)
        ? "network"
        : String.valueOf(Path.of(source).getFileName()).replaceFirst("(?<=.)\\.\\w+$", "");
  }

  private <E extends Enum<E>> E choice(Class<E> type, String flag, String word) {
    return Words.parse(type, word)
        .orElseThrow(
            () -> usage("%s is one of %s, not '%s'.".formatted(flag, Words.choices(type), word)));
  }

  private ParameterException usage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
