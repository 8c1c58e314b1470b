package arcwise.bench.screen;

import arcwise.link.Fragment;
import java.util.List;
import java.util.Random;

/** Seeking in a run of five million steps, and what it takes to hold one. */
public final class LongRun {
  private static final int STEPS = 5_000_000;
  private static final String DOMINO = "x, y, z in 1..214\nx = y\ny = z\nz = min(x + 1, 214)\n";

  private LongRun() {}

  public static void measure(RunningJar jar, Figures figures) {
    Random random = new Random(1);
    try (Tab tab = new Tab()) {
      tab.open(jar, "?algorithm=ac3#" + Fragment.encode(DOMINO));
      tab.awaitRecording();
      int last = tab.lastStep();
      if (last < STEPS) {
        throw new IllegalStateException("The run has only " + last + " steps.");
      }
      List<Double> seeks = tab.seek(random.ints(60, 0, last).boxed().toList());
      figures.add("Seek in a run of %,d steps".formatted(last), 100, seeks);
      double before = tab.megabytes();
      tab.seek(random.ints(100, 0, last).boxed().toList());
      tab.choose("grain", "check");
      tab.choose("speed", "1000");
      tab.play(3000);
      figures.add(
          "Browser memory gained, from %.0f MB, by 100 more seeks and 3 s of play"
              .formatted(before),
          2,
          tab.megabytes() - before,
          " MB");
    }
    Costs costs = Costs.of(DOMINO);
    figures.add(
        "Heap that its recording takes",
        32,
        costs.recordingBytes() / costs.steps(),
        " bytes a step");
  }
}
