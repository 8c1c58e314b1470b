package arcwise.server.exports;

import static org.assertj.core.api.Assertions.assertThat;

import arcwise.catalogue.Catalogue;
import arcwise.link.Options;
import arcwise.propagation.Algorithm;
import arcwise.propagation.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TraceTableTest {
  private static final String TRIANGLE = "x, y, z in 1..2\nx != y\ny != z\nx != z\n";
  private static final String CHAIN = "x, y, z in 1..3\nx < y\ny < z\n";

  private static List<List<String>> rows(String markdown) {
    return markdown
        .lines()
        .filter(line -> line.startsWith("|") && !line.startsWith("| ---"))
        .map(
            line ->
                Stream.of(line.substring(1, line.length() - 1).split("\\|", -1))
                    .map(String::strip)
                    .toList())
        .toList();
  }

  private static List<List<String>> rows(String text, String algorithm) {
    return rows(Exports.of(Format.MARKDOWN, text, algorithm, null));
  }

  private static List<String> arcs(String cell) {
    return cell.startsWith("⟨") ? List.of(cell.split("(?<=⟩), ", -1)) : List.of();
  }

  /** Marks each table as a teacher would, a row at a time and with no algorithm of ours. */
  @Test
  void eachRowFollowsFromTheOneAbove() {
    Random random = new Random(7);
    for (int round = 0; round < 60; round++) {
      StringBuilder text = new StringBuilder("a, b, c, d in 1..5\n");
      for (String pair : List.of("a b", "b c", "c d", "a c", "d a")) {
        text.append(pair.replace(" ", List.of(" < ", " > ", " = ", " != ").get(random.nextInt(4))));
        text.append('\n');
      }
      boolean lifo = round % 2 == 1;
      Setup setup =
          new Options("ac3", lifo ? "lifo" : "fifo", null, null, false, false, null)
              .toSetup(Catalogue.DEFAULT);
      mark(rows(Exports.of(Format.MARKDOWN, text.toString(), setup, null)), lifo);
    }
  }

  private static void mark(List<List<String>> rows, boolean lifo) {
    Map<Character, TreeSet<Integer>> domains = new TreeMap<>();
    "abcd".chars().forEach(name -> domains.put((char) name, new TreeSet<>(List.of(1, 2, 3, 4, 5))));
    List<String> queue = new ArrayList<>(arcs(rows.get(1).get(4)));
    assertThat(queue).hasSize(10);
    for (List<String> row : rows.subList(2, rows.size())) {
      String arc = queue.remove(lifo ? queue.size() - 1 : 0); // as in ⟨a, a < b⟩
      char x = arc.charAt(1);
      boolean first = arc.charAt(4) == x;
      TreeSet<Integer> own = domains.getOrDefault(x, new TreeSet<>());
      TreeSet<Integer> other = domains.getOrDefault(arc.charAt(first ? 8 : 4), new TreeSet<>());
      List<Integer> lost =
          own.stream()
              .filter(
                  a -> other.stream().noneMatch(b -> holds(arc.charAt(6), first ? a - b : b - a)))
              .toList();
      lost.forEach(own::remove);
      queue.addAll(arcs(row.get(3)));
      assertThat(row.get(1)).isEqualTo(arc);
      assertThat(row.get(2))
          .isEqualTo(
              lost.isEmpty() ? "none" : x + ": " + lost.toString().replaceAll("[\\[\\]]", ""));
      assertThat(arcs(row.get(4))).isEqualTo(queue).doesNotHaveDuplicates();
    }
    assertThat(queue.isEmpty() || domains.values().stream().anyMatch(TreeSet::isEmpty)).isTrue();
  }

  private static boolean holds(char sign, int difference) {
    return switch (sign) {
      case '<' -> difference < 0;
      case '>' -> difference > 0;
      case '=' -> difference == 0;
      default -> difference != 0;
    };
  }

  @Test
  void theColumnsFitTheAlgorithm() {
    assertThat(rows(CHAIN, "ac1").get(0)).containsExactly("No.", "Arc", "Values removed");
    assertThat(rows(CHAIN, "ac4").get(2))
        .containsExactly(
            "1",
            "⟨x, x < y⟩",
            "x: 3",
            "⟨x, x < y⟩ x = 1: 2; ⟨x, x < y⟩ x = 2: 1; ⟨x, x < y⟩ x = 3: 0",
            "(x, 3)",
            "(x, 3)");
    assertThat(rows(CHAIN, "ac6").get(2).get(3)).startsWith("⟨x, x < y⟩ x = 1: y = 2;");
    assertThat(rows(TRIANGLE, "pc3").get(3).get(3)).isEqualTo("(x = 1, z = 2), (x = 2, z = 1)");
    assertThat(rows(CHAIN, "backtracking"))
        .contains(
            List.of("2", "Try y = 1", "", "Dead end: breaks x < y."),
            List.of("6", "Try z = 3", "", "Solution 1: x = 1, y = 2, z = 3"));
    assertThat(rows(TRIANGLE, "mac"))
        .anySatisfy(
            row -> assertThat(row).containsSequence("Try x = 1", "", "⟨y, x ≠ y⟩, ⟨z, x ≠ z⟩"));
  }

  @Test
  void constraintsThatReadAlikeAreToldApart() {
    assertThat(rows("x, y in 1..2\nx < y\nx < y", "ac3").get(1).get(4))
        .isEqualTo("⟨x, x < y \\#1⟩, ⟨y, x < y \\#1⟩, ⟨x, x < y \\#2⟩, ⟨y, x < y \\#2⟩");
  }

  @Test
  void everyAlgorithmHasATableALogAndAPicture() {
    for (Algorithm algorithm : Catalogue.ALL) {
      String name = algorithm.name();
      List<List<String>> rows = rows(CHAIN, name);
      assertThat(rows).as(name).allMatch(row -> row.size() == rows.get(0).size());
      List<String> steps = Exports.of(Format.JSONL, CHAIN, name, null).lines().toList();
      assertThat(steps.get(steps.size() - 1)).as(name).contains("\"outcome\"");
      assertThat(Exports.of(Format.SVG, CHAIN, name, steps.size() / 2L))
          .as(name)
          .contains("x &lt; y");
    }
  }
}
