package arcwise.engine.constraints;

import arcwise.engine.core.Var;
import arcwise.network.AllDifferent;
import java.util.Arrays;

/** Numbers that the variables of an alldifferent share exactly when their values are the same. */
public final class Keys {
  private final Var[] scope;
  private final long[][] keys; // per place and index; none where codes serve
  private final long[][] sorted; // per place: each key above its index, ascending

  /** For variables whose equal values have equal codes. */
  public Keys(Var[] scope) {
    this.scope = scope;
    keys = new long[0][];
    sorted = keys;
  }

  /** For symbols that are declared in different orders. */
  public Keys(Var[] scope, AllDifferent relation) {
    this.scope = scope;
    keys = new long[scope.length][];
    sorted = new long[scope.length][];
    for (int i = 0; i < scope.length; i++) {
      keys[i] = new long[scope[i].declared()];
      sorted[i] = new long[keys[i].length];
      for (int a = 0; a < keys[i].length; a++) {
        keys[i][a] = relation.key(i, a);
        sorted[i][a] = keys[i][a] << 32 | a;
      }
      Arrays.sort(sorted[i]);
    }
  }

  long of(int i, int a) {
    return keys.length == 0 ? scope[i].code(a) : keys[i][a];
  }

  /** Removes the value with this key from the variable at one place, if it has one. */
  boolean remove(int i, long key) {
    if (keys.length == 0) {
      return scope[i].removeCode(key);
    }
    int found = Arrays.binarySearch(sorted[i], key << 32);
    int place = found < 0 ? -found - 1 : found;
    return place == sorted[i].length
        || sorted[i][place] >> 32 != key
        || scope[i].remove((int) sorted[i][place]);
  }
}
