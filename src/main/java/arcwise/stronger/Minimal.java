package arcwise.stronger;

import static arcwise.propagation.kit.LiveDomain.NONE;

import arcwise.network.Network;
import arcwise.network.Tuples;
import arcwise.propagation.Ac3;
import arcwise.propagation.Algorithm;
import arcwise.propagation.Choice;
import arcwise.propagation.Findings;
import arcwise.propagation.Propagator;
import arcwise.propagation.Pseudocode;
import arcwise.propagation.Setup;
import arcwise.propagation.kit.Workspace;
import arcwise.step.SearchStep;
import arcwise.step.Step;
import arcwise.step.StrongStep;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The smallest domains, and on request the smallest constraints, that keep every solution
 * (Montanari, 1974). It is NP-hard: a value stays only once a search has found a solution with it.
 */
public final class Minimal implements Propagator {
  public static final Choice SHRINK =
      Choice.among(
          "shrink",
          "Shrink",
          new Choice.Item("domains", "Domains"),
          new Choice.Item("constraints", "Constraints too"));

  public static final Algorithm ALGORITHM =
      new Algorithm(
              "minimal",
              "Minimal domains",
              "A value stays only if search finds a solution that uses it. Every other algorithm"
                  + " approximates this.",
              new Pseudocode()
                  .nodeConsistency()
                  .line("run AC-3 after each change below", Ac3.steps())
                  .line(
                      "for each value (then tuple) t",
                      Step.Start.class,
                      StrongStep.Outlook.class,
                      StrongStep.Shrink.class)
                  .line("  if a known solution has t: next", StrongStep.Vouched.class)
                  .line("  assign t on trial", StrongStep.Probe.class)
                  .line(
                      "  search for a solution",
                      SearchStep.Assign.class,
                      SearchStep.DeadEnd.class,
                      StrongStep.Witness.class)
                  .line("  undo the trial", StrongStep.Withdraw.class)
                  .line(
                      "  if there was none: remove t",
                      StrongStep.Unused.class,
                      StrongStep.UnusedTuple.class)
                  .line("  if a domain is empty: fail", Step.WipedOut.class)
                  .line("return what is left", StrongStep.Smallest.class, Step.Solved.class))
          .in(Algorithm.Family.STRONGER)
          .runWithChoicesBy(Minimal::new, SHRINK)
          .requiring(Effort::requireFewTuples)
          .counting("searches");

  private final Workspace work;
  private final Network network;
  private final Probes probes;
  private final Witnesses witnesses;
  private final Optional<Forbidden> forbidden; // only if constraints shrink too

  private Minimal(Workspace work, Setup setup) {
    this.work = work;
    network = work.network();
    probes = new Probes(work);
    witnesses = new Witnesses(work, probes, shrinksConstraints(setup));
    forbidden = shrinksConstraints(setup) ? Optional.of(new Forbidden(work)) : Optional.empty();
  }

  public static boolean shrinksConstraints(Setup setup) {
    return setup.chosen(SHRINK).equals("constraints");
  }

  @Override
  public void propagate() {
    work.report(outlook());
    probes.propagate();
    for (int x = 0; x < network.variables().size(); x++) {
      for (int a = probes.next(x, NONE); a != NONE; a = probes.next(x, a)) {
        if (!isUsed(new int[] {x}, new int[] {a}, witnesses.use(x, a))) {
          probes.discard(x, a, new StrongStep.Unused(x, a));
        }
      }
    }
    if (forbidden.isPresent() && !work.wipedOut()) {
      constraintsToShrink().forEach(c -> shrink(c, forbidden.get()));
    }
  }

  private void shrink(int c, Forbidden list) {
    int[] scope = network.constraint(c).scope();
    work.report(new StrongStep.Shrink(c, scope));
    // Listing the tuples is reading the constraint, so those tests are not counted as checks.
    new Tuples(network, network.constraint(c), (i, a) -> work.domain(scope[i]).next(a - 1))
        .forEachAllowed(
            Long.MAX_VALUE,
            allowed -> {
              int[] tuple = allowed.clone();
              if (!isUsed(scope, tuple, witnesses.tuplesOf(c).contains(tuple))) {
                work.report(new StrongStep.Withdraw(scope, tuple));
                list.add(scope, tuple);
                work.report(new StrongStep.UnusedTuple(scope, tuple));
              }
            });
  }

  private boolean isUsed(int[] variables, int[] values, boolean known) {
    if (known) {
      work.report(new StrongStep.Vouched(variables, values));
    }
    return known || witnesses.find(variables, values);
  }

  private IntStream constraintsToShrink() {
    return IntStream.range(0, network.constraints().size())
        .filter(c -> network.constraint(c).arity() >= 2);
  }

  private Step outlook() {
    int[] sizes =
        IntStream.range(0, network.variables().size()).map(x -> work.domain(x).size()).toArray();
    long values = IntStream.of(sizes).filter(size -> size > 1).asLongStream().sum();
    double tuples =
        forbidden.isPresent() ? Effort.tuples(network, x -> sizes[x], Integer.MAX_VALUE) : 0;
    double magnitude = IntStream.of(sizes).mapToDouble(Math::log10).sum();
    return new StrongStep.Outlook(values + (long) tuples, (int) Math.round(magnitude));
  }

  @Override
  public Optional<Step.End> ending() {
    long count = forbidden.map(Forbidden::count).orElse(0L);
    return Probes.openEnding(work, new StrongStep.Smallest(forbidden.isPresent(), count));
  }

  @Override
  public Findings findings() {
    return forbidden.isEmpty() || work.wipedOut()
        ? Findings.NONE
        : Findings.of(constraintsToShrink().mapToObj(this::tightened).toList());
  }

  private Findings.Tightened tightened(int c) {
    return new Findings.Tightened(
        IntStream.of(network.constraint(c).scope()).boxed().toList(), witnesses.tuplesOf(c));
  }
}
