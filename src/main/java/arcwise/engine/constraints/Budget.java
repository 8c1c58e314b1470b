package arcwise.engine.constraints;

/**
 * What the propagators of one network may spend: memory and checks on tables made beforehand, and
 * operations on each revision of a constraint that has no table. An operation is the evaluation of
 * one term, or the work on one word.
 */
public final class Budget {
  /** The operations that a revision may take when the fixpoint itself is the answer. */
  public static final long GENEROUS = 100_000_000;

  /** Each overrun halves that, down to this. */
  public static final long LEAST = 1_000_000;

  private static final long IN_SEARCH = 20_000;

  private final boolean searching;
  private long operations;
  private long bytes = 96L << 20;
  private long tabulation = 100_000_000;
  private long[][] scratch = new long[0][];

  private Budget(long operations, boolean searching) {
    this.operations = operations;
    this.searching = searching;
  }

  /** Arc consistency, whatever it takes. */
  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, false);
  }

  /** Arc consistency, except on constraints that are very wide. */
  public static Budget forFixpoint() {
    return new Budget(GENEROUS, false);
  }

  /** Only as much as is worth doing at every node. */
  public static Budget forSearch() {
    return new Budget(IN_SEARCH, true);
  }

  public boolean isForSearch() {
    return searching;
  }

  long operations() {
    return operations;
  }

  /** Keeps a network of many wide constraints from paying the full price for each. */
  void overrun() {
    if (operations > LEAST) {
      operations = Math.max(LEAST, operations / 2);
    }
  }

  /** Takes some of the memory, if that much is left. */
  public boolean reserve(double wanted) {
    if (wanted > bytes) {
      return false;
    }
    bytes -= (long) wanted;
    return true;
  }

  /** Takes some of the operations for making tables, if that many are left. */
  public boolean tabulate(double wanted) {
    if (wanted > tabulation) {
      return false;
    }
    tabulation -= (long) wanted;
    return true;
  }

  /** One of the arrays that all propagators share, since only one runs at a time. */
  long[] scratch(int which, int length) {
    if (which >= scratch.length) {
      long[][] more = new long[which + 1][0];
      System.arraycopy(scratch, 0, more, 0, scratch.length);
      scratch = more;
    }
    if (scratch[which].length < length) {
      scratch[which] = new long[length];
    }
    return scratch[which];
  }
}
