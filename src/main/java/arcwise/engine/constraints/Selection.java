package arcwise.engine.constraints;

import static arcwise.engine.core.Var.NONE;

import arcwise.engine.core.Propagator;
import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;

/** Arc consistency on {@code result = items[index - first]}. A variable may be several items. */
public final class Selection extends Propagator {
  private final Var[] items;
  private final Var index;
  private final long first;
  private final Var result;
  private final Var[] candidates;
  private final Var[] ends;

  public Selection(Solver solver, Var[] items, Var index, long first, Var result) {
    super(solver, Covers.joined(items, index, result), Cost.LOW);
    this.items = items;
    this.index = index;
    this.first = first;
    this.result = result;
    ends = new Var[] {index, result};
    candidates = new Var[items.length];
  }

  /** Little follows from an item until the index is known. */
  @Override
  protected Var[] suspects() {
    return ends;
  }

  @Override
  protected boolean propagate() {
    if (!index.keepCodes(first, first + items.length - 1)) {
      return false;
    }
    int count = 0;
    for (int a = index.min(); a != NONE; a = index.next(a)) {
      Var item = items[(int) (index.code(a) - first)];
      if (Covers.lowestShared(result, item) == NONE) {
        if (!index.remove(a)) {
          return false;
        }
      } else if (count == 0 || candidates[count - 1] != item) {
        candidates[count++] = item;
      }
    }
    Covers.keepCovered(result, candidates, count); // each candidate shares a value with it
    if (count == 1) {
      Var chosen = candidates[0];
      candidates[0] = result;
      Covers.keepCovered(chosen, candidates, 1);
    }
    return true;
  }
}
