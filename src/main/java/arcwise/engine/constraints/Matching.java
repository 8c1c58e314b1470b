package arcwise.engine.constraints;

import static arcwise.engine.core.Var.NONE;

import arcwise.engine.core.Meter;
import arcwise.engine.core.Var;
import java.util.Arrays;

/**
 * Gives some variables of an alldifferent a value each, all different. Only the matched values are
 * kept, in a hash table, so its size does not depend on the domains.
 */
final class Matching {
  private final Var[] scope;
  private final Keys keys;
  private final Meter meter;
  private final int[] matches; // per place; kept from run to run as a start
  private final long[] tableKeys;
  private final int[] owners; // per slot of the table: a place, or NONE
  private final int[] queue;
  private final int[] wantedBy; // per place in the queue: who would take its value
  private final int[] wantedAs; // and that value's index there
  private final long[] visits;
  private long visit;
  private int mask;

  Matching(Var[] scope, Keys keys, Meter meter) {
    this.scope = scope;
    this.keys = keys;
    this.meter = meter;
    matches = new int[scope.length];
    tableKeys = new long[capacity(scope.length)];
    owners = new int[tableKeys.length];
    queue = new int[scope.length];
    wantedBy = new int[scope.length];
    wantedAs = new int[scope.length];
    visits = new long[scope.length];
  }

  private static int capacity(int count) {
    return 4 * Integer.highestOneBit(count);
  }

  /** Matches the variables at the first {@code count} of some places, if that can be done. */
  boolean cover(int[] places, int count) {
    mask = capacity(count) - 1;
    Arrays.fill(owners, 0, mask + 1, NONE);
    for (int k = 0; k < count; k++) {
      int i = places[k];
      if (matches[i] != NONE && scope[i].contains(matches[i]) && owner(i, matches[i]) == NONE) {
        give(i, matches[i]);
      } else {
        matches[i] = NONE;
      }
    }
    for (int k = 0; k < count; k++) {
      if (matches[places[k]] == NONE && !augment(places[k])) {
        return false;
      }
    }
    return true;
  }

  /** The key of the value that a place is matched to. */
  long keyOf(int i) {
    return keys.of(i, matches[i]);
  }

  /** The place that is matched to value {@code a} of place {@code i}, or {@code NONE}. */
  int owner(int i, int a) {
    return owners[slot(keys.of(i, a))];
  }

  private int slot(long key) {
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & mask;
    while (owners[slot] != NONE && tableKeys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void give(int i, int a) {
    long key = keys.of(i, a);
    int slot = slot(key);
    matches[i] = a;
    tableKeys[slot] = key;
    owners[slot] = i;
  }

  /** Looks breadth first for a chain of exchanges that ends in a free value. */
  private boolean augment(int root) {
    int length = 0;
    queue[length++] = root;
    visits[root] = ++visit;
    for (int head = 0; head < length; head++) {
      int i = queue[head];
      meter.spend(scope[i].size());
      for (int a = scope[i].min(); a != NONE; a = scope[i].next(a)) {
        int owner = owner(i, a);
        if (owner == NONE) {
          give(i, a);
          for (int giver = i; giver != root; giver = wantedBy[giver]) {
            give(wantedBy[giver], wantedAs[giver]);
          }
          return true;
        }
        if (visits[owner] != visit) {
          visits[owner] = visit;
          wantedBy[owner] = i;
          wantedAs[owner] = a;
          queue[length++] = owner;
        }
      }
    }
    return false;
  }
}
