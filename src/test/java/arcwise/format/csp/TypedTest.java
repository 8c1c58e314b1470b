package arcwise.format.csp;

import static arcwise.format.csp.Reading.network;
import static arcwise.format.csp.Reading.onlyProblem;
import static arcwise.format.csp.Reading.problems;
import static arcwise.format.csp.Reading.summary;
import static org.assertj.core.api.Assertions.assertThat;

import arcwise.format.Document;
import arcwise.network.Place;
import arcwise.network.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TypedTest {
  private static final String DECLARED = "x, y in 1..3; p in bool⏎";

  static List<Arguments> spellings() throws IOException {
    List<Arguments> pairs = new ArrayList<>();
    String clean = "";
    for (String line : Files.readAllLines(Path.of("src/test/resources/typed/spellings.txt"))) {
      if (line.startsWith("== ")) {
        clean = line.substring(3);
      } else if (!clean.isEmpty() && !line.isEmpty()) {
        pairs.add(Arguments.of(line, clean));
      }
    }
    return pairs;
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void givesTheCleanNetwork(String typed, String clean) {
    assertThat(summary(network(typed))).isEqualTo(summary(network(clean)));
  }

  @Test
  void whatCannotBeSeenIsPassedOver() {
    String typed =
        "\u200eli\u00admit in 1..1\u20602\u000b\uf0b7\u2003limit\u2009\uf0a3\u200d 2\u2062limit";
    assertThat(summary(network(typed)))
        .isEqualTo(summary(network("limit in 1..12⏎limit <= 2 * limit")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      z in [1, 4]                      @ 2 @ 6  @ a range or a list
      - x < y                          @ 2 @ 1  @ bullet or a minus
      -z in 1..2⏎-z < y                @ 3 @ 1  @ bullet, like those above
      • - x < y                        @ 2 @ 3  @ bullet or a minus
      (1) -x < y⏎(2) y < 3             @ 2 @ 1  @ number the line, or be a term
      1 ≤ x, y ≤ 3                     @ 2 @ 1  @ both variables
      y div 2x = 1                     @ 2 @ 7  @ whole product, or
      x | y                            @ 2 @ 3  @ divides
      2|x                              @ 2 @ 2  @ divides
      2 x < y                          @ 2 @ 3  @ line's number
      x = 2 y = 3                      @ 2 @ 7  @ comma between
      x 6= y                           @ 2 @ 3  @ PDF
      x ? y                            @ 2 @ 3  @ lost
      x² < y                           @ 2 @ 2  @ powers
      x ** 2 < y                       @ 2 @ 4  @ powers
      z in {1a, 2b}                    @ 2 @ 8  @ "1a" for a value
      z in 1–4                         @ 2 @ 6  @ two dots
      z in {1, 2, 4, ..., 64}          @ 2 @ 16 @ not clear
      z in {2, 4, ..., 9}              @ 2 @ 13 @ not clear
      z in {0, ..., 90, 100}           @ 2 @ 7  @ steps of 1 or of 10
      z in {1, 2, ...}                 @ 2 @ 13 @ must end
      z in {0, 2, ..., 4000000000}     @ 2 @ 13 @ limit of 100,000
      z1, z3, ..., z9 in 1..2          @ 2 @ 9  @ not clear
      x + y = {1, 2}                   @ 2 @ 9  @ after "in"
      $x \\leq \\frac{y}{2}$           @ 2 @ 9  @ div
      $x \\preceq y$                   @ 2 @ 4  @ \\preceq is not read
      $p \\land ~p$                    @ 2 @ 10 @ a space or "not"
      $x < y$ $-x < y$                 @ 2 @ 10 @ start another
      $\\text{x} \\leq \\mathit{zz}$   @ 2 @ 24 @ zz is not declared
      Variables: a, b⏎a in 1..2        @ 2 @ 15 @ b has no domain
      Variables: a, b⏎a < 2⏎b, a in {} @ 3 @ 1  @ a has no domain yet
      Variables: a, a                  @ 2 @ 15 @ listed twice
      Domains: {1, 2}                  @ 2 @ 10 @ No variable is waiting
      Variables: a, b, c⏎{1}, {2}      @ 3 @ 1  @ 2 domains for 3 variables
      S = {a, b}⏎a < b                 @ 3 @ 1  @ list them
      S = {1, 2}⏎z in S                @ 3 @ 6  @ no name
      Constraints: 1 <= z <= 3         @ 2 @ 19 @ not declared
      """)
  void theMessageNamesTheCause(String typed, int line, int column, String words) {
    Problem problem = onlyProblem(DECLARED + typed);
    assertThat(problem.message()).contains(words);
    assertThat(problem.place()).isEqualTo(new Place(line, column));
  }

  @Test
  void errorsAreReportedTogetherWhereTheyWereTyped() {
    assertThat(
            problems(
                "\\item $x \\in \\{1, 2\\}$⏎\\item $x \\leq yy$⏎\\item $\\left|zz\\right| = x$"))
        .map(Problem::place)
        .containsExactly(new Place(2, 15), new Place(3, 14));
  }

  /** Files like these have been saved. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      x_1, x1, 𝑥 in {1} # $x_1$                  @ x_1[1]; x1[1]; 𝑥[1]
      title $x_1 \\le 5$⏎x_1 in {"$"}            @ x_1[$]
      D_A, D, for, var in {1}⏎D_A = D, for = var @ D_A[1]; D[1]; for[1]; var[1]; D_A = D; for = var
      a in {1}⏎(a) - 1 < a⏎(1) -a < 1            @ a[1]; a - 1 < a; 1 - a < 1
      a in {1}⏎-a < 1,⏎- a < 2                   @ a[1]; -a < 1; -a < 2
      a in {1}⏎Constraints:⏎- a < 1              @ a[1]; -a < 1
      a in 1..2, 1 <= a <= 2                     @ a[1, 2]; 1 <= a; a <= 2
      a in {1, 3..5}⏎a = 1 -⏎  - 1               @ a[1, 3, 4, 5]; a = 2
      variables in {1}⏎variables = 1             @ variables[1]; variables = 1
      """)
  void aPlainTextKeepsItsMeaning(String source, String expected) {
    assertThat(summary(network(source))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      Constraints:⏎- x < y              @ read as a minus
      x + y < 5⏎- x + y < 2⏎- x - y < 0 @ read as a bullet
      z in {1–4}                        @ 1..4
      z_1 in 1..2⏎z1 in 1..3⏎z₁ > 1     @ one variable
      """)
  void aDoubtfulReadingIsAWarning(String typed, String words) {
    Document document = CspReader.read((DECLARED + typed).replace('⏎', '\n'));
    assertThat(document.warnings())
        .map(Problem::message)
        .singleElement()
        .asString()
        .contains(words);
  }

  @Test
  void aTitleStaysAsTyped() {
    Document document =
        CspReader.read("title $x \\le y$ – “so”\n• Note: 5 % … **\n$x \\in \\{1\\}$");
    assertThat(document.presentation().title()).isEqualTo("$x \\le y$ – “so”");
    assertThat(document.presentation().note()).isEqualTo("5 % … **");
  }

  @Test
  void textsThatDifferInMeaningDifferInFingerprint() {
    List<String> texts =
        List.of(
            "x ∈ {1}",
            "x ∉ {1}", "- x < 1⏎- x < 2", "-x < 1⏎-x < 2", "z in {1, 3..9}", "z in {1, 3...9}");
    assertThat(texts)
        .map(text -> CspReader.read((DECLARED + text).replace('⏎', '\n')).fingerprint())
        .doesNotHaveDuplicates();
  }
}
