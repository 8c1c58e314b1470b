package arcwise.engine;

import static arcwise.engine.core.Var.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import arcwise.engine.constraints.Budget;
import arcwise.engine.core.Meter;
import arcwise.engine.core.Solver;
import arcwise.engine.model.Model;
import arcwise.network.Network;
import arcwise.step.Observer;
import arcwise.testing.BruteForce;
import arcwise.testing.Networks;
import arcwise.testing.RandomNetworks;
import arcwise.testing.Tangles;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Holds the engine to brute force, with and without the tables that it would rather use. */
class EnginePropertiesTest {
  private static final int SEEDS = Integer.getInteger("engine.seeds", 500);

  /** A quarter of the budgets can tabulate, a quarter have no memory, and the rest break down. */
  private static Budget vary(Budget budget, int seed) {
    for (double amount = 1 << 30; amount >= 1; amount /= 2) {
      if (seed % 4 > 0) {
        budget.tabulate(amount);
      }
      if (seed % 4 == 3) {
        budget.reserve(amount);
      }
    }
    return budget;
  }

  @Test
  void everyNodeOfASearchIsAtTheArcConsistentFixpoint() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomModels sample = new RandomModels(seed);
      Model model =
          new Engine(sample.network, sample.start, new Meter())
              .model(vary(Budget.unlimited(), seed));
      String name = "seed " + seed + ": " + sample;
      explore(model, model.start(), sample.start, 3, new Random(seed), name);
    }
  }

  private static void explore(
      Model model, boolean consistent, List<BitSet> start, int depth, Random random, String name) {
    Optional<List<BitSet>> expected = Oracle.arcFixpoint(model.network(), start);
    assertThat(consistent ? Optional.of(domains(model)) : Optional.empty())
        .as(name)
        .isEqualTo(expected);
    Solver solver = model.solver();
    for (int branch = 0; branch < 2 && consistent && depth > 0; branch++) {
      List<BitSet> next = Oracle.copy(expected.orElseThrow());
      int level = solver.trail().depth();
      solver.trail().push();
      for (int cuts = random.nextInt(1, 3); cuts > 0; cuts--) {
        int x = random.nextInt(next.size());
        int[] values = next.get(x).stream().toArray();
        int a = values[random.nextInt(values.length)];
        if (solver.variable(x).remove(a)) {
          next.get(x).clear(a);
        }
      }
      explore(model, solver.fixpoint(), next, depth - 1, random, name);
      solver.trail().popTo(level);
      assertThat(domains(model)).as(name).isEqualTo(expected.orElseThrow());
    }
  }

  private static List<BitSet> domains(Model model) {
    return IntStream.range(0, model.network().variables().size())
        .mapToObj(model.solver()::variable)
        .map(
            x ->
                IntStream.iterate(x.min(), a -> a != NONE, x::next)
                    .collect(BitSet::new, BitSet::set, BitSet::or))
        .toList();
  }

  @Test
  void searchFindsASolutionAndCountsThemAll() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomModels sample = new RandomModels(SEEDS + seed);
      List<List<Integer>> solutions = Oracle.solutions(sample.network, sample.start);
      Engine engine = new Engine(sample.network, sample.start, new Meter());
      Engine.Count count = engine.count(engine.model(vary(Budget.forSearch(), seed)));
      assertThat(count.solutions()).as("seed %d: %s", seed, sample).isEqualTo(solutions.size());
      assertThat(count.example().map(solutions::contains).orElse(solutions.isEmpty())).isTrue();
    }
  }

  @Property(seed = "1", tries = 150)
  void minimalDomainsAreTheValuesThatSolutionsUse(
      @ForAll(supplier = Tangles.OrAny.class) String text) {
    Network network = Networks.network(text);
    List<BitSet> used = BruteForce.used(network);
    assertThat(new Engine(network, new Meter()).minimal())
        .isEqualTo(BruteForce.isWipedOut(used) ? Optional.empty() : Optional.of(used));
  }

  @Property(seed = "2", tries = 100)
  void singletonConsistencyIsTheTextbooks(@ForAll(supplier = Tangles.OrAny.class) String text) {
    List<BitSet> left = Networks.domains(Networks.run(text, "sac").execute(Observer.NONE));
    assertThat(new Engine(Networks.network(text), new Meter()).singletonConsistent())
        .isEqualTo(BruteForce.isWipedOut(left) ? Optional.empty() : Optional.of(left));
  }

  @Property(seed = "3", tries = 20)
  void wholeWideDomainsReachTheFixpoint(@ForAll(supplier = RandomNetworks.Wide.class) String text) {
    Network network = Networks.network(text);
    assertThat(new Engine(network, new Meter()).arcConsistent())
        .isEqualTo(Oracle.arcFixpoint(network, BruteForce.declared(network)));
  }
}
