package arcwise.engine.core;

/**
 * One direction of a binary relation between two {@link NarrowVar}s, as a word for each value
 * (Lecoutre and Vion, 2008). It is the commonest filter by far, so it is called directly.
 */
public final class WordArc {
  final int filter;
  final NarrowVar target;
  final int conflicts;
  private final long[] rows; // per value of the source: the target's values that go with it
  private final long[] columns; // the other way round

  /**
   * Makes an arc.
   *
   * @param conflicts the most values of the source that any one value of the target rules out
   */
  public WordArc(int filter, NarrowVar target, long[] rows, long[] columns, int conflicts) {
    this.filter = filter;
    this.target = target;
    this.rows = rows;
    this.columns = columns;
    this.conflicts = conflicts;
  }

  /** The target's values that have a support among these, worked out from the smaller side. */
  long supportedBy(long source, int size) {
    if (size == 1) {
      return rows[Bits.lowest(source)];
    }
    long wanted = target.bits();
    long supported = 0;
    if (size <= 2 * Long.bitCount(wanted)) {
      for (long left = source; left != 0; left &= left - 1) {
        supported |= rows[Bits.lowest(left)];
      }
    } else {
      for (long left = wanted; left != 0; left &= left - 1) {
        supported |= left & -left & Bits.any(columns[Bits.lowest(left)] & source);
      }
    }
    return supported;
  }
}
