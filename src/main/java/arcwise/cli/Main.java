package arcwise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import arcwise.server.Warming;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code arcwise} command. With no subcommand it serves. */
@Command(
    name = "arcwise",
    description = "Watch constraint propagation happen. With no command, serves the workbench.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class)
public final class Main {
  private static final Set<String> OWN_FLAGS = Set.of("-h", "--help", "-V", "--version");

  private Main() {}

  public static void main(String[] args) {
    if (serves(args)) {
      Warming.forFirstPage();
    }
    PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8));
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
    System.exit(execute(System.in, out, err, args));
  }

  /** Carries out a command line, and returns its exit code. */
  public static int execute(InputStream in, PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = new CommandLine(new Main()).addSubcommand(new ServeCommand());
    if (!serves(args)) { // reading the others' options would hold up the first page
      line.addSubcommand(new RunCommand(in))
          .addSubcommand(new SolveCommand(in))
          .addSubcommand(new CheckCommand(in))
          .addSubcommand(new ConvertCommand(in))
          .addSubcommand(new LinkCommand(in))
          .addSubcommand(new ExerciseCommand(in));
    }
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((mistake, ignored) -> explain(mistake, err))
        .setExecutionExceptionHandler(
            (thrown, command, parsed) -> Failure.of("arcwise", thrown).report(err));
    List<String> words = new ArrayList<>(List.of(args));
    if (namesNoCommand(args)) {
      words.add(0, "serve");
    }
    int code = line.execute(words.toArray(String[]::new));
    out.flush();
    err.flush();
    return code;
  }

  private static boolean serves(String[] args) {
    return namesNoCommand(args) || args[0].equals("serve");
  }

  private static boolean namesNoCommand(String[] args) {
    return args.length == 0 || (args[0].startsWith("-") && !OWN_FLAGS.contains(args[0]));
  }

  private static int explain(ParameterException mistake, PrintWriter err) {
    err.println("arcwise: " + mistake.getMessage());
    UnmatchedArgumentException.printSuggestions(mistake, err);
    String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
    err.println("See '" + command + " --help'.");
    return Failure.BAD_INPUT;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"Arcwise " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
