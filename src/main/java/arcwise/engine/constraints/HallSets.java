package arcwise.engine.constraints;

import static arcwise.engine.core.Var.NONE;

import arcwise.engine.core.Propagator;
import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;
import java.util.Arrays;

/**
 * Régin's filtering (1994) for any alldifferent, after {@link Elimination}. A Hall set is k
 * variables with k values between them, so only variables with few values are matched, and a wide
 * domain is never read.
 *
 * <p>A variable leads to the owners of its values. It is <em>loose</em> if it leads to a free
 * value; the value of one that is not stays only within its strongly connected component.
 */
public final class HallSets extends Propagator {
  private final Keys keys;
  private final Matching matching;
  private final int[] places; // those of the small variables, then those of the other unfixed ones
  private final int[] sizes; // how many variables have each size
  private final int[] numbers; // per place, for Tarjan's algorithm: when it was reached
  private final int[] lows;
  private final int[] cursors;
  private final int[] components;
  private final boolean[] loose;
  private final int[] path;
  private final int[] pending;
  private int pendingCount;
  private int clock;

  public HallSets(Solver solver, Var[] scope, Keys keys) {
    super(solver, scope, Cost.MEDIUM);
    this.keys = keys;
    int n = scope.length;
    matching = new Matching(scope, keys, solver.meter());
    places = new int[n];
    sizes = new int[n + 1];
    numbers = new int[n];
    lows = new int[n];
    cursors = new int[n];
    components = new int[n];
    loose = new boolean[n];
    path = new int[n];
    pending = new int[n];
  }

  @Override
  protected boolean propagate() {
    int limit = largestHallSet();
    if (limit == 0) {
      return true;
    }
    int small = gather(0, 2, limit);
    int unfixed = gather(small, limit + 1, Integer.MAX_VALUE);
    if (!matching.cover(places, small)) {
      return false;
    }
    clock = 0;
    Arrays.fill(numbers, 0);
    for (int k = 0; k < small; k++) {
      if (numbers[places[k]] == 0) {
        explore(places[k]);
      }
    }
    for (int k = 0; k < small; k++) {
      int i = places[k];
      pruneSmall(i);
      for (int other = small; other < unfixed && !loose[i]; other++) {
        if (!keys.remove(places[other], matching.keyOf(i))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The largest k, short of all the unfixed variables, such that k have at most k values. */
  private int largestHallSet() {
    Arrays.fill(sizes, 0);
    for (Var x : scope) {
      sizes[Math.min(x.size(), scope.length)]++;
    }
    int largest = 0;
    for (int k = 2, count = 0; k < scope.length - sizes[1]; k++) {
      count += sizes[k];
      largest = count >= k ? k : largest;
    }
    return largest;
  }

  private int gather(int start, int fewest, int most) {
    int end = start;
    for (int i = 0; i < scope.length; i++) {
      if (scope[i].size() >= fewest && scope[i].size() <= most) {
        places[end++] = i;
      }
    }
    return end;
  }

  /** Tarjan's algorithm, as a loop since the depth can be 50,000. */
  private void explore(int root) {
    int depth = 0;
    path[0] = enter(root);
    while (depth >= 0) {
      int i = path[depth];
      if (cursors[i] == NONE) {
        leave(i);
        depth--;
        continue;
      }
      int owner = matching.owner(i, cursors[i]);
      if (owner != NONE && numbers[owner] == 0) {
        path[++depth] = enter(owner); // this value is looked at again on the way back
        continue;
      }
      loose[i] |= owner == NONE || loose[owner];
      if (owner != NONE && components[owner] == NONE) {
        lows[i] = Math.min(lows[i], lows[owner]);
      }
      cursors[i] = scope[i].next(cursors[i]);
    }
  }

  private int enter(int i) {
    solver.meter().spend(scope[i].size());
    numbers[i] = ++clock;
    lows[i] = clock;
    cursors[i] = scope[i].min();
    components[i] = NONE;
    loose[i] = false;
    pending[pendingCount++] = i;
    return i;
  }

  private void leave(int i) {
    while (lows[i] == numbers[i] && components[i] == NONE) {
      int member = pending[--pendingCount];
      components[member] = i;
      loose[member] = loose[i];
    }
  }

  /** Its own matched value stays, so it cannot be emptied. */
  private void pruneSmall(int i) {
    for (int a = scope[i].min(); a != NONE; a = scope[i].next(a)) {
      int owner = matching.owner(i, a);
      if (owner != NONE && !loose[owner] && components[owner] != components[i]) {
        scope[i].remove(a);
      }
    }
  }
}
