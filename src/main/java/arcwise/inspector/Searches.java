package arcwise.inspector;

import arcwise.engine.Engine;
import arcwise.network.Constraint;
import arcwise.network.Network;
import arcwise.network.Place;
import arcwise.network.Table;
import arcwise.propagation.Run;
import arcwise.propagation.Setup;
import arcwise.replay.Standing;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Runs the engine, or an algorithm of the catalogue, from the values that are left. */
final class Searches {
  private Searches() {}

  static Run.Result run(Standing standing, Setup setup, Effort effort) {
    return new Run(restricted(standing, effort), setup).execute(effort.observer());
  }

  static Engine engine(Standing standing, Effort effort) {
    return new Engine(standing.network(), standing.domains(), effort.meter());
  }

  /** Some solution, with a value for each variable. */
  static Optional<List<Value>> solution(Standing standing, Effort effort) {
    return engine(standing, effort)
        .solution()
        .map(
            values ->
                IntStream.range(0, values.size())
                    .mapToObj(x -> new Value(x, values.get(x)))
                    .toList());
  }

  static String estimate(Standing standing) {
    double space = assignments(standing, IntStream.range(0, standing.domains().size()).toArray());
    return "This is a search among %s assignments.".formatted(Effort.atMost(space));
  }

  /** In how many ways some variables can be given values. */
  static double assignments(Standing standing, int... variables) {
    return IntStream.of(variables)
        .mapToDouble(x -> standing.domains().get(x).cardinality())
        .reduce(1, (product, size) -> size == 0 ? 0 : product * size);
  }

  /** The network with a unary constraint against the values that each variable has lost. */
  private static Network restricted(Standing standing, Effort effort) {
    Network network = standing.network();
    List<Constraint> constraints = new ArrayList<>(network.constraints());
    BitSet onlyPlace = BitSet.valueOf(new long[] {1});
    for (int x = 0; x < network.variables().size(); x++) {
      int size = network.domain(x).size();
      BitSet listed = (BitSet) standing.domains().get(x).clone();
      if (listed.cardinality() == size) {
        continue;
      }
      boolean listsKept = 2 * listed.cardinality() < size;
      if (!listsKept) {
        listed.flip(0, size);
      }
      Table.Builder rows = new Table.Builder();
      for (int a = listed.nextSetBit(0); a >= 0; a = listed.nextSetBit(a + 1)) {
        effort.spend();
        rows.add(new long[] {network.domain(x).code(a)}, onlyPlace);
      }
      String text = "the values left to " + network.name(x);
      constraints.add(
          new Constraint(null, text, new Place(1, 1), new int[] {x}, rows.build(listsKept)));
    }
    return new Network(network.variables(), constraints);
  }
}
