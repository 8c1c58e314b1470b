package arcwise.room;

import java.util.concurrent.atomic.AtomicLong;

/** A number of characters that all the rooms of a server share. */
final class Budget {
  private final AtomicLong left;

  Budget(long characters) {
    left = new AtomicLong(characters);
  }

  /** Takes some, if there are that many. A negative amount is given back. */
  boolean take(long amount) {
    return left.getAndUpdate(now -> now >= amount ? now - amount : now) >= amount;
  }

  void giveBack(long amount) {
    left.addAndGet(amount);
  }
}
