package arcwise.format.foreign;

import static arcwise.format.foreign.Imports.assertRefused;
import static arcwise.format.foreign.Imports.assertWarned;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** DIMACS and Sudoku, and telling them from our own language. */
class PlainFormatsTest {
  private static final String PUZZLE =
      ".1......2.8.9..4...25.14.3..72.5.961.63...75.591.7.32..4.73.58...6..9.4.2......7.";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p cnf 3 2\n1 -2 0\n2 3 0\n",
        "\ufeff\r\n  p  cnf\t3  2 \r\n 1\r\n-2 0 2\r\nc\r\n3",
        "p cnf 3 2\r1 -2 0\r2 3 0\r%\r0\r\r"
      })
  void aFormulaIsItsClausesHoweverTheyAreLaidOut(String file) {
    String text =
        """
        title A formula of 3 variables and 2 clauses

        x[1..3] in bool

        x[1] or not x[2]
        x[2] or x[3]
        """;
    assertEquals(new Imported(text, "cnf", List.of()), Importer.toText(file, null));
  }

  @Test
  void aFormulaThatBreaksItsPromisesIsReadWithAWarning() {
    assertWarned("c one\np cnf 2 3\n1 2 0", 2, "promises 3 clauses");
    assertWarned("p cnf 2 1\n1 5 0", 2, "Variable 5");
    assertWarned("c none\n1 -2 0", 2, "no p line");
    assertWarned("p cnf 2 1\n1 2 0\n0", 3, "after the last clause");
    assertTrue(Imports.text("p cnf 2 1\n1 2 0 c either").contains("note Clause 1: either."));
    assertEquals("false", Imports.lastLine("p cnf 2 2\n1 2 0\n0"));
  }

  @Test
  void mistakesAndLimitsAreNamedWhereTheyAre() {
    assertRefused("p cnf 2 1\n1 two 0", 2, "\"two\"");
    assertRefused("c\np wcnf 2 1 9\n", 2, "wcnf");
    assertRefused("p cnf 99999999999999999999 1\n1 0", 1, "limit of 50,000");
    assertRefused("p cnf 2 1\n-9223372036854775808 0", 2, "limit of 50,000");
    assertRefused("p cnf 2 600000\n1 0", 1, "limit of 500,000");
    assertRefused("p edge 2 1\ne 1 3", 2, "no vertex 3");
    assertRefused("p edge 2 1\ne 1", 2, "ends too soon");
  }

  @Test
  void aGraphNeedsColoursAndCountsEachEdgeOnce() {
    String triangle = "c A triangle\np edge 4 6\ne 1 2\ne 2 1\ne 2 3\ne 3 2\ne 1 3\ne 3 1\n";
    assertEquals(
        "This is a graph of 4 vertices and 3 edges, and it needs a number of colours.",
        assertThrows(ColoursNeeded.class, () -> Importer.toText(triangle, null)).getMessage());
    assertEquals(List.of(), Importer.toText(triangle, 3).warnings());
    assertEquals(3, Imports.network(triangle).constraints().size());
    assertEquals(18, Imports.solutions(Imports.network(triangle)).size());
    assertTrue(Importer.toText(triangle, 9).text().contains("note A triangle"));
    assertWarned("p col 2 1\ne 2 2", 2, "itself");
    assertWarned("p edge 2 1\ne 1 2 5\nn 1 4", 2, "Weights");
  }

  @Test
  void aSudokuIsTheSameInEveryLayout() {
    String text = Imports.text(PUZZLE);
    assertTrue(
        text.contains("view sudoku\n\nx[1..9, 1..9] in 1..9 given (\n  . 1 .   . . .   . . 2\n"),
        text);
    assertEquals(27, Imports.network(PUZZLE).constraints().size());
    String boxed = PUZZLE.replaceAll("(...)(...)(...)", "| $1 | $2 | $3 |\n");
    for (String layout :
        List.of(
            PUZZLE.replace('.', '0') + "\r\n",
            PUZZLE.replace('.', '0').replaceAll("(.)", "$1 ").replaceAll("(.{18})", "$1\n"),
            PUZZLE.replaceAll("(.)", "$1,"),
            ".-----.-----.-----.\n" + boxed.replaceAll("((?:.*\n){3})", "$1*=====+=====+=====*\n"),
            boxed.replace('|', '│').replaceAll("((?:.*\n){3})", "$1├───┼───┼───┤\n"))) {
      assertEquals(text, Imports.text(layout), layout);
    }
    assertTrue(Imports.text("Grid 01\n" + PUZZLE).startsWith("title Grid 01\n"));
    assertWarned(PUZZLE + "\n" + PUZZLE, 2, "2 puzzles");
    assertRefused(PUZZLE.substring(1), 1, "80 squares");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "p in 1..3\np > 1",
        "c in 1..3\ne in 1..3\nc < e",
        "cell[1..3] in 0..9 given (\n1 2 0\n)",
        "# <CSPIF>\nA <",
        "12"
      })
  void ourOwnLanguageComesBackUnchanged(String text) {
    assertEquals(new Imported(text, "csp", List.of()), Importer.toText(text, null));
  }
}
