package arcwise.engine.core;

/** State that the trail puts back. It is saved as numbers, so saving allocates nothing. */
abstract class Reversible {
  final Trail trail;
  private final long key;

  Reversible(Trail trail) {
    this.trail = trail;
    key = (long) trail.register(this) << 32;
  }

  /** Notes what a slot held, before it changes. */
  final void save(int slot, long old) {
    trail.save(key | slot, old);
  }

  abstract void restore(int slot, long old);
}
