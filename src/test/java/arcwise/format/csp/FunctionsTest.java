package arcwise.format.csp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import arcwise.network.InputException;
import arcwise.network.Network;
import arcwise.testing.BruteForce;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionsTest {
  private static final String VARIABLES = "x[1..3] in 0..2\ni in 0..2\n";

  private static Network network(String constraint) {
    return CspReader.read(VARIABLES + constraint).network();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          count(x = 1) = 2                  | 18
          count(x[2..3] in {0, 1}, i > 0) = 3 | 24
          count(x[1..2] = i) = 0            | 36
          nvalues(x) = 2                    | 54
          alldifferent_except(x, 0)         | 39
          x[i] = 2                          | 18
          x[i] in {1, 2}                    | 36
          picked: x[i + 1] in 1..2          | 54
          x[i], x[i + 1] in {1, 2}          | 24
          x[i], i in {2}                    | 9
          j in 1..1, x[j] in {0}            | 27
          forall k in 0..1: x[i + k] in {0} | 6
          x[i + 1] = 2                      | 27
          not (x[i] = 2)                    | 36
          x[x[i]] = 0                       | 6
          element(i, 5, 8) = 8              | 27
          if(i = 0, 1, 2 div i) = 1         | 54
          pow(2, i - 1) <= 1                | 27
          pow(-2, 63) < 0                   | 81
          """)
  void meansWhatItSays(String constraint, int solutions) {
    assertEquals(solutions, BruteForce.solutions(network(constraint)).size());
  }

  @Test
  void keepsItsSpellingAndItsScopeSmall() {
    assertEquals(
        "count(x[1..2] != i + 1) = 1", network("COUNT(x[1..2]<>i+1)=1").constraint(0).text());
    assertEquals("x[i] = 2", network("x[i] = 2").constraint(0).text());
    assertEquals(3, network("x[i] = 2").constraint(0).arity());
  }

  @Test
  void takesNoNameFromAVariable() {
    String text = "count, if, pow, element in 0..1\ncount(count = 1, if = 1) = pow + element";
    assertEquals(6, BruteForce.solutions(CspReader.read(text).network()).size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          count(x) = 1                | not a condition
          if(i, 1, 2) = 1             | not a condition
          pow(i) = 1                  | base and an exponent
          pow(2, 63) = i              | overflow
          alldifferent_except(x)      | the number that may repeat
          element(i) = 1              | then a list
          y, x[i] in {1, 2}           | y is not declared
          x[i..3] in {1, 2}           | must be a fixed value
          """)
  void saysHowToMendACall(String constraint, String words) {
    String message = assertThrows(InputException.class, () -> network(constraint)).getMessage();
    assertTrue(message.contains(words), message);
  }
}
