package arcwise.engine;

import static org.assertj.core.api.Assertions.assertThat;

import arcwise.engine.core.Meter;
import arcwise.network.Constraint;
import arcwise.network.Domain;
import arcwise.network.Network;
import arcwise.network.Place;
import arcwise.network.Table;
import arcwise.network.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Ternary tables on both sides of the density at which their method changes. */
class TablesTest {
  private static final List<Integer> SIZES = List.of(2, 3, 5, 7, 64);

  @Test
  void ternaryTablesAgreeWithBruteForce() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      List<Variable> variables = new ArrayList<>();
      List<BitSet> start = new ArrayList<>();
      for (int x = 0; x < 4; x++) {
        int size = SIZES.get(random.nextInt(x == 0 ? 5 : 4));
        variables.add(
            new Variable("x" + x, Domain.integers(List.of(new Domain.Range(0, size - 1)))));
        BitSet values = new BitSet();
        random.ints(4, 0, size).forEach(values::set);
        values.set(size - 1);
        start.add(values);
      }
      Network network =
          new Network(variables, List.of(table(variables, random), table(variables, random)));
      Engine engine = new Engine(network, start, new Meter());
      assertThat(engine.arcConsistent())
          .as("seed %d", seed)
          .isEqualTo(Oracle.arcFixpoint(network, start));
      assertThat(engine.count().solutions())
          .as("seed %d", seed)
          .isEqualTo(Oracle.solutions(network, start).size());
    }
  }

  private static Constraint table(List<Variable> variables, Random random) {
    int[] scope = random.ints(0, variables.size()).distinct().limit(3).toArray();
    int[] sizes = Arrays.stream(scope).map(x -> variables.get(x).domain().size()).toArray();
    Table.Builder rows = new Table.Builder();
    for (int left = random.nextInt(sizes[0] * sizes[1] * sizes[2]); left > 0; left--) {
      rows.add(
          Arrays.stream(sizes).mapToLong(random::nextInt).toArray(),
          BitSet.valueOf(new long[] {7}));
    }
    return new Constraint(null, "table", new Place(1, 1), scope, rows.build(true));
  }

  @Test
  void aRepeatedRowComesOnceUnlessRowsAreTakenAsGiven() {
    Table.Builder builder = new Table.Builder();
    for (long code : new long[] {5, 3, 5, 4, 3}) {
      builder.add(new long[] {code}, BitSet.valueOf(new long[] {1}));
    }
    Table table = builder.build(true);
    List<Long> once = new ArrayList<>();
    List<Long> given = new ArrayList<>();
    table.forEachRow(1, (codes, fixed) -> once.add(codes[0]));
    table.forEachRowAsGiven(1, (codes, fixed) -> given.add(codes[0]));
    assertThat(once).containsExactly(5L, 3L, 4L);
    assertThat(given).containsExactly(5L, 3L, 5L, 4L, 3L);
  }
}
