package arcwise.capacity;

import java.util.function.LongSupplier;

/** A token bucket: so many at once, and so many a second after that. For one thread at a time. */
public final class Ration {
  private static final double NANOS_PER_SECOND = 1e9;

  private final int burst;
  private final double perSecond;
  private final LongSupplier nanos;
  private double left;
  private long filledAt;

  public Ration(int burst, double perSecond, LongSupplier nanos) {
    this.burst = burst;
    this.perSecond = perSecond;
    this.nanos = nanos;
    left = burst;
    filledAt = nanos.getAsLong();
  }

  public boolean isSpent() {
    long now = nanos.getAsLong();
    left = Math.min(burst, left + (now - filledAt) * perSecond / NANOS_PER_SECOND);
    filledAt = now;
    return left < 1;
  }

  /** Takes one, on credit if need be, and returns the nanoseconds until that is paid for. */
  public long borrow() {
    boolean credit = isSpent();
    left--;
    return credit ? (long) (-left * NANOS_PER_SECOND / perSecond) : 0;
  }

  /** Takes one, if there is one. */
  public boolean take() {
    if (isSpent()) {
      return false;
    }
    left--;
    return true;
  }
}
