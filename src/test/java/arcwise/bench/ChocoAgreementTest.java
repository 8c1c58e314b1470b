package arcwise.bench;

import static org.assertj.core.api.Assertions.assertThat;

import arcwise.network.AllDifferent;
import arcwise.network.Comparison;
import arcwise.network.Expression;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;

/** The engine counts as Choco does, on networks that are too large for brute force. */
class ChocoAgreementTest {
  private static final int VARIABLES = 9;

  @Test
  void onRandomTablesWithAnAlldifferentAndASum() {
    Set<String> counts = new HashSet<>();
    for (int seed = 0; seed < 40; seed++) {
      int values = seed % 4 == 0 ? 66 : 6;
      Tables tables =
          seed % 4 == 0
              ? Tables.random(seed, VARIABLES, values, 13, 2, 480)
              : Tables.random(seed, VARIABLES, values, 9, 2 + seed % 2, seed % 2 == 0 ? 18 : 100);
      Arcwise ours = tables.forArcwise();
      Model theirs = Choco.model();
      IntVar[] all = tables.forChoco(theirs, "CT+");
      Random random = new Random(seed);
      int[] different = scope(random);
      ours.post(new AllDifferent(Collections.nCopies(4, Arcwise.range(0, values - 1))), different);
      theirs.allDifferent(pick(all, different)).post();
      int[] summed = scope(random);
      int[] factors = {1, -2, 3, random.nextInt(-3, 0)};
      boolean equation = random.nextBoolean();
      Comparison comparison = equation ? Comparison.EQUAL : Comparison.AT_MOST;
      ours.post(Arcwise.compare(comparison, sum(factors), new Expression.Constant(1)), summed);
      theirs.scalar(pick(all, summed), factors, equation ? "=" : "<=", 1).post();

      String count = ours.count().answer();
      assertThat(count).as("seed %d", seed).isEqualTo(Choco.count(theirs, all, "CT+ dom").answer());
      counts.add(count);
    }
    assertThat(counts).hasSizeGreaterThan(20);
  }

  @Test
  void onQueensAndOnSearchesThatRestart() {
    assertThat(new Queens(8).arcwise().answer())
        .isEqualTo(new Queens(8).choco("binary dom").answer());
    Contest tight = TableContest.searched(6, seed -> Tables.random(seed, 20, 9, 130, 2, 58));
    assertThat(tight.arcwise().answer())
        .isEqualTo(tight.choco("CT+ wdeg").answer())
        .contains(" sat", "unsat");
  }

  private static int[] scope(Random random) {
    return random.ints(0, VARIABLES).distinct().limit(4).toArray();
  }

  private static IntVar[] pick(IntVar[] all, int[] scope) {
    return Arrays.stream(scope).mapToObj(x -> all[x]).toArray(IntVar[]::new);
  }

  private static Expression sum(int[] factors) {
    return new Expression.Sum(
        IntStream.range(0, factors.length)
            .mapToObj(
                i ->
                    new Expression.Product(
                        new Expression.Constant(factors[i]), new Expression.Slot(i)))
            .map(product -> new Expression.Term(false, product))
            .toList());
  }
}
