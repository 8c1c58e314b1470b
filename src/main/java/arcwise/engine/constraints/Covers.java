package arcwise.engine.constraints;

import static arcwise.engine.core.Var.NONE;

import arcwise.engine.core.Var;

/** Compares the codes of different variables run by run, so that wide domains cost little. */
final class Covers {
  private Covers() {}

  /** Keeps the codes of {@code y} that one of the first {@code count} others has too. */
  static boolean keepCovered(Var y, Var[] others, int count) {
    return keepCovered(y, 0, y.declared() - 1, others, count);
  }

  /** The same, for the values of {@code y} within a range of indices. */
  static boolean keepCovered(Var y, int from, int to, Var[] others, int count) {
    int b = y.next(from - 1);
    while (b != NONE && b <= to) {
      long code = y.code(b);
      int uncovered = to + 1; // the index at which the gap from b ends
      int last = NONE;
      for (int i = 0; i < count && last == NONE; i++) {
        Var x = others[i];
        int a = x.next(x.ceiling(code) - 1);
        if (a != NONE && x.code(a) == code) {
          last = x.isContiguous() ? y.floor(x.code(x.endOfRun(a))) : b;
        } else if (a != NONE) {
          uncovered = Math.min(uncovered, y.ceiling(x.code(a)));
        }
      }
      if (last == NONE && !y.removeBetween(b, uncovered - 1)) {
        return false;
      }
      b = y.next(last == NONE ? b : last);
    }
    return true;
  }

  /** The index in {@code y} of the lowest code that both have, or {@code NONE}. */
  static int lowestShared(Var y, Var x) {
    int b = y.min();
    while (b != NONE) {
      int a = x.next(x.ceiling(y.code(b)) - 1);
      if (a == NONE || x.code(a) == y.code(b)) {
        return a == NONE ? NONE : b;
      }
      b = y.next(y.ceiling(x.code(a)) - 1);
    }
    return NONE;
  }

  /** The index in {@code y} of the highest code that both have, or {@code NONE}. */
  static int highestShared(Var y, Var x) {
    int b = y.max();
    while (b != NONE) {
      int a = x.previous(x.floor(y.code(b)) + 1);
      if (a == NONE || x.code(a) == y.code(b)) {
        return a == NONE ? NONE : b;
      }
      b = y.previous(y.floor(x.code(a)) + 1);
    }
    return NONE;
  }

  static Var[] joined(Var[] first, Var... more) {
    Var[] all = new Var[first.length + more.length];
    System.arraycopy(first, 0, all, 0, first.length);
    System.arraycopy(more, 0, all, first.length, more.length);
    return all;
  }
}
