package arcwise.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import arcwise.bench.screen.RunningJar;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/**
 * A room of 1,000, a stalled follower, a long run and 300 students, all at once, on the packaged
 * jar over loopback. The one argument is the seconds to go on for.
 */
public final class Load {
  private static final int FOLLOWERS = 1_000;
  private static final int STUDENTS = 300;
  private static final int TICKS_PER_SECOND = 100;
  private static final Duration WARM_UP = Duration.ofSeconds(20);
  private static final Duration LONGEST = Duration.ofMinutes(20);

  /** Runs that nobody watches are kept for a minute. */
  private static final Duration COOL_DOWN = Duration.ofSeconds(70);

  private final Timings followed = new Timings();
  private final Timings opens = new Timings();
  private final Timings steps = new Timings();
  private final Timings pages = new Timings();
  private final RunningJar jar;
  private long hogSteps;

  private Load(RunningJar jar) {
    this.jar = jar;
  }

  public static void main(String[] args) throws Exception {
    long seconds = Math.min(LONGEST.toSeconds(), args.length > 0 ? Long.parseLong(args[0]) : 600);
    try (RunningJar jar = new RunningJar()) {
      double fresh = megabytesInUse(jar);
      new Load(jar).apply("BBBBBB", WARM_UP);
      Thread.sleep(COOL_DOWN.toMillis());
      double before = megabytesInUse(jar);
      Load load = new Load(jar);
      load.apply("CCCCCC", Duration.ofSeconds(seconds));
      double leaving = megabytesInUse(jar);
      Thread.sleep(COOL_DOWN.toMillis());
      load.report();
      System.out.printf(
          Locale.ROOT,
          "Heap in use: %.1f MB on starting, %.1f MB after warming up, %.1f MB as all leave, %.1f MB a minute later.%n",
          fresh,
          before,
          leaving,
          megabytesInUse(jar));
    }
  }

  private URI socket(String route) {
    return URI.create(jar.address.replaceFirst("^http", "ws") + route);
  }

  /** Each second, the lecturer presses once, each student acts once, and a page is loaded. */
  private void apply(String code, Duration length) throws IOException, InterruptedException {
    String sudoku = Files.readString(Path.of("samples/sudoku-easy.csp"));
    List<Student> students =
        IntStream.range(0, STUDENTS)
            .mapToObj(i -> new Student(socket("socket"), i, opens, steps))
            .toList();
    try (Hall hall = new Hall(socket("rooms/" + code + "/socket"), sudoku, FOLLOWERS, followed);
        Hog hog = new Hog(socket("socket"))) {
      long start = System.nanoTime();
      for (long tick = 0; tick < length.toSeconds() * TICKS_PER_SECOND; tick++) {
        TimeUnit.NANOSECONDS.sleep(
            start + TimeUnit.SECONDS.toNanos(tick) / TICKS_PER_SECOND - System.nanoTime());
        int phase = (int) (tick % TICKS_PER_SECOND);
        for (int i = phase; i < STUDENTS; i += TICKS_PER_SECOND) {
          students.get(i).act();
        }
        if (phase == 0) {
          hall.press();
          hog.act();
        } else if (phase == TICKS_PER_SECOND / 2) {
          loadPage();
        }
      }
      hogSteps = hog.steps();
    } finally {
      students.forEach(Student::close);
    }
  }

  private void loadPage() {
    long asked = System.nanoTime();
    var unused =
        Line.HTTP
            .sendAsync(
                HttpRequest.newBuilder(URI.create(jar.address)).build(),
                HttpResponse.BodyHandlers.discarding())
            .whenComplete(
                (response, failure) -> {
                  if (failure == null && response.statusCode() == 200) {
                    pages.since(asked);
                  } else {
                    pages.fail(1);
                  }
                });
  }

  private void report() {
    System.out.println("| What | Count | Lost or refused | Median | 99th percentile | Slowest |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    System.out.println(followed.row("a step reaches a follower"));
    System.out.println(opens.row("a student opens a network"));
    System.out.println(steps.row("a student steps"));
    System.out.println(pages.row("the start page"));
    System.out.printf(Locale.ROOT, "long-cycle got to step %,d.%n", hogSteps);
  }

  /** A weak cache lets go of its keys only after a collection, so it takes two to settle. */
  private static double megabytesInUse(RunningJar jar) throws IOException, InterruptedException {
    megabytesAfterCollecting(jar);
    Thread.sleep(1_000);
    return megabytesAfterCollecting(jar);
  }

  /** The histogram comes after a full collection, and its last line is the total. */
  private static double megabytesAfterCollecting(RunningJar jar) throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process process =
        new ProcessBuilder(jcmd, String.valueOf(jar.pid()), "GC.class_histogram").start();
    String histogram = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / 1048576.0;
  }
}
