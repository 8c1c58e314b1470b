package arcwise.engine.core;

/** An array of numbers that goes back with the search. */
public final class Cells extends Reversible {
  private final long[] values;

  /** Takes over the array. */
  public Cells(Solver solver, long... values) {
    super(solver.trail());
    this.values = values;
  }

  public long get(int i) {
    return values[i];
  }

  public void set(int i, long value) {
    if (values[i] != value) {
      save(i, values[i]);
      values[i] = value;
    }
  }

  @Override
  void restore(int slot, long old) {
    values[slot] = old;
  }
}
