package arcwise.bench.screen;

import java.util.ArrayList;
import java.util.List;

/** From a press of Step or Back to its paint. */
public final class Stepping {
  private static final List<String> LECTURE =
      List.of(
          "four-in-order",
          "supports?algorithm=ac4",
          "domino?algorithm=ac2001",
          "map-colouring",
          "four-queens?algorithm=mac",
          "two-colour-triangle?algorithm=pc1");

  private Stepping() {}

  public static void measure(RunningJar jar, Figures figures) {
    try (Tab tab = new Tab()) {
      List<Double> lecture = new ArrayList<>();
      LECTURE.forEach(example -> lecture.addAll(thereAndBack(tab, jar, example, 12)));
      figures.add("Step and back: lecture examples", 16, lecture);
      String sudoku = "sudoku-easy?algorithm=ac3&pairs=true&normalise=true";
      figures.add(
          "Step and back: Sudoku with 810 constraints, board",
          50,
          thereAndBack(tab, jar, sudoku, 40));
      figures.add(
          "Step and back: Sudoku with 810 constraints, graph",
          50,
          thereAndBack(tab, jar, sudoku + "&show=graph", 40));
    }
  }

  private static List<Double> thereAndBack(Tab tab, RunningJar jar, String example, int presses) {
    tab.open(jar, "examples/" + example);
    tab.awaitRecording();
    List<Double> taken = new ArrayList<>(tab.press("step", presses));
    taken.addAll(tab.press("back", presses));
    return taken;
  }
}
