package arcwise.search;

import static arcwise.propagation.kit.LiveDomain.NONE;

import arcwise.propagation.Ac3;
import arcwise.propagation.Algorithm;
import arcwise.propagation.Algorithm.Consistency;
import arcwise.propagation.Pseudocode;
import arcwise.propagation.Setup;
import arcwise.propagation.kit.Workspace;
import arcwise.step.SearchStep;
import arcwise.step.SearchStep.Reason;
import arcwise.step.Step;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BiFunction;

/**
 * Depth-first search that assigns one variable at a time, even one with a single value. Each value
 * tried is a node. The three levels of inference differ only in what they do after an assignment.
 */
public final class Backtracking extends Search {
  public static final Algorithm PLAIN =
      entry(
          "backtracking",
          "Backtracking",
          "Variables get values one by one, and a constraint is tested once all of its variables have one.",
          Consistency.NODE,
          Testing::new,
          "test the complete constraints",
          SearchStep.Holds.class);

  public static final Algorithm FC =
      entry(
          "fc",
          "Forward checking",
          "After each assignment, the values that conflict with it are removed from the unassigned variables.",
          Consistency.OTHER,
          ForwardChecking::new,
          "filter x's unassigned neighbours",
          SearchStep.Filter.class,
          Step.Rejected.class,
          Step.Supported.class,
          Step.Unmatched.class,
          Step.Unsupported.class,
          Step.Revised.class);

  public static final Algorithm MAC =
      entry(
          "mac",
          "MAC",
          "Search that maintains arc consistency: AC-3 runs at the root, and again after each assignment.",
          Consistency.ARC,
          (work, assigned) -> new Maintenance(work),
          "run AC-3 (at the root too)",
          Ac3.steps());

  /** A variable on the path, and the value that it is trying. */
  private static final class Level {
    final int variable;
    final int checkpoint;
    int value = NONE;

    Level(int variable, int checkpoint) {
      this.variable = variable;
      this.checkpoint = checkpoint;
    }
  }

  private final Assigned assigned;
  private final Deque<Level> path = new ArrayDeque<>(); // a loop, since the depth can be 50,000

  private Backtracking(
      Workspace work,
      Setup setup,
      Assigned assigned,
      BiFunction<Workspace, Assigned, Inference> kind) {
    super(work, setup, () -> kind.apply(work, assigned), x -> !assigned.has(x));
    this.assigned = assigned;
  }

  private static Algorithm entry(
      String name,
      String title,
      String idea,
      Consistency kept,
      BiFunction<Workspace, Assigned, Inference> kind,
      String inferenceLine,
      Class<?>... inferenceSteps) {
    Pseudocode pseudocode =
        new Pseudocode()
            .nodeConsistency()
            .line("SEARCH:", Step.Start.class, SearchStep.Settled.class)
            .line(
                "  if all are assigned: a solution",
                SearchStep.Solution.class,
                SearchStep.Satisfied.class)
            .line("  choose an unassigned variable x")
            .line("  for each value a left of x")
            .line("    assign x = a", SearchStep.Assign.class)
            .line("    " + inferenceLine, inferenceSteps)
            .line(
                "    if that fails: a dead end",
                SearchStep.Clash.class,
                SearchStep.DeadEnd.class,
                Step.WipedOut.class)
            .line("    else SEARCH")
            .line("  undo, and go back up", SearchStep.Backtrack.class, SearchStep.Exhausted.class);
    return new Algorithm(name, title, idea, pseudocode)
        .in(Algorithm.Family.SEARCH)
        .runWithChoicesBy(
            (work, setup) -> new Backtracking(work, setup, new Assigned(work.network()), kind),
            VariableOrder.CHOICE,
            GOAL)
        .reaching(kept)
        .counting("nodes");
  }

  @Override
  Step.End explore() {
    descend();
    while (!path.isEmpty() && !isSatisfied()) {
      Level level = path.getLast();
      int x = level.variable;
      Reason reason = level.value == NONE ? order.reason() : Reason.NEXT_VALUE;
      if (level.value != NONE) {
        retreat(level.checkpoint);
      }
      level.value = work.domain(x).next(level.value);
      if (level.value == NONE) {
        backtrack();
        continue;
      }
      assign(x, level.value, reason);
      if (survives(x)) {
        descend();
      }
    }
    return lastStep();
  }

  private void descend() {
    int x = order.next(assigned.firstUnassigned());
    if (x == NONE) {
      tree.solve();
      return;
    }
    tree.settle();
    assigned.set(x, true);
    path.addLast(new Level(x, work.checkpoint()));
  }

  private void assign(int x, int a, Reason reason) {
    tree.enter(x, a, a);
    if (work.domain(x).size() > 1) {
      work.assign(x, a);
      inference.narrowed(x);
    }
    work.report(new SearchStep.Assign(x, a, reason));
  }

  private void backtrack() {
    int x = path.removeLast().variable;
    assigned.set(x, false);
    if (!path.isEmpty()) {
      work.report(new SearchStep.Backtrack(x));
    }
  }
}
