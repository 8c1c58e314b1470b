package arcwise.bench.screen;

import java.util.List;
import java.util.Locale;

/** A Markdown table of targets and figures, printed row by row. */
public final class Figures {
  public Figures() {
    System.out.println("| What | Target | Measured | Met |");
    System.out.println("| --- | --- | --- | --- |");
  }

  void add(String what, double most, double measured, String unit) {
    row(what, most, measured, unit, "");
  }

  /** Judges timings by their median, and gives the slowest too. */
  void add(String what, double most, List<Double> millis) {
    double slowest = millis.stream().mapToDouble(Double::doubleValue).max().orElseThrow();
    String spread = " (slowest of %d: %s)".formatted(millis.size(), written(slowest));
    row(what, most, median(millis), " ms", spread);
  }

  /** Judges the cost of ten times the size. Up to fifteen times the cost counts as "about". */
  void addGrowth(String what, double small, double large, String unit) {
    System.out.printf(
        "| %s | about 10× | %s× (%s to %s%s) | %s |%n",
        what,
        written(large / small),
        written(small),
        written(large),
        unit,
        large / small < 15 ? "yes" : "no");
  }

  private static void row(String what, double most, double measured, String unit, String note) {
    System.out.printf(
        "| %s | %s%s | %s%s%s | %s |%n",
        what, written(most), unit, written(measured), unit, note, measured <= most ? "yes" : "no");
  }

  static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  private static String written(double figure) {
    return String.format(Locale.US, figure < 20 && figure % 1 != 0 ? "%.1f" : "%,.0f", figure);
  }
}
