package arcwise.server.practise;

import static java.util.stream.Collectors.joining;

import arcwise.practise.Exercise;
import arcwise.practise.Grid;
import arcwise.practise.Scene;
import arcwise.practise.Script;
import arcwise.server.pages.SiteFiles;
import arcwise.server.pages.Templates;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An exercise as it is printed: a worksheet, or its answer key. */
public record Paper(Exercise exercise, Script script, Side side) {
  private static final List<String> STYLES = List.of("base", "practise/figure", "practise/paper");
  private static final int SPARE_LINES = 2;
  private static final int LINES_IN_A_BLOCK = 4;

  /** Which of the two it is. */
  public enum Side {
    WORKSHEET,
    KEY
  }

  /** Throws {@link Unfit} if the network makes no such exercise. */
  public static Paper of(Exercise exercise, Side side) {
    return new Paper(exercise, exercise.script(), side);
  }

  /** A page that needs no other file, with each paper starting a new sheet. */
  public static String html(List<Paper> papers) {
    String styles = STYLES.stream().map(Paper::stylesheet).collect(joining("\n"));
    return Templates.html("practise/file", Map.of("papers", papers, "styles", styles));
  }

  private static String stylesheet(String name) {
    return SiteFiles.read("static/css/" + name + ".css").orElseThrow();
  }

  public boolean isKey() {
    return side == Side.KEY;
  }

  public String title() {
    return (isKey() ? "Answer key: " : "Worksheet: ") + exercise.kind().title();
  }

  public Scene scene() {
    Scene start = Scene.untouched(exercise.network());
    return isKey() ? Scene.of(script.end().domains(), start.arcs()) : start;
  }

  /** A worksheet has the tables without their entries, and the relations with nothing struck. */
  public List<Grid> tables() {
    return script.tables().stream().map(grid -> isKey() ? grid : grid.unanswered()).toList();
  }

  /**
   * The lines of work. A worksheet has blank ones, and too many to give the length of the run away.
   * Where the questions are set in advance, it names them.
   */
  public List<List<String>> lines() {
    List<List<String>> lines = script.lines();
    List<String> blank = Collections.nCopies(script.columns().size(), "");
    if (isKey()) {
      return lines;
    }
    if (!exercise.kind().hasArcs()) {
      return lines.stream()
          .map(line -> Stream.concat(Stream.of(line.get(0)), blank.stream().skip(1)).toList())
          .toList();
    }
    int needed = lines.size() + SPARE_LINES;
    return Collections.nCopies((needed / LINES_IN_A_BLOCK + 1) * LINES_IN_A_BLOCK, blank);
  }
}
