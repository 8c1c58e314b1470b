package arcwise.bench.screen;

import arcwise.link.Fragment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Opening and playing 1,000 variables with 10,000 constraints, and ten times as many. */
public final class LargeNetworks {
  private static final int OPENINGS = 3;

  private LargeNetworks() {}

  public static void measure(RunningJar jar, Figures figures) {
    try (Tab tab = new Tab()) {
      tab.open(jar, "");
      List<Double> small = openings(tab, jar, 1_000);
      double smallMegabytes = tab.megabytes();
      figures.add("Open 1,000 variables and 10,000 constraints", 2000, small);
      figures.add("Step there", 50, tab.press("step", 30));
      for (String speed : List.of("100", "20000")) {
        tab.choose("speed", speed);
        List<Double> frames = tab.play(2000);
        String what = "Longest of %d frames in 2 s of play at %,d×";
        figures.add(
            what.formatted(frames.size(), Integer.parseInt(speed)),
            200,
            Collections.max(frames),
            " ms");
      }
      List<Double> large = openings(tab, jar, 10_000);
      figures.addGrowth(
          "Ten times the size: opening", Figures.median(small), Figures.median(large), " ms");
      figures.addGrowth(
          "Ten times the size: browser memory", smallMegabytes, tab.megabytes(), " MB");
    }
    Costs large = Costs.of(text(10_000, 0));
    Costs small = Costs.of(text(1_000, 0));
    figures.addGrowth(
        "Ten times the size: parsing", small.parsingMillis(), large.parsingMillis(), " ms");
    figures.addGrowth(
        "Ten times the size: the parsed network",
        small.networkBytes() / 1e6,
        large.networkBytes() / 1e6,
        " MB");
    figures.addGrowth(
        "Ten times the size: recording", small.recordingMillis(), large.recordingMillis(), " ms");
    figures.addGrowth(
        "Ten times the size: the recording",
        small.recordingBytes() / 1e6,
        large.recordingBytes() / 1e6,
        " MB");
  }

  /** Each opening is of another network, so that none finds its run recorded already. */
  private static List<Double> openings(Tab tab, RunningJar jar, int variables) {
    List<Double> taken = new ArrayList<>();
    for (int seed = 0; seed < OPENINGS; seed++) {
      taken.add(tab.open(jar, "#" + Fragment.encode(text(variables, seed))));
      tab.awaitRecording();
    }
    return taken;
  }

  /**
   * Ten random comparisons a variable, each on its own line. A hidden assignment meets them all.
   */
  private static String text(int variables, int seed) {
    Random random = new Random(seed);
    int[] hidden = random.ints(variables, 1, 11).toArray();
    StringBuilder text = new StringBuilder("x[1.." + variables + "] in 1..10\n");
    for (int c = 0; c < 10 * variables; c++) {
      int x = c / 10;
      int y = (x + 1 + random.nextInt(variables - 1)) % variables;
      String sign =
          hidden[x] == hidden[y] ? "<=" : hidden[x] < hidden[y] && c % 5 == 0 ? "<" : "!=";
      text.append("x[%d] %s x[%d]\n".formatted(x + 1, sign, y + 1));
    }
    return text.toString();
  }
}
