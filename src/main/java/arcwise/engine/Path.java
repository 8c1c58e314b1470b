package arcwise.engine;

import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;
import java.util.Arrays;

/** The choices that lead to a node. Each keeps a range of values; its other branch removes them. */
final class Path {
  private final Solver solver;
  private final int base;
  private int[] choices = new int[48]; // in threes: a variable, and the ends of the range
  private double[] aside = new double[16]; // per choice: the share of the tree in its other branch
  private int length;
  private double share = 1; // of the tree, below this node

  Path(Solver solver) {
    this.solver = solver;
    base = solver.trail().depth();
  }

  boolean isEmpty() {
    return length == 0;
  }

  int length() {
    return length;
  }

  /** An estimate of the share of the tree that is still to come, if all values cost the same. */
  double remaining() {
    return share + Arrays.stream(aside, 0, length).sum();
  }

  /** Tries the least value, or the lower half if there are too many to try one by one. */
  boolean branch(Var x) {
    return branch(x, x.min(), x.size() > Long.SIZE ? (x.min() + x.max()) >>> 1 : x.min());
  }

  /** Keeps some of a variable's values, and not all. Returns false at a dead end. */
  boolean branch(Var x, int from, int to) {
    if (3 * length == choices.length) {
      choices = Arrays.copyOf(choices, 2 * choices.length);
      aside = Arrays.copyOf(aside, 2 * length);
    }
    choices[3 * length] = x.number();
    choices[3 * length + 1] = from;
    choices[3 * length + 2] = to;
    double kept = from == to ? share / x.size() : share / 2;
    aside[length++] = share - kept;
    share = kept;
    solver.trail().push();
    solver.meter().node();
    return x.keepBetween(from, to) && solver.fixpoint();
  }

  /** Takes back the last choice, and takes its other branch. Returns false at a dead end. */
  boolean refute() {
    share = aside[--length];
    solver.trail().popTo(base + length);
    solver.meter().node();
    Var x = solver.variable(choices[3 * length]);
    return x.removeBetween(choices[3 * length + 1], choices[3 * length + 2]) && solver.fixpoint();
  }

  /** Takes back every choice. */
  void abandon() {
    length = 0;
    share = 1;
    solver.trail().popTo(base);
  }
}
