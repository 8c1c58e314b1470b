package arcwise.format.csp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import arcwise.format.Document.Point;
import arcwise.format.csp.ConstraintEdits.Written;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The exact text that each kind of edit leaves. */
class EditsTest {
  private static final String CHAIN =
      """
      title A and B
      A, B, C, D in 1..4  # all small

      up: A < B < C < D  # rising
      B != 2; C != 1, D != 1

      at B 5, 6  # the hub
      at constraint 1 1, 1
      at constraint 6 9, 9
      """;

  private static VariableEdits variables(String text) {
    return new VariableEdits(Outline.of(text));
  }

  private static ConstraintEdits constraints(String text) {
    return new ConstraintEdits(Outline.of(text));
  }

  private static void assertRefused(int line, String words, Executable edit) {
    EditRefused refused = assertThrows(EditRefused.class, edit);
    assertThat(refused).hasMessageContaining(words);
    assertEquals(line, refused.line());
  }

  @Test
  void deletingAVariableTakesItsConstraintsAndPositionsButNoComment() {
    assertEquals(
        """
        title A and B
        A, C, D in 1..4  # all small

        C < D  # rising
        C != 1, D != 1

        # the hub
        at constraint 3 9, 9
        """,
        variables(CHAIN).delete(1).text());
    assertEquals("# first\nB in 1..2\n", variables("A, # first\nB in 1..2\n").delete(0).text());
    assertEquals("", variables("A in 1..2; A > 1; A < 3").delete(0).text());
  }

  @Test
  void aChainOrAListIsSplitOnlyWhereItMustBe() {
    assertThat(constraints(CHAIN).delete(1).text()).contains("up: A < B\nC < D  # rising\n");
    assertThat(constraints(CHAIN).change(2, new Written("", "C = D")).text())
        .contains("up: A < B < C\nC = D  # rising\n");
    assertThat(constraints(CHAIN).delete(5).text())
        .contains("B != 2; C != 1\n")
        .doesNotContain("9");
    assertThat(constraints(CHAIN).change(4, new Written("my rule", "C > 2")).text())
        .contains("B != 2; \"my rule\": C > 2, D != 1\n");
    assertThat(variables(CHAIN).changeDomain(2, "2, 7").text())
        .contains("A, B in 1..4\nC in {2, 7}\nD in 1..4  # all small\n");
    assertEquals(
        "A, B in 1..4\nB in 2..3", constraints("A, B in 1..4\nA, B in 2..3").delete(0).text());
  }

  @Test
  void renamingLeavesTitlesCommentsLabelsAndValuesAlone() {
    assertEquals(
        "title A\n`in`, B in 1..3 # A\nA: `in` < B\nat `in` 1, 2",
        variables("title A\nA, B in 1..3 # A\nA: A < B\nat A 1, 2").rename(0, "in").text());
    assertEquals(
        "x, y in {a, b}\nx != y\ntable (x, y) allow (a, b)\ny in {a}",
        variables("a, y in {a, b}\na != y\ntable (a, y) allow (a, b)\ny in {a}")
            .rename(0, "x")
            .text());
  }

  @Test
  void aNewNameNeverCapturesAValue() {
    String text = "x, y in {red, blue}\nx = red";
    assertEquals("x, red in {\"red\", blue}\nx = \"red\"", variables(text).rename(1, "red").text());
    assertEquals(
        "x, y in {\"red\", blue}\nred in {red}\nx = \"red\"",
        variables(text).add("red", "red").text());
  }

  @Test
  void additionsGoWithTheirKind() {
    assertThat(variables(CHAIN).add("1 down", "bool").text())
        .contains("# all small\n`1 down` in bool\n\nup:");
    assertThat(constraints(CHAIN).add(new Written("", "A + B = C")).text())
        .contains("D != 1\nA + B = C\n\nat B");
    assertEquals("title New\n\nA in 1..4\n", variables("title New\n").add("A", "1..4").text());
    assertEquals(
        "A in 1..2\nB in 1..2\nA < B",
        constraints("A in 1..2\nA > 1\nB in 1..2")
            .change(0, new Written("", "A < B"))
            .text()
            .replace("\n\n", "\n"));
    assertEquals(
        "A, B in 1..2\n\nat A 1, 2\nat B 3, 4",
        new PositionLines(Outline.of("A, B in 1..2\n\nat A 1, 2"))
            .pin(Map.of(0, new Point(0, 0), 1, new Point(3, 4)), Map.of())
            .text());
  }

  @Test
  void theNextVariableGoesOnFromTheLast() {
    assertEquals("E", variables(CHAIN).nextName());
    assertEquals("q3", variables("q1, q2 in 1..2").nextName());
    assertEquals("1..n", variables("let n = 3\nA in 1..n").nextDomain());
  }

  @Test
  void whatCannotBeChangedAloneNamesItsLine() {
    String queens = "let n = 3\nq[1..n] in 1..n\nz in 1..2\nforall i in 1..n: q[i] != z";
    assertRefused(2, "array q", () -> variables(queens).rename(0, "x"));
    assertRefused(2, "array q", () -> variables(queens).changeDomain(0, "1..2"));
    assertRefused(4, "forall", () -> constraints(queens).delete(1));
    assertRefused(4, "forall", () -> constraints(queens).change(1, new Written("", "z = 1")));
    assertEquals("let n = 3\nq[1..n] in 1..n\n", variables(queens).delete(3).text());
  }

  @Test
  void anEditThatWouldDoMoreOrBreakALineIsRefused() {
    assertRefused(
        2, "red is not declared", () -> variables("x in {red}\nx = red").changeDomain(0, "blue"));
    assertRefused(0, "already", () -> variables(CHAIN).add("B", "1..2"));
    assertRefused(0, "would change more", () -> variables(CHAIN).add("E", "1..2; A = 1"));
    assertRefused(0, "no variable Z", () -> constraints(CHAIN).add(new Written("", "Z in 1..2")));
    assertRefused(
        0, "not a constraint", () -> constraints(CHAIN).add(new Written("", "let k = 1")));
    assertRefused(1, "Mend the text", () -> Outline.of("A <"));
  }

  @Test
  void everySetOfTicksReadsBackAsItself() {
    Outline outline = Outline.of("p in bool\n`a b` in {p, \"or\"}");
    for (List<Integer> scope : List.of(List.of(0), List.of(1), List.of(1, 0))) {
      RelationGrid grid = new RelationGrid(outline.network(), scope);
      int cells = 1 << scope.size();
      for (int ticks = 0; ticks < 1 << cells; ticks++) {
        int bits = ticks;
        List<Boolean> ticked =
            IntStream.range(0, cells).mapToObj(i -> (bits >> i & 1) == 1).toList();
        Outline added = new ConstraintEdits(outline).add(new Written("", grid.condition(ticked)));
        assertEquals(ticked, grid.cells(added.network().constraint(0)));
      }
    }
  }
}
