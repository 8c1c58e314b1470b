package arcwise.engine.core;

import arcwise.network.Domain;
import java.util.Arrays;

/** A variable of up to 64 declared values, whose domain is one word. */
public final class NarrowVar extends Var {
  private static final WordArc[] NO_ARCS = {};

  private long bits;
  private WordArc[] wordArcs = NO_ARCS;
  private int wordArcCount;
  private int mostConflicts; // with more values than this, it supports all its neighbours' values

  NarrowVar(Solver solver, int number, Domain domain) {
    super(solver, number, domain);
    bits = Bits.upTo(domain.size() - 1);
  }

  public long bits() {
    return bits;
  }

  /** Keeps the values in a mask. */
  public boolean keep(long mask) {
    long kept = bits & mask;
    if (kept == bits) {
      return true;
    }
    if (kept == 0) {
      return false;
    }
    save(0, bits);
    bits = kept;
    solver.changed(this, 0, 63);
    return true;
  }

  @Override
  void restore(int slot, long old) {
    bits = old;
    solver.touch(this);
  }

  @Override
  public int size() {
    return Long.bitCount(bits);
  }

  @Override
  public int min() {
    return Bits.lowest(bits);
  }

  @Override
  public int max() {
    return Bits.highest(bits);
  }

  @Override
  public boolean contains(int a) {
    return (bits >>> a & 1) != 0;
  }

  @Override
  public int next(int a) {
    long later = bits & between(a + 1, 63);
    return later == 0 ? NONE : Bits.lowest(later);
  }

  @Override
  public int previous(int a) {
    return Bits.highest(bits & between(0, a - 1));
  }

  @Override
  public int endOfRun(int a) {
    return Bits.lowest(~bits & Bits.from(a)) - 1;
  }

  @Override
  public long word(int w) {
    return bits;
  }

  @Override
  public boolean keepInWord(int w, long mask) {
    return keep(mask);
  }

  @Override
  public boolean keepBetween(int from, int to) {
    return keep(between(from, to));
  }

  @Override
  public boolean removeBetween(int from, int to) {
    return keep(~between(from, to));
  }

  private static long between(int from, int to) {
    return from > 63 || to < 0 ? 0 : Bits.from(Math.max(from, 0)) & Bits.upTo(Math.min(to, 63));
  }

  void add(WordArc arc) {
    if (wordArcCount == wordArcs.length) {
      wordArcs = Arrays.copyOf(wordArcs, 2 * wordArcCount + 4);
    }
    wordArcs[wordArcCount++] = arc;
    mostConflicts = Math.max(mostConflicts, arc.conflicts);
    gainWeight();
  }

  @Override
  boolean passOn() {
    long own = bits;
    int size = Long.bitCount(own);
    if (size <= mostConflicts) {
      for (int i = 0; i < wordArcCount; i++) {
        WordArc arc = wordArcs[i];
        if (size <= arc.conflicts) {
          solver.begin(arc.filter);
          if (!arc.target.keep(arc.supportedBy(own, size))) {
            return solver.blame(this, arc.target);
          }
        }
      }
    }
    return super.passOn();
  }
}
