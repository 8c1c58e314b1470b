package arcwise.format.csp;

import arcwise.network.Constraint;
import arcwise.network.Domain;
import arcwise.network.Formula;
import arcwise.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Decides whether a constraint means after an edit what it meant before. */
final class Likeness {
  private static final int TUPLES_IN_ALL = 2_000_000;
  private static final int MOST_TUPLES_EACH = 10_000;

  private final Network after;
  private final int[] now;
  private final int tuplesEach;

  /** Takes the index in {@code after} of each variable before, or -1. */
  Likeness(Network after, int[] now) {
    this.after = after;
    this.now = now.clone();
    tuplesEach = Math.min(MOST_TUPLES_EACH, TUPLES_IN_ALL / (after.arcCount() + 1) + 1);
  }

  static boolean same(Domain first, Domain second) {
    return first.kind() == second.kind()
        && first.ranges().equals(second.ranges())
        && first.symbols().equals(second.symbols());
  }

  boolean same(Network before, Constraint old, Constraint fresh) {
    int[] scope = IntStream.of(old.scope()).map(x -> now[x]).toArray();
    if (!Arrays.equals(scope, fresh.scope())
        || old.relation().getClass() != fresh.relation().getClass()) {
      return false;
    }
    if (old.relation() instanceof Formula && old.relation().equals(fresh.relation())) {
      return true;
    }
    // Tables, and formulas on symbols, have no equality of their own.
    boolean sameValues =
        IntStream.of(old.scope()).allMatch(x -> same(before.domain(x), after.domain(now[x])));
    return sameValues ? agree(old, fresh) : old.text().equals(fresh.text());
  }

  /** On every tuple or, if there are too many, on a sample. */
  private boolean agree(Constraint old, Constraint fresh) {
    List<Domain> domains = IntStream.of(fresh.scope()).mapToObj(after::domain).toList();
    long count = RelationGrid.tupleCount(domains);
    Random random = new Random(0);
    long[] tuple = new long[domains.size()];
    for (int n = 0; n < Math.min(count, tuplesEach); n++) {
      int rest = n;
      for (int i = 0; i < tuple.length; i++) {
        int size = domains.get(i).size();
        tuple[i] = domains.get(i).code(count <= tuplesEach ? rest % size : random.nextInt(size));
        rest /= size;
      }
      if (verdict(old, tuple) != verdict(fresh, tuple)) {
        return false;
      }
    }
    return true;
  }

  private static int verdict(Constraint constraint, long[] tuple) {
    try {
      return constraint.relation().allows(tuple) ? 1 : 0;
    } catch (ArithmeticException overflow) {
      return -1;
    }
  }
}
