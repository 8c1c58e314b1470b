package arcwise.format.csp;

import static arcwise.format.csp.Reading.onlyProblem;
import static arcwise.format.csp.Reading.problems;
import static org.assertj.core.api.Assertions.assertThat;

import arcwise.format.Document;
import arcwise.network.Place;
import arcwise.network.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {
  private static final String DECLARED =
      "speed, limit in 1..3; p in bool; q[1..4] in 1..4; c in {red, blue}⏎";

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      textBlock =
          """
      speed < limt                         @ 2 @ 9  @ Did you mean limit?
      c = bleu                             @ 2 @ 5  @ Did you mean blue?
      speed <                              @ 2 @ 7  @ line ends
      speed <⏎limit < 3                    @ 2 @ 7  @ line ends
      speed <⏎  limit < 3                  @ 2 @ 7  @ line ends
      speed = 1 +⏎limit < 3                @ 2 @ 11 @ line ends
      speed = 1 +⏎p                        @ 2 @ 11 @ line ends
      p and⏎title Lights                   @ 2 @ 3  @ line ends
      speed / 2 = 1                        @ 2 @ 7  @ div
      c + 1 = 2                            @ 2 @ 1  @ symbol
      c = speed                            @ 2 @ 1  @ cannot be compared
      speed + limit                        @ 2 @ 1  @ not a condition
      p and speed                          @ 2 @ 7  @ not a condition
      x in {1, red}⏎x > 1                  @ 2 @ 10 @ quote
      x in {WA, OR}⏎x = WA                 @ 2 @ 11 @ keyword
      mod in 1..2                          @ 2 @ 1  @ backticks
      x in {1, 2⏎y in 1..2⏎x < y           @ 2 @ 6  @ never closed
      x in {1 2,⏎3}⏎x > 1                  @ 2 @ 9  @ comma
      x in "ab                             @ 2 @ 6  @ never closed
      x in 1..m⏎x > 1⏎x in {2}             @ 2 @ 9  @ not declared
      let n = ⏎x[1..n] in 1..2⏎x[1] > 1    @ 2 @ 7  @ ends too soon
      x in [1, 4]                          @ 2 @ 6  @ range or a list
      x in 1..speed                        @ 2 @ 6  @ fixed
      x in {0.5}                           @ 2 @ 7  @ whole
      x, x in 1..2                         @ 2 @ 4  @ already
      speed, x in 1..2                     @ 2 @ 1  @ already declared
      - speed < limit                      @ 2 @ 1  @ bullet or a minus
      1 <= speed, limit <= 3               @ 2 @ 1  @ both variables
      p, speed in 1..2                     @ 2 @ 1  @ is true
      2sped = limit                        @ 2 @ 2  @ 2 * sped
      forall i in 1..4: q[i + 1] > 1       @ 2 @ 19 @ q[1..4]
      q[5] in 1..2                         @ 2 @ 1  @ q[1..4]
      q[1, 1] > 1                          @ 2 @ 1  @ number of indices
      q > 1                                @ 2 @ 1  @ several variables
      sum(q[1..speed]) > 1                 @ 2 @ 10 @ fixed
      forall i in 1..9: limt > i           @ 2 @ 19 @ limit
      forall i in 1..2 where p: p          @ 2 @ 24 @ is a variable
      forall v in {speed}: v > 1           @ 2 @ 14 @ is a variable
      forall speed in 1..2: p              @ 2 @ 8  @ already
      foral i in 1..2: p                   @ 2 @ 1  @ Did you mean forall?
      aldifferent(q)                       @ 2 @ 1  @ Did you mean alldifferent?
      alldifferent(c, speed)               @ 2 @ 1  @ cannot be compared
      letter(c, 0) = r                     @ 2 @ 1  @ from 1
      table (speed, p) allow (1,2,3)       @ 2 @ 1  @ 3 values
      table (p) allow (1) (1,2)⏎(3)        @ 2 @ 21 @ first row
      table (p + 1) allow (1)              @ 2 @ 1  @ not a variable
      table (p) allow nxt                  @ 2 @ 17 @ relation
      speed < 9223372036854775808          @ 2 @ 9  @ overflow
      speed < 4611686018427387904 * 2      @ 2 @ 9  @ overflow
      at speed 1                           @ 2 @ 10 @ coordinate
      view two words                       @ 2 @ 1  @ one word
      """)
  void isOneLocatedProblem(String source, int line, int column, String words) {
    Problem problem = onlyProblem(DECLARED + source);
    assertThat(problem.message()).contains(words);
    assertThat(problem.place()).isEqualTo(new Place(line, column));
  }

  @Test
  void allAreReportedInOrder() {
    assertThat(problems(DECLARED + "sped < limt⏎p and ?⏎c > 1"))
        .map(Problem::place)
        .containsExactly(new Place(2, 1), new Place(2, 8), new Place(3, 7), new Place(4, 1));
  }

  @Test
  void theMarkCoversTheName() {
    Problem problem = onlyProblem("𝒳 in 1..2⏎𝒳 < other");
    assertThat(problem.place()).isEqualTo(new Place(2, 6));
    assertThat(problem.length()).isEqualTo(5);
  }

  @Test
  void noMoreThanFiftyAreReported() {
    assertThat(problems("?⏎".repeat(80))).hasSize(50);
  }

  @Test
  void aSymbolThatNoDomainHasIsOneWarning() {
    Document document =
        CspReader.read("c in {red, blue}\nforall i in 1..3: table (c) allow (red) (bleu)");
    assertThat(document.warnings())
        .singleElement()
        .extracting(Problem::message)
        .asString()
        .contains("bleu", "Did you mean blue?");
  }
}
