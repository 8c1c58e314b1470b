package arcwise.search;

import arcwise.propagation.Choice;
import arcwise.propagation.Findings;
import arcwise.propagation.Propagator;
import arcwise.propagation.Setup;
import arcwise.propagation.kit.Workspace;
import arcwise.step.SearchStep;
import arcwise.step.Step;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What every search does at its root and at each node. A subclass decides how to branch. */
public abstract class Search implements Propagator {
  public static final Choice ORDER = VariableOrder.CHOICE;

  public static final Choice GOAL =
      Choice.among(
          "goal",
          "Stop at",
          new Choice.Item("all", "All solutions"),
          new Choice.Item("first", "First solution"));

  final Workspace work;
  final SearchTree tree;
  final Inference inference;
  final VariableOrder order;
  private final boolean firstIsEnough;
  private Step.@Nullable End ending;

  /** The inference is made after the tree, since panels are numbered as they are put on show. */
  Search(Workspace work, Setup setup, Supplier<Inference> kind, IntPredicate isCandidate) {
    this.work = work;
    tree = new SearchTree(work);
    inference = kind.get();
    order = new VariableOrder(work, setup, isCandidate);
    firstIsEnough = setup.chosen(GOAL).equals("first");
  }

  /** Explores the tree below a root that has not failed, and returns the last step. */
  abstract Step.End explore();

  @Override
  public final void propagate() {
    inference.atRoot();
    if (work.wipedOut()) {
      tree.doom();
    } else {
      ending = explore();
    }
  }

  /** Infers what follows from a choice on {@code x}. Returns false at a dead end. */
  final boolean survives(int x) {
    Step.OnArc failure = inference.after(x);
    if (failure != null) {
      order.blame(failure.arc());
      tree.fail(failure);
    }
    return failure == null;
  }

  /** Leaves the current node, and undoes all that was done since a checkpoint. */
  final void retreat(int checkpoint) {
    tree.leave();
    work.restore(checkpoint);
    inference.recover();
  }

  final boolean isSatisfied() {
    return firstIsEnough && tree.solutions() > 0;
  }

  final Step.End lastStep() {
    if (isSatisfied()) {
      return new SearchStep.Satisfied();
    }
    boolean oneValueEach =
        IntStream.range(0, work.network().variables().size())
            .allMatch(x -> work.domain(x).size() == 1);
    return new SearchStep.Exhausted(tree.solutions(), oneValueEach);
  }

  @Override
  public final Optional<Step.End> ending() {
    return Optional.ofNullable(ending);
  }

  @Override
  public final Findings findings() {
    return tree.findings();
  }
}
