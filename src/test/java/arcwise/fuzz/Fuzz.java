package arcwise.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Fuzzes the readers with Jazzer, one at a time: {@code mvn -Dtool=fuzz.Fuzz -Dargs="60 language"}.
 * The arguments are the seconds for each target, and the targets; without any, all get a minute.
 * Inputs that fail are left in {@code target/fuzz}.
 */
public final class Fuzz {
  private Fuzz() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    int seconds = args.length == 0 ? 60 : Math.max(1, Integer.parseInt(args[0]));
    List<Target> targets =
        args.length < 2
            ? List.of(Target.values())
            : Stream.of(args)
                .skip(1)
                .map(name -> Target.valueOf(name.toUpperCase(Locale.ROOT)))
                .toList();
    boolean clean = true;
    for (Target target : targets) {
      clean &= run(target, seconds);
    }
    System.exit(clean ? 0 : 1);
  }

  private static boolean run(Target target, int seconds) throws IOException, InterruptedException {
    Path folder = Path.of("target", "fuzz", target.name().toLowerCase(Locale.ROOT));
    Path corpus = Files.createDirectories(folder.resolve("corpus"));
    int count = 0;
    for (byte[] seed : Seeds.of(target)) {
      Files.write(corpus.resolve("seed-" + count++), seed);
    }
    Path log = folder.resolve("log.txt");
    Process jazzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1", // in a short run, the full compiler costs more than it
                // saves
                "-D" + Target.PROPERTY + "=" + target,
                "-classpath",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Target.class.getName(),
                "--instrumentation_includes=arcwise.**",
                "--custom_hook_includes=arcwise.**",
                "--reproducer_path=" + folder,
                "--keep_going=10",
                "-artifact_prefix=" + folder + "/",
                "-max_total_time=" + seconds,
                "-max_len=4096",
                "-timeout=60",
                corpus.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    boolean clean =
        jazzer.waitFor() == 0 && !Files.readString(log, ISO_8859_1).contains("== Java Exception");
    System.out.printf("%s: %s; see %s%n", target, clean ? "nothing found" : "FAILED", log);
    return clean;
  }
}
