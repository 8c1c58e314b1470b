package arcwise.engine.constraints;

import arcwise.engine.core.Bits;
import arcwise.engine.core.NarrowVar;
import arcwise.engine.core.Propagator;
import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * A small, dense relation on three variables: for each pair of values of the narrower two, a word
 * of the third's. Reading the pairs that are left is quicker than keeping track of so many rows,
 * and leaves nothing to undo.
 */
final class TripleTable extends Propagator {
  private static final int MOST_PAIRS = 256;
  private static final int FEW_PAIRS = 16; // these are worth reading even if most have no row

  private final NarrowVar x;
  private final NarrowVar y;
  private final NarrowVar z;
  private final long[] thirds;

  TripleTable(Solver solver, Var[] scope, long[] thirds) {
    super(solver, scope, Cost.LOW);
    int[] places = bySize(scope);
    x = (NarrowVar) scope[places[0]];
    y = (NarrowVar) scope[places[1]];
    z = (NarrowVar) scope[places[2]];
    this.thirds = thirds;
  }

  private static int[] bySize(Var[] scope) {
    return Stream.of(0, 1, 2)
        .sorted(Comparator.comparingInt(i -> scope[i].declared()))
        .mapToInt(i -> i)
        .toArray();
  }

  static boolean suits(Var[] scope, Rows rows) {
    if (scope.length != 3 || rows.hasAny) {
      return false;
    }
    for (Var each : scope) {
      if (!(each instanceof NarrowVar)) {
        return false;
      }
    }
    return pairs(scope) <= Math.min(MOST_PAIRS, Math.max(FEW_PAIRS, rows.count / 2));
  }

  static int pairs(Var[] scope) {
    int[] places = bySize(scope);
    return scope[places[0]].declared() * scope[places[1]].declared();
  }

  static long[] thirds(Var[] scope, Rows rows) {
    int[] places = bySize(scope);
    int width = scope[places[1]].declared();
    long[] thirds = new long[pairs(scope)];
    for (int i = 0; i < 3 * rows.count; i += 3) {
      int pair = rows.cells[i + places[0]] * width + rows.cells[i + places[1]];
      thirds[pair] |= 1L << rows.cells[i + places[2]];
    }
    return thirds;
  }

  @Override
  protected boolean propagate() {
    long ys = y.bits();
    long zs = z.bits();
    long keptX = 0;
    long keptY = 0;
    long keptZ = 0;
    for (long xs = x.bits(); xs != 0; xs &= xs - 1) {
      int start = Bits.lowest(xs) * y.declared();
      long reached = 0;
      if (keptY == ys && keptZ == zs) { // only this value is in doubt, so one support will do
        for (long left = ys; left != 0 && reached == 0; left &= left - 1) {
          reached = thirds[start + Bits.lowest(left)] & zs;
        }
      } else {
        for (long left = ys; left != 0; left &= left - 1) {
          long supports = thirds[start + Bits.lowest(left)] & zs;
          reached |= supports;
          keptY |= left & -left & Bits.any(supports);
        }
      }
      keptX |= xs & -xs & Bits.any(reached);
      keptZ |= reached;
    }
    return x.keep(keptX) && y.keep(keptY) && z.keep(keptZ);
  }
}
