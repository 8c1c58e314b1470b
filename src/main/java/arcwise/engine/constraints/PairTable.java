package arcwise.engine.constraints;

import arcwise.engine.core.Bits;
import arcwise.engine.core.NarrowVar;
import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;
import arcwise.engine.core.WordArc;

/** A binary relation as rows of bits in both directions. Equal constraints share one. */
public final class PairTable implements Recipe {
  private final BitMatrix forward;
  private final BitMatrix backward;

  /** Begins with no pair marked. */
  public PairTable(int firstSize, int secondSize) {
    forward = new BitMatrix(firstSize, secondSize);
    backward = new BitMatrix(secondSize, firstSize);
  }

  public static double bytes(int firstSize, int secondSize) {
    return 8.0 * firstSize * (Bits.words(secondSize) + 1)
        + 8.0 * secondSize * (Bits.words(firstSize) + 1)
        + 300;
  }

  public void mark(int a, int b) {
    forward.set(a, b);
    backward.set(b, a);
  }

  /** Makes it allow the pairs that are marked, or else all the others. */
  public PairTable finish(boolean allowsMarked) {
    if (!allowsMarked) {
      forward.invert(backward.height);
      backward.invert(forward.height);
    }
    forward.weigh();
    backward.weigh();
    if (forward.width > 1 || backward.width > 1) {
      forward.measure();
      backward.measure();
    }
    return this;
  }

  @Override
  public void post(Solver solver, Var[] scope, Budget budget) {
    int filter = solver.newFilter();
    post(solver, filter, scope[0], scope[1], forward, backward, budget);
    post(solver, filter, scope[1], scope[0], backward, forward, budget);
  }

  private static void post(
      Solver solver, int filter, Var x, Var y, BitMatrix rows, BitMatrix columns, Budget budget) {
    int conflicts = rows.height - columns.sparsest;
    if (x instanceof NarrowVar source && y instanceof NarrowVar target) {
      solver.post(source, new WordArc(filter, target, rows.words, columns.words, conflicts));
    } else {
      solver.post(new MatrixArc(filter, x, y, rows, columns, conflicts, budget));
    }
  }
}
