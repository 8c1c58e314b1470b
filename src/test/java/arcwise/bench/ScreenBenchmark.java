package arcwise.bench;

import arcwise.bench.screen.Figures;
import arcwise.bench.screen.LargeNetworks;
import arcwise.bench.screen.LongRun;
import arcwise.bench.screen.RunningJar;
import arcwise.bench.screen.StartUp;
import arcwise.bench.screen.Stepping;
import arcwise.browser.Chromium;
import java.io.IOException;
import java.util.List;

/**
 * Measures the workbench in Chromium against {@code target/arcwise.jar}, and prints each target
 * beside its figure. Arguments choose among start, step, seek and large; the default is all.
 */
public final class ScreenBenchmark {
  private static final List<String> PARTS = List.of("start", "step", "seek", "large");

  private ScreenBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> parts = args.length == 0 ? PARTS : List.of(args);
    if (!PARTS.containsAll(parts)) {
      throw new IllegalArgumentException("The parts are " + String.join(", ", PARTS) + ".");
    }
    try {
      measure(parts, new Figures());
    } finally {
      Chromium.quit();
    }
  }

  private static void measure(List<String> parts, Figures figures)
      throws IOException, InterruptedException {
    if (parts.contains("start")) {
      StartUp.measure(figures);
    }
    try (RunningJar jar = new RunningJar()) {
      if (parts.contains("step")) {
        Stepping.measure(jar, figures);
      }
      if (parts.contains("seek")) {
        LongRun.measure(jar, figures);
      }
      if (parts.contains("large")) {
        LargeNetworks.measure(jar, figures);
      }
    }
  }
}
