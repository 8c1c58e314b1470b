package arcwise.engine;

import static arcwise.engine.core.Var.NONE;

import arcwise.engine.constraints.Budget;
import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;
import arcwise.engine.model.Model;
import arcwise.network.Constraint;
import arcwise.network.Network;
import arcwise.propagation.Algorithm;
import arcwise.propagation.Propagator;
import arcwise.propagation.Pseudocode;
import arcwise.propagation.kit.LiveDomain;
import arcwise.propagation.kit.Workspace;
import arcwise.step.ArcState;
import arcwise.step.EngineStep;
import arcwise.step.Step;
import java.util.BitSet;
import java.util.Optional;

/**
 * The engine as an algorithm of the catalogue. It reports what goes, and not how that was found.
 */
public final class Fast implements Propagator {
  public static final Algorithm ALGORITHM =
      new Algorithm(
              "fast",
              "Fast engine",
              "The same domains as AC-3, by the quickest means for each constraint. Only the"
                  + " removals are shown.",
              new Pseudocode()
                  .line("choose a method for each constraint", Step.Start.class)
                  .nodeConsistency()
                  .line("while a domain has shrunk")
                  .line("  filter each constraint on it", EngineStep.Filter.class)
                  .line("    remove the values with no support", EngineStep.Filtered.class)
                  .line("  if a domain is empty: fail", Step.WipedOut.class)
                  .line(
                      "return the domains",
                      Step.Solved.class,
                      Step.Open.class,
                      EngineStep.TooWide.class))
          .runBy(Fast::new);

  private final Workspace work;
  private final Network network;
  private final Tally tally;
  private int pending = NONE; // the arc whose removals are not yet reported
  private int firstLost;
  private BitSet tooWide = new BitSet();

  private Fast(Workspace work) {
    this.work = work;
    network = work.network();
    tally = new Tally(work);
  }

  @Override
  public void propagate() {
    Model model = tally.engine().model(Budget.forFixpoint());
    Solver solver = model.solver();
    solver.listen(this::copyLosses);
    boolean consistent = model.start();
    if (!consistent) {
      wipeOut(solver.constraint(), solver.victim());
    }
    close();
    tally.update();
    if (consistent) {
      tooWide = solver.shortfalls();
      for (int arc = 0; arc < network.arcCount(); arc++) {
        work.mark(
            arc, tooWide.get(network.constraintOf(arc)) ? ArcState.WAITING : ArcState.CONSISTENT);
      }
    }
  }

  private void copyLosses(int c, Var x, int from, int to) {
    if (x.number() >= network.variables().size()) {
      return; // a hidden variable
    }
    open(c, x.number());
    LiveDomain domain = work.domain(x.number());
    int a = domain.next(from - 1);
    while (a != NONE && a <= to) {
      int kept = x.next(a - 1);
      if (kept != a) {
        remove(x.number(), a, kept == NONE ? to : Math.min(to, kept - 1));
      }
      a = kept == NONE ? NONE : domain.next(x.endOfRun(kept));
    }
  }

  /** The constraint allows no tuple, so any of its variables loses all its values. */
  private void wipeOut(int c, int victim) {
    Constraint constraint = network.constraint(c);
    int x = constraint.positionOf(victim) < 0 ? constraint.variable(0) : victim;
    open(c, x);
    remove(x, work.domain(x).first(), work.domain(x).last());
  }

  private void remove(int x, int from, int to) {
    firstLost = firstLost == NONE ? from : firstLost;
    work.remove(x, from, to);
  }

  private void open(int c, int x) {
    int arc = network.arc(c, network.constraint(c).positionOf(x));
    if (arc != pending) {
      close();
      pending = arc;
      firstLost = NONE;
      tally.update();
      work.begin(new EngineStep.Filter(arc));
    }
  }

  private void close() {
    if (pending != NONE) {
      work.report(new EngineStep.Filtered(pending, firstLost));
      work.mark(pending, ArcState.IDLE);
    }
  }

  @Override
  public Optional<Step.End> ending() {
    return tooWide.isEmpty()
        ? Optional.empty()
        : Optional.of(new EngineStep.TooWide(tooWide.stream().toArray()));
  }
}
