package arcwise.search;

import static arcwise.propagation.kit.LiveDomain.NONE;

import arcwise.propagation.Ac3;
import arcwise.propagation.Algorithm;
import arcwise.propagation.Choice;
import arcwise.propagation.Pseudocode;
import arcwise.propagation.Setup;
import arcwise.propagation.kit.LiveDomain;
import arcwise.propagation.kit.SetupException;
import arcwise.propagation.kit.Workspace;
import arcwise.step.SearchStep;
import arcwise.step.SearchStep.Reason;
import arcwise.step.Step;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Arc consistency with domain splitting: divide a domain in two, and propagate each part. The
 * user's moves come first; after them it either waits, or goes on by halves.
 */
public final class Splitting extends Search {
  public static final Choice MODE =
      Choice.among(
          "split",
          "Who splits",
          new Choice.Item("hand", "By hand"),
          new Choice.Item("halves", "Automatic halves"));

  public static final Algorithm ALGORITHM =
      new Algorithm(
              "split",
              "Domain splitting",
              "When arc consistency can do no more, a domain is divided in two and each part is propagated.",
              new Pseudocode()
                  .nodeConsistency()
                  .line("SOLVE:", Step.Start.class)
                  .line("  run AC-3", Ac3.steps())
                  .line(
                      "  if a domain is empty: a dead end",
                      SearchStep.DeadEnd.class,
                      Step.WipedOut.class)
                  .line(
                      "  if one value each: a solution",
                      SearchStep.Solution.class,
                      SearchStep.Satisfied.class)
                  .line(
                      "  else split a domain in two",
                      SearchStep.Settled.class,
                      SearchStep.YourMove.class)
                  .line("    for each part: SOLVE with it", SearchStep.Branch.class)
                  .line("  undo, and go back up", SearchStep.Exhausted.class))
          .in(Algorithm.Family.SEARCH)
          .runWithChoicesBy(Splitting::new, MODE, VariableOrder.CHOICE, GOAL, Move.CHOICE)
          .requiring((network, setup) -> Move.parse(setup.chosen(Move.CHOICE), network))
          .counting("nodes");

  private static final int RUNS_SHOWN = 10;

  /** A split on the path: the values of its other branch, which are none once that is taken. */
  private record Fork(int variable, int checkpoint, BitSet other) {}

  private final Deque<Move> moves;
  private final boolean automatic;
  private final Deque<Fork> path = new ArrayDeque<>();
  private int untried;
  private int movesMade;
  private boolean open; // whether the current node is neither a dead end nor a solution

  private Splitting(Workspace work, Setup setup) {
    super(work, setup, () -> new Maintenance(work), x -> work.domain(x).size() > 1);
    moves = new ArrayDeque<>(Move.parse(setup.chosen(Move.CHOICE), work.network()));
    automatic = setup.chosen(MODE).equals("halves");
  }

  @Override
  Step.End explore() {
    judge();
    while (!isSatisfied() && (open || untried > 0)) {
      if (!moves.isEmpty()) {
        obey(moves.removeFirst());
      } else if (!automatic) {
        return new SearchStep.YourMove(open, untried);
      } else if (open) {
        halve(order.next());
      } else {
        takeOtherBranch();
      }
    }
    while (!isSatisfied() && !path.isEmpty()) {
      retreat(path.removeLast().checkpoint());
    }
    return lastStep();
  }

  private void obey(Move move) {
    movesMade++;
    if (move instanceof Move.Split split) {
      BitSet kept = work.domain(split.variable()).copy();
      kept.and(split.kept());
      if (!open || kept.isEmpty() || kept.cardinality() == work.domain(split.variable()).size()) {
        throw cannot(
            open
                ? "a split must keep some of the values left, and not all"
                : "the branch has ended");
      }
      split(split.variable(), kept, Reason.BY_HAND);
    } else if (open) {
      throw cannot("this branch is not finished, and leaving it would lose its solutions");
    } else {
      takeOtherBranch();
    }
  }

  private SetupException cannot(String reason) {
    return new SetupException("Cannot make move %d: %s.".formatted(movesMade, reason));
  }

  private void halve(int x) {
    LiveDomain domain = work.domain(x);
    BitSet lower = new BitSet();
    domain.values().limit((domain.size() + 1) / 2).forEach(lower::set);
    split(x, lower, order.reason());
  }

  private void split(int x, BitSet kept, Reason reason) {
    BitSet other = work.domain(x).copy();
    other.andNot(kept);
    path.addLast(new Fork(x, work.checkpoint(), other));
    untried++;
    branch(x, kept, reason);
  }

  private void takeOtherBranch() {
    Fork fork;
    do {
      fork = path.removeLast();
      retreat(fork.checkpoint());
    } while (fork.other().isEmpty());
    path.addLast(new Fork(fork.variable(), fork.checkpoint(), new BitSet()));
    untried--;
    branch(fork.variable(), fork.other(), Reason.OTHER_BRANCH);
  }

  private void branch(int x, BitSet kept, Reason reason) {
    IntStream.Builder ends = IntStream.builder();
    int after = 0;
    for (int from = kept.nextSetBit(0); from >= 0; from = kept.nextSetBit(after)) {
      work.exclude(x, after, from - 1);
      after = kept.nextClearBit(from);
      ends.add(from).add(after - 1);
    }
    work.exclude(x, after, work.domain(x).last());
    int[] runs = ends.build().limit(2 * RUNS_SHOWN).toArray();
    tree.enter(x, runs);
    inference.narrowed(x);
    work.report(new SearchStep.Branch(x, runs, kept.cardinality(), reason));
    open = false;
    if (survives(x)) {
      judge();
    }
  }

  /** With every arc consistent, one value each is a solution. */
  private void judge() {
    open = order.next() != NONE;
    if (open) {
      tree.settle();
    } else {
      tree.solve();
    }
  }
}
