package arcwise.engine.core;

import java.util.Arrays;

/** A stack of old values, by which search undoes its changes. Changes at the root are for good. */
public final class Trail {
  private Reversible[] owners = new Reversible[64];
  private int ownerCount;
  private long[] entries = new long[256]; // in twos: an owner and its slot, then the old value
  private int top;
  private int[] marks = new int[32]; // per level: where its entries begin
  private int depth;
  private long epoch;

  int register(Reversible owner) {
    if (ownerCount == owners.length) {
      owners = Arrays.copyOf(owners, 2 * ownerCount);
    }
    owners[ownerCount] = owner;
    return ownerCount++;
  }

  void save(long key, long old) {
    if (depth == 0) {
      return;
    }
    if (top == entries.length) {
      entries = Arrays.copyOf(entries, top + top / 4 * 2);
    }
    entries[top] = key;
    entries[top + 1] = old;
    top += 2;
  }

  /** Differs after each push and pop, so that state need be saved only once in between. */
  long epoch() {
    return epoch;
  }

  public int depth() {
    return depth;
  }

  /** Opens a level. */
  public void push() {
    if (depth == marks.length) {
      marks = Arrays.copyOf(marks, 2 * depth);
    }
    marks[depth++] = top;
    epoch++;
  }

  /** Undoes every change since the level at this depth was left, and goes back to it. */
  public void popTo(int level) {
    if (level == depth) {
      return;
    }
    int mark = marks[level];
    for (int i = top - 2; i >= mark; i -= 2) {
      long key = entries[i];
      owners[(int) (key >>> 32)].restore((int) key, entries[i + 1]);
    }
    top = mark;
    depth = level;
    epoch++;
  }
}
