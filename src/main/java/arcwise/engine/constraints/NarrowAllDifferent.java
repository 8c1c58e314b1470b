package arcwise.engine.constraints;

import static arcwise.engine.core.Var.NONE;

import arcwise.engine.core.Bits;
import arcwise.engine.core.Cells;
import arcwise.engine.core.NarrowVar;
import arcwise.engine.core.Propagator;
import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;

/**
 * Régin's filtering (1994) for an alldifferent whose values all fit in one word. Each unfixed
 * variable is matched to a value, and a value leads to the others of its variable. A variable may
 * take a value if that leads on to a free one, or back to its own.
 */
public final class NarrowAllDifferent extends Propagator {
  private final NarrowVar[] variables;
  private final int[] shifts; // from a variable's own bits to the shared ones
  private final long[] domains; // in shared bits
  private final int[] matches; // per variable; kept from run to run as a start
  private final int[] owners = new int[Long.SIZE]; // per matched value
  private final Cells unfixed; // a bit for each variable whose value the others may still have
  private long matched;
  private long visited;

  private NarrowAllDifferent(Solver solver, Var[] scope, long origin) {
    super(solver, scope, Cost.MEDIUM);
    variables = new NarrowVar[scope.length];
    shifts = new int[scope.length];
    domains = new long[scope.length];
    matches = new int[scope.length];
    unfixed = new Cells(solver, Bits.upTo(scope.length - 1));
    for (int i = 0; i < scope.length; i++) {
      variables[i] = (NarrowVar) scope[i];
      shifts[i] = (int) (scope[i].code(0) - origin);
    }
  }

  /** Takes variables whose equal values have equal codes. Returns false if they do not fit. */
  public static boolean post(Solver solver, Var[] scope) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (Var x : scope) {
      if (!x.isContiguous()) {
        return false;
      }
      least = Math.min(least, x.code(0));
      most = Math.max(most, x.code(x.declared() - 1));
    }
    if (scope.length > Long.SIZE || Long.compareUnsigned(most - least, Long.SIZE) >= 0) {
      return false;
    }
    solver.post(new NarrowAllDifferent(solver, scope, least));
    return true;
  }

  @Override
  protected boolean propagate() {
    long before = unfixed.get(0);
    long fixed = 0;
    for (long left = before; left != 0; left &= left - 1) {
      int i = Bits.lowest(left);
      domains[i] = variables[i].bits() << shifts[i];
      fixed |= atMostOne(domains[i]) << i;
    }
    long open = before;
    while (fixed != 0) {
      long taken = 0;
      for (long left = fixed; left != 0; left &= left - 1) {
        taken |= domains[Bits.lowest(left)];
      }
      if (Long.bitCount(taken) < Long.bitCount(fixed)) {
        return false;
      }
      open &= ~fixed;
      fixed = removeFrom(open, taken);
    }
    unfixed.set(0, open);
    if (Long.bitCount(open) > 2) {
      if (!match(open)) {
        return false;
      }
      prune(open);
    }
    for (long left = before; left != 0; left &= left - 1) {
      int i = Bits.lowest(left);
      variables[i].keep(domains[i] >>> shifts[i]);
    }
    return true;
  }

  /** Returns those of the variables that are left with one value or none. */
  private long removeFrom(long open, long values) {
    long fixed = 0;
    for (long left = open; left != 0; left &= left - 1) {
      int i = Bits.lowest(left);
      domains[i] &= ~values;
      fixed |= atMostOne(domains[i]) << i;
    }
    return fixed;
  }

  /** 1 or 0, with no branch to mispredict. */
  private static long atMostOne(long domain) {
    return (Long.bitCount(domain) - 2L) >>> 63;
  }

  private boolean match(long open) {
    matched = 0;
    long unmatched = 0;
    for (long left = open; left != 0; left &= left - 1) {
      int i = Bits.lowest(left);
      if ((domains[i] & ~matched & 1L << matches[i]) != 0) {
        give(i, matches[i]);
      } else {
        unmatched |= 1L << i;
      }
    }
    for (; unmatched != 0; unmatched &= unmatched - 1) {
      visited = 0;
      if (!augment(Bits.lowest(unmatched))) {
        return false;
      }
    }
    return true;
  }

  private void give(int i, int value) {
    matches[i] = value;
    owners[value] = i;
    matched |= 1L << value;
  }

  private boolean augment(int i) {
    long free = domains[i] & ~matched;
    int value = free == 0 ? NONE : Bits.lowest(free);
    while (value == NONE && (domains[i] & ~visited) != 0) {
      int tried = Bits.lowest(domains[i] & ~visited);
      visited |= 1L << tried;
      value = augment(owners[tried]) ? tried : NONE;
    }
    if (value != NONE) {
      give(i, value);
    }
    return value != NONE;
  }

  private void prune(long open) {
    long tight = matched & ~leadingTo(~matched, matched);
    for (long left = open; left != 0 && tight != 0; left &= left - 1) {
      int i = Bits.lowest(left);
      if ((tight >>> matches[i] & 1) == 0) {
        domains[i] &= ~tight;
      }
    }
    while (tight != 0) {
      long start = tight & -tight;
      long component = leadingTo(start, reachedFrom(start, tight));
      for (long left = component; left != 0; left &= left - 1) {
        domains[owners[Bits.lowest(left)]] &= component;
      }
      tight &= ~component;
    }
  }

  /** Some values, and those within a set that they lead to. */
  private long reachedFrom(long start, long within) {
    long reached = start;
    for (long done = 0; done != reached && reached != within; ) {
      int value = Bits.lowest(reached & ~done);
      done |= 1L << value;
      reached |= domains[owners[value]] & within;
    }
    return reached;
  }

  /** Some values, and those within a set that lead to them. */
  private long leadingTo(long goal, long within) {
    long found = goal;
    long before;
    do {
      before = found;
      for (long left = within & ~found; left != 0; left &= left - 1) {
        found |= left & -left & Bits.any(domains[owners[Bits.lowest(left)]] & found);
      }
    } while (found != before);
    return found;
  }
}
