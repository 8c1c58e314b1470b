package arcwise.engine.core;

import arcwise.network.Domain;
import java.util.Arrays;

/**
 * A variable and the values that it has left, as indices into its declared {@link Domain}.
 *
 * <p>A method that narrows it returns false, and changes nothing, if no value would be left.
 */
public abstract class Var extends Reversible {
  /** Stands for "no such value". */
  public static final int NONE = -1;

  private static final Arc[] NO_ARCS = {};
  private static final Propagator[] NO_PROPAGATORS = {};

  final Solver solver;
  final int number;
  private final Domain domain;
  private final int declared;
  private final boolean contiguous; // whether a code is just the first code plus the index
  private final long firstCode;
  private Arc[] arcs = NO_ARCS;
  private int arcCount;
  private Propagator[] watchers = NO_PROPAGATORS;
  private int watcherCount;

  boolean hidden;
  boolean queued;
  int changer; // the one filter that has narrowed it since it was queued, or NONE
  long weight; // its constraints, and the failures that they have had

  Var(Solver solver, int number, Domain domain) {
    super(solver.trail());
    this.solver = solver;
    this.number = number;
    this.domain = domain;
    declared = domain.size();
    firstCode = domain.code(0);
    contiguous = domain.code(declared - 1) - firstCode == declared - 1;
  }

  public abstract int size();

  public abstract int min();

  public abstract int max();

  /** Takes a declared index. */
  public abstract boolean contains(int a);

  /** The first value left after {@code a}, which need not be left itself, or {@code NONE}. */
  public abstract int next(int a);

  /** The last value left before {@code a}, which need not be left itself, or {@code NONE}. */
  public abstract int previous(int a);

  /** The last of the unbroken run of values left that goes on from {@code a}. */
  public abstract int endOfRun(int a);

  /** The values left from {@code 64 * w} on, as bits. */
  public abstract long word(int w);

  /** Keeps, of the values in one word, those in a mask. */
  public abstract boolean keepInWord(int w, long mask);

  /** Keeps the values from {@code from} to {@code to}, which may lie outside the domain. */
  public abstract boolean keepBetween(int from, int to);

  /** Removes the values from {@code from} to {@code to}, which may lie outside the domain. */
  public abstract boolean removeBetween(int from, int to);

  public final boolean remove(int a) {
    return keepInWord(a >> 6, ~(1L << a));
  }

  public final boolean assign(int a) {
    return keepBetween(a, a);
  }

  public final boolean isFixed() {
    return size() == 1;
  }

  /** Its place among the solver's variables. */
  public final int number() {
    return number;
  }

  /** How many filters it has, plus how often they have failed. */
  public final long weight() {
    return weight;
  }

  public final Domain domain() {
    return domain;
  }

  /** How many values it began with. */
  public final int declared() {
    return declared;
  }

  /** Whether the declared codes have no gap. */
  public final boolean isContiguous() {
    return contiguous;
  }

  public final long code(int a) {
    return contiguous ? firstCode + a : domain.code(a);
  }

  public final long lowest() {
    return code(min());
  }

  public final long highest() {
    return code(max());
  }

  /** The index of the last declared code that is at most this, or -1. */
  public final int floor(long code) {
    if (!contiguous) {
      return domain.floor(code);
    }
    return code < firstCode ? -1 : (int) (Math.min(code, firstCode + declared - 1) - firstCode);
  }

  /** The index of the first declared code that is at least this, or the declared size. */
  public final int ceiling(long code) {
    return code <= firstCode ? 0 : floor(code - 1) + 1;
  }

  /** The index of a declared code, or {@code NONE}. */
  public final int indexOf(long code) {
    if (!contiguous) {
      return domain.indexOf(code);
    }
    return code < firstCode || code > firstCode + declared - 1 ? NONE : (int) (code - firstCode);
  }

  public final boolean containsCode(long code) {
    int a = indexOf(code);
    return a != NONE && contains(a);
  }

  public final boolean removeCode(long code) {
    int a = indexOf(code);
    return a == NONE || remove(a);
  }

  public final boolean keepCodes(long low, long high) {
    return keepBetween(ceiling(low), floor(high));
  }

  /** A hidden variable stays at 0, so that search branches on those that determine it. */
  final void gainWeight() {
    weight += hidden ? 0 : 1;
  }

  final void add(Arc arc) {
    if (arcCount == arcs.length) {
      arcs = Arrays.copyOf(arcs, 2 * arcCount + 2);
    }
    arcs[arcCount++] = arc;
    gainWeight();
  }

  final void add(Propagator watcher) {
    if (watcherCount == watchers.length) {
      watchers = Arrays.copyOf(watchers, 2 * watcherCount + 2);
    }
    watchers[watcherCount++] = watcher;
  }

  /** Revises the arcs that rely on it, and queues its propagators. Returns false at a failure. */
  boolean passOn() {
    int size = size();
    for (int i = 0; i < arcCount; i++) {
      Arc arc = arcs[i];
      if (size <= arc.conflicts && arc.filter != changer) {
        solver.begin(arc.filter);
        if (!arc.revise()) {
          return solver.blame(this, arc.target);
        }
      }
    }
    for (int i = 0; i < watcherCount; i++) {
      if (watchers[i].filter != changer) {
        solver.schedule(watchers[i]);
      }
    }
    return true;
  }

  /** Its losses have been passed on, or are about to be undone. */
  void forgetLosses() {}
}
