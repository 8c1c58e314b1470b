package arcwise.engine.core;

import arcwise.network.Domain;

/**
 * A variable of more than 64 declared values. Bits outside its two ends are left as they were, so
 * moving an end of an unbroken domain takes constant time, however far it goes.
 */
public final class WideVar extends Var {
  private static final int MOST_LOSSES = 32;
  private static final int ENDS = Integer.MAX_VALUE; // slots on the trail, besides the words
  private static final int SIZE = ENDS - 1;

  private final long[] words;
  private int min;
  private int max;
  private int size;
  private long savedAt = -1;
  private int[] losses = {}; // in twos: ranges that hold every value lost and not yet passed on
  private int lossCount = MOST_LOSSES + 1;

  WideVar(Solver solver, int number, Domain domain) {
    super(solver, number, domain);
    size = domain.size();
    words = Bits.full(size);
    max = size - 1;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int min() {
    return min;
  }

  @Override
  public int max() {
    return max;
  }

  private boolean isUnbroken() {
    return size == max - min + 1;
  }

  @Override
  public boolean contains(int a) {
    return a >= min && a <= max && (words[a >> 6] >>> a & 1) != 0;
  }

  @Override
  public int next(int a) {
    if (a >= max || a < min) {
      return a < min ? min : NONE;
    }
    int w = (a + 1) >> 6;
    long bits = words[w] & Bits.from(a + 1);
    while (bits == 0) {
      bits = words[++w];
    }
    return 64 * w + Bits.lowest(bits);
  }

  @Override
  public int previous(int a) {
    if (a <= min || a > max) {
      return a > max ? max : NONE;
    }
    int w = (a - 1) >> 6;
    long bits = words[w] & Bits.upTo(a - 1);
    while (bits == 0) {
      bits = words[--w];
    }
    return 64 * w + Bits.highest(bits);
  }

  @Override
  public int endOfRun(int a) {
    if (isUnbroken()) {
      return max;
    }
    int w = a >> 6;
    long gaps = ~words[w] & Bits.from(a);
    while (gaps == 0 && w < max >> 6) {
      gaps = ~words[++w];
    }
    return Math.min(max, 64 * w + Bits.lowest(gaps) - 1);
  }

  @Override
  public long word(int w) {
    return w < min >> 6 || w > max >> 6 ? 0 : words[w] & mask(w, min, max);
  }

  /** The part of a range that lies in a word which it touches. */
  private static long mask(int w, int from, int to) {
    return (w == from >> 6 ? Bits.from(from) : -1L) & (w == to >> 6 ? Bits.upTo(to) : -1L);
  }

  @Override
  public boolean keepInWord(int w, long mask) {
    long gone = word(w) & ~mask;
    if (gone == 0) {
      return true;
    }
    if (Long.bitCount(gone) == size) {
      return false;
    }
    saveEnds();
    clear(w, gone);
    int from = 64 * w + Bits.lowest(gone);
    int to = 64 * w + Bits.highest(gone);
    min = from == min ? next(min) : min;
    max = to == max ? previous(max) : max;
    lost(from, to);
    return true;
  }

  @Override
  public boolean keepBetween(int from, int to) {
    if (from <= min && to >= max) {
      return true;
    }
    boolean unbroken = isUnbroken();
    int first = unbroken ? Math.max(from, min) : next(from - 1);
    int last = unbroken ? Math.min(to, max) : previous(Math.min(to, max) + 1);
    if (first == NONE || first > last) {
      return false;
    }
    saveEnds();
    int oldMin = min;
    int oldMax = max;
    size = unbroken ? last - first + 1 : size - count(min, first - 1) - count(last + 1, max);
    min = first;
    max = last;
    if (first > oldMin) {
      lost(oldMin, first - 1);
    }
    if (last < oldMax) {
      lost(last + 1, oldMax);
    }
    return true;
  }

  @Override
  public boolean removeBetween(int from, int to) {
    if (from > to) {
      return true;
    }
    if (from <= min || to >= max) {
      return from <= min ? keepBetween(Math.min(to, max) + 1, max) : keepBetween(min, from - 1);
    }
    saveEnds();
    int before = size;
    for (int w = from >> 6; w <= to >> 6; w++) {
      long gone = words[w] & mask(w, from, to);
      if (gone != 0) {
        clear(w, gone);
      }
    }
    if (size < before) {
      lost(from, to);
    }
    return true;
  }

  private int count(int from, int to) {
    int count = 0;
    for (int w = from >> 6; from <= to && w <= to >> 6; w++) {
      count += Long.bitCount(words[w] & mask(w, from, to));
    }
    return count;
  }

  private void clear(int w, long gone) {
    save(w, words[w]);
    words[w] &= ~gone;
    size -= Long.bitCount(gone);
  }

  private void saveEnds() {
    if (savedAt != trail.epoch()) {
      savedAt = trail.epoch();
      save(ENDS, (long) min << 32 | max);
      save(SIZE, size);
    }
  }

  @Override
  void restore(int slot, long old) {
    if (slot == ENDS) {
      min = (int) (old >>> 32);
      max = (int) old;
      solver.touch(this);
    } else if (slot == SIZE) {
      size = (int) old;
    } else {
      words[slot] = old;
    }
  }

  private void lost(int from, int to) {
    if (2 * lossCount < losses.length) {
      losses[2 * lossCount] = from;
      losses[2 * lossCount++ + 1] = to;
    } else {
      lossCount = MOST_LOSSES + 1;
    }
    solver.changed(this, from, to);
  }

  /** From now on it notes its losses, for arcs that are driven by them. */
  public void trackLosses() {
    if (losses.length == 0) {
      losses = new int[2 * MOST_LOSSES];
    }
  }

  /**
   * How many ranges cover the values lost since its arcs were last revised, or {@code NONE} if they
   * were too many to note. A range may also hold values that are left, or that went earlier.
   */
  public int lossCount() {
    return lossCount > MOST_LOSSES ? NONE : lossCount;
  }

  public int lossFrom(int k) {
    return losses[2 * k];
  }

  public int lossTo(int k) {
    return losses[2 * k + 1];
  }

  @Override
  void forgetLosses() {
    lossCount = 0;
  }
}
