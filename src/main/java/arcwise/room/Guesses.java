package arcwise.room;

import arcwise.capacity.Ration;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.LongSupplier;

/**
 * Limits how many codes an address may try. An address may be a whole hall, so a wrong code counts
 * once however many phones retry it, and a room that the address has found stays open to it.
 */
final class Guesses {
  static final int AT_ONCE = 60;
  private static final double PER_SECOND = 0.5;
  private static final int MOST_ADDRESSES = 5_000;
  private static final int MOST_FINDS = 50_000;
  private static final int MISSES_REMEMBERED = 16;
  private static final Duration MEMORY = Duration.ofHours(4);

  private record History(Ration ration, Set<String> missed) {}

  private record Find(String address, String code) {}

  private final LongSupplier nanos;
  private final Cache<String, History> histories =
      Caffeine.newBuilder().maximumSize(MOST_ADDRESSES).expireAfterAccess(MEMORY).build();
  private final Cache<Find, Boolean> finds =
      Caffeine.newBuilder().maximumSize(MOST_FINDS).expireAfterAccess(MEMORY).build();

  Guesses(LongSupplier nanos) {
    this.nanos = nanos;
  }

  /**
   * Notes a try at a code. With no tries left, a right code is refused just as a wrong one is.
   *
   * @throws Refusal if the address may not learn whether the code exists
   */
  void attempt(String address, String code, boolean exists) {
    if (finds.getIfPresent(new Find(address, code)) != null) {
      return;
    }
    History history =
        histories.get(
            address,
            unused -> new History(new Ration(AT_ONCE, PER_SECOND, nanos), new LinkedHashSet<>()));
    Set<String> missed = history.missed();
    if (exists ? history.ration().isSpent() : !missed.contains(code) && !history.ration().take()) {
      throw new Refusal(
          Refusal.Kind.BUSY,
          "Your connection is over its limit of wrong codes. Wait a few seconds, then try again.");
    }
    if (exists) {
      found(address, code);
    } else if (missed.add(code) && missed.size() > MISSES_REMEMBERED) {
      missed.remove(missed.iterator().next());
    }
  }

  /** Notes that an address knows of a room. */
  void found(String address, String code) {
    finds.put(new Find(address, code), true);
  }
}
