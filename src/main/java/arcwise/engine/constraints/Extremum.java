package arcwise.engine.constraints;

import static arcwise.engine.core.Var.NONE;

import arcwise.engine.core.Propagator;
import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;

/**
 * Arc consistency on {@code result = max(operands)}, or {@code min}. The comments speak of a
 * maximum; for a minimum every direction is reversed.
 */
public final class Extremum extends Propagator {
  private final Var[] operands;
  private final Var result;
  private final Var[] resultAlone;
  private final boolean maximum;

  public Extremum(Solver solver, Var[] operands, Var result, boolean maximum) {
    super(solver, Covers.joined(operands, result), Cost.LOW);
    this.operands = operands;
    this.result = result;
    this.maximum = maximum;
    resultAlone = new Var[] {result};
  }

  @Override
  protected boolean propagate() {
    for (Var x : operands) {
      if (!keepUpTo(result, maximum ? x.lowest() : x.highest(), !maximum)) {
        return false;
      }
    }
    if (!Covers.keepCovered(result, operands, operands.length)) {
      return false;
    }
    long top = maximum ? result.highest() : result.lowest();
    Var holder = result;
    int holders = 0;
    for (Var x : operands) {
      keepUpTo(x, top, maximum); // its least value is at most the result's least
      if (x.containsCode(top)) {
        holder = x;
        holders++;
      }
    }
    return holders > 1 || filterOnlyHolder(holder);
  }

  private static boolean keepUpTo(Var x, long code, boolean upwards) {
    return upwards ? x.keepBetween(0, x.floor(code)) : x.keepBetween(x.ceiling(code), x.declared());
  }

  /** Above the best result that another operand can give, it has to be the result itself. */
  private boolean filterOnlyHolder(Var holder) {
    int rival = NONE;
    for (Var x : operands) {
      if (x != holder) {
        int b = maximum ? Covers.highestShared(result, x) : Covers.lowestShared(result, x);
        rival = b != NONE && (rival == NONE || (b > rival) == maximum) ? b : rival;
      }
    }
    if (rival == NONE) {
      return Covers.keepCovered(holder, 0, holder.declared() - 1, resultAlone, 1);
    }
    long code = result.code(rival);
    return maximum
        ? Covers.keepCovered(holder, holder.floor(code) + 1, holder.declared() - 1, resultAlone, 1)
        : Covers.keepCovered(holder, 0, holder.ceiling(code) - 1, resultAlone, 1);
  }
}
