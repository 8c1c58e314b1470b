package arcwise.engine;

import static arcwise.engine.core.Var.NONE;

import arcwise.engine.constraints.Budget;
import arcwise.engine.core.Meter;
import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;
import arcwise.engine.model.Model;
import arcwise.network.Network;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Answers questions about a network by the fastest means. Variables and values are indices, and an
 * answer of no domains is a wipe-out.
 *
 * <p>Every question throws {@link arcwise.network.InputException} on overflow, and {@link
 * java.util.concurrent.CancellationException} if the thread is interrupted.
 */
public final class Engine {
  /** How many solutions there are, and one of them unless there is none. */
  public record Count(BigInteger solutions, Optional<List<Integer>> example) {}

  private final Network network;
  private final List<BitSet> start;
  private final Meter meter;

  /** Starts from the declared domains. */
  public Engine(Network network, Meter meter) {
    this(network, List.of(), meter);
  }

  /** Starts from the values that each variable has left. */
  public Engine(Network network, List<BitSet> start, Meter meter) {
    this.network = network;
    this.start = start;
    this.meter = meter;
  }

  /** A model that is still to be started. */
  Model model(Budget budget) {
    Model model = new Model(network, budget, meter);
    for (int x = 0; x < start.size(); x++) {
      model.restrict(x, start.get(x));
    }
    return model;
  }

  /** The arc consistent domains, however long they take. */
  public Optional<List<BitSet>> arcConsistent() {
    Model model = model(Budget.unlimited());
    return model.start() ? domains(model.solver()) : Optional.empty();
  }

  /** Some solution, with a value for each variable. The same network gives the same one. */
  public Optional<List<Integer>> solution() {
    return solution(model(Budget.forSearch()));
  }

  private Optional<List<Integer>> solution(Model model) {
    int[] values = model.start() ? new Dive(model.solver(), x -> NONE).find(size()) : null;
    return Optional.ofNullable(values).map(found -> IntStream.of(found).boxed().toList());
  }

  public Count count() {
    return count(model(Budget.forSearch()));
  }

  /** Finds one solution first, since restarts are the quicker way to show that there is none. */
  Count count(Model model) {
    Optional<List<Integer>> example = solution(model);
    return new Count(example.isEmpty() ? BigInteger.ZERO : Census.count(model), example);
  }

  /** The domains without the values whose assignment makes arc consistency fail. */
  public Optional<List<BitSet>> singletonConsistent() {
    Model model = model(Budget.unlimited());
    if (!model.start()) {
      return Optional.empty();
    }
    Solver solver = model.solver();
    for (int x = 0, unchanged = 0; unchanged < size(); x = (x + 1) % size()) {
      Var variable = solver.variable(x);
      unchanged++;
      for (int a = variable.min(); a != NONE && !variable.isFixed(); a = variable.next(a)) {
        solver.trail().push();
        meter.node();
        boolean survives = variable.assign(a) && solver.fixpoint();
        solver.trail().popTo(0);
        if (!survives && !(variable.remove(a) && solver.fixpoint())) {
          return Optional.empty();
        }
        unchanged = survives ? unchanged : 0;
      }
    }
    return domains(solver);
  }

  /** The values that some solution uses. Each search prefers those that none has used yet. */
  public Optional<List<BitSet>> minimal() {
    Model model = model(Budget.forSearch());
    if (!model.start()) {
      return Optional.empty();
    }
    Solver solver = model.solver();
    List<BitSet> unused = domains(solver).orElseThrow();
    Dive dive = new Dive(solver, x -> x.number() < size() ? unused(x, unused) : NONE);
    for (int x = 0; x < size(); x++) {
      Var variable = solver.variable(x);
      for (int a = variable.min(); a != NONE; a = variable.next(a)) {
        if (unused.get(x).get(a) && !settle(solver, dive, variable, a, unused)) {
          return Optional.empty();
        }
      }
    }
    return domains(solver);
  }

  /** Finds a solution with a value, or else removes the value. Returns false at a wipe-out. */
  private boolean settle(Solver solver, Dive dive, Var x, int a, List<BitSet> unused) {
    solver.trail().push();
    int[] values = x.assign(a) && solver.fixpoint() ? dive.find(size()) : null;
    solver.trail().popTo(0);
    if (values == null) {
      return x.remove(a) && solver.fixpoint();
    }
    for (int y = 0; y < values.length; y++) {
      unused.get(y).clear(values[y]);
    }
    meter.spend(values.length);
    return true;
  }

  private static int unused(Var x, List<BitSet> unused) {
    BitSet values = unused.get(x.number());
    int a = values.nextSetBit(x.min());
    while (a != NONE && a <= x.max() && !x.contains(a)) {
      a = values.nextSetBit(x.next(a));
    }
    return a <= x.max() ? a : NONE;
  }

  private int size() {
    return network.variables().size();
  }

  private Optional<List<BitSet>> domains(Solver solver) {
    List<BitSet> domains = new ArrayList<>();
    for (int x = 0; x < size(); x++) {
      Var variable = solver.variable(x);
      long[] words = new long[(variable.max() >> 6) + 1];
      for (int w = 0; w < words.length; w++) {
        words[w] = variable.word(w);
      }
      domains.add(BitSet.valueOf(words));
    }
    return Optional.of(domains);
  }
}
