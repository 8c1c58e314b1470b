package arcwise.room;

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
  private static final int CODES_REMEMBERED = 16;

  private final LongSupplier nanos;
  private final Cache<String, History> histories =
      Caffeine.newBuilder()
          .maximumSize(MOST_ADDRESSES)
          .expireAfterAccess(Duration.ofHours(4))
          .build();

  private record History(Ration ration, Set<String> found, Set<String> missed) {}

  Guesses(LongSupplier nanos) {
    this.nanos = nanos;
  }

  /**
   * Notes a try at a code. With no tries left, a right code is refused just as a wrong one is.
   *
   * @throws Refusal if the address may not learn whether the code exists
   */
  void attempt(String address, String code, boolean exists) {
    History history = historyOf(address);
    if (!history.found().contains(code) && (exists || !history.missed().contains(code))) {
      if (exists ? history.ration().isSpent() : !history.ration().take()) {
        throw new Refusal(
            Refusal.Kind.BUSY,
            "This network is over its limit of wrong codes. Wait a few seconds, then try again.");
      }
    }
    if (exists) {
      remember(history.found(), code);
    } else if (!history.found().contains(code)) {
      remember(history.missed(), code);
    }
  }

  /** Notes that an address has started a room. */
  void started(String address, String code) {
    remember(historyOf(address).found(), code);
  }

  private History historyOf(String address) {
    return histories.get(
        address,
        unused ->
            new History(
                new Ration(AT_ONCE, PER_SECOND, nanos),
                new LinkedHashSet<>(),
                new LinkedHashSet<>()));
  }

  private static void remember(Set<String> codes, String code) {
    codes.remove(code);
    codes.add(code);
    if (codes.size() > CODES_REMEMBERED) {
      codes.remove(codes.iterator().next());
    }
  }
}
