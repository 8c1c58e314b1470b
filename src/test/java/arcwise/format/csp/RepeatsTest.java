package arcwise.format.csp;

import static arcwise.format.csp.Reading.network;
import static arcwise.format.csp.Reading.onlyProblem;
import static org.assertj.core.api.Assertions.assertThat;

import arcwise.network.Constraint;
import arcwise.network.InputException;
import arcwise.network.Network;
import arcwise.network.Place;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RepeatsTest {
  private static final String DECLARED =
      "let n = 2⏎a, b, abs, constraint in 0..2⏎x[1..2, 1..1] in 1..3⏎p, q in bool⏎"
          + "c in {red, tan}⏎d in {tan, red}⏎e in {red, tan}⏎";
  private static final List<String> NAMES =
      List.of(
          "a",
          "b",
          "abs",
          "constraint",
          "x[1,1]",
          "x[2, 1]",
          "x[3,1]",
          "p",
          "q",
          "c",
          "d",
          "e",
          "n",
          "red");
  private static final List<String> FORMS =
      List.of(
          "? != ?",
          "? ≤ ? + 1",
          "l: ? < ?",
          "abs(? − ?) = n * 2",
          "? or not ?",
          "((?)) = -?",
          "? < ? < ?",
          "? = red -> ? = ?",
          "? ? < 1",
          "? + ? = ?",
          "? < 1 <-> ?");

  @Property(tries = 150, seed = "1")
  void aLineMeansTheSameAfterOthersOfItsShape(@ForAll long seed) {
    Random random = new Random(seed);
    String form = FORMS.get(random.nextInt(FORMS.size()));
    StringBuilder earlier = new StringBuilder(DECLARED);
    for (int i = 0; i < 12; i++) {
      String line =
          Pattern.compile("\\?")
              .matcher(form)
              .replaceAll(hole -> NAMES.get(random.nextInt(NAMES.size())));
      String alone = lastConstraint(DECLARED + line);
      assertThat(lastConstraint(earlier + line)).as(earlier + line).isEqualTo(alone);
      if (!alone.isEmpty()) {
        earlier.append(line).append('⏎');
      }
    }
  }

  /** Its name, text, scope and answers; or nothing if the text is refused. */
  private static String lastConstraint(String source) {
    try {
      Network network = network(source);
      Constraint last = network.constraint(network.constraints().size() - 1);
      List<Boolean> answers =
          IntStream.range(0, 8)
              .mapToObj(t -> last.allows(new long[] {t & 1, (t >> 1) & 1, t >> 2}))
              .toList();
      return last.name()
          + last.text()
          + Arrays.toString(last.scope())
          + answers
          + last.place().column();
    } catch (InputException refusal) {
      return "";
    }
  }

  @Test
  void aLargeTextIsCountedAndThenMade() {
    String large = "x[1..3] in 1..2⏎" + "x[1] < x[2]⏎".repeat(21_000) + "x[3] in {1}⏎";
    Network network = network(large + "forall i in 1..2: y[i] in 0..i, y[i] < x[i]");
    assertThat(network.variables()).hasSize(5);
    assertThat(network.constraints()).hasSize(21_003);
    assertThat(network.constraint(20_999).place()).isEqualTo(new Place(21_001, 1));
    assertThat(onlyProblem(large + "forall i in 1..479000: x[1] < i").message())
        .contains("limit of 500,000 constraints");
  }
}
