package arcwise.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** Networks of tables, either made arc consistent or searched for one solution. */
record TableContest(List<Tables> networks, boolean searches) implements Contest {
  private static final List<String> BINARY =
      List.of("CT+", "AC2001", "AC3", "AC3rm", "AC3bit+rm", "STR2+");
  private static final List<String> WIDER =
      List.of("CT+", "STR2+", "GAC3rm", "GAC3rm+", "GAC2001", "GAC2001+", "GACSTR+", "MDD+");

  static Contest propagated(Tables network) {
    return new TableContest(List.of(network), false);
  }

  static Contest searched(int count, IntFunction<Tables> bySeed) {
    return new TableContest(IntStream.rangeClosed(1, count).mapToObj(bySeed).toList(), true);
  }

  /** A ring of equalities with one step in it, so that each lap removes one value from each. */
  static Contest domino(int n) {
    int[][] equal = IntStream.range(0, n).mapToObj(a -> new int[] {a, a}).toArray(int[][]::new);
    int[][] step =
        IntStream.range(0, n)
            .mapToObj(a -> new int[] {Math.min(a + 1, n - 1), a})
            .toArray(int[][]::new);
    Tables ring = new Tables(n, n, new ArrayList<>(), new ArrayList<>());
    for (int x = 0; x < n; x++) {
      ring.scopes().add(x < n - 1 ? new int[] {x, x + 1} : new int[] {0, x});
      ring.rows().add(x < n - 1 ? equal : step);
    }
    return propagated(ring);
  }

  @Override
  public Result arcwise() {
    return networks.stream()
        .map(Tables::forArcwise)
        .map(model -> searches ? model.decide() : model.propagate())
        .reduce(NOTHING, Result::and);
  }

  @Override
  public Result choco(String option) {
    return networks.stream().map(network -> choco(network, option)).reduce(NOTHING, Result::and);
  }

  private Result choco(Tables network, String option) {
    Model model = Choco.model();
    IntVar[] variables = network.forChoco(model, Choco.propagator(option));
    return searches ? Choco.decide(model, variables, option) : Choco.propagate(model, variables);
  }

  @Override
  public List<String> options() {
    List<String> algorithms = networks.get(0).scopes().get(0).length == 2 ? BINARY : WIDER;
    // Forward checking stops short of arc consistency, so it can only serve a search.
    List<String> all = Stream.concat(algorithms.stream(), Stream.of("FC")).toList();
    return searches ? Contest.each(all, Choco.SEARCHES) : algorithms;
  }
}
