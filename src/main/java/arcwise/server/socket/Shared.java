package arcwise.server.socket;

import arcwise.format.Document;
import arcwise.format.csp.CspReader;
import arcwise.network.Network;
import arcwise.propagation.Run;
import arcwise.propagation.Setup;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.Supplier;

/** A hall full of people on one link holds one copy of its network, for as long as any holds it. */
final class Shared {
  private record Plan(Network written, Setup setup) {}

  private static final Cache<String, Document> DOCUMENTS =
      Caffeine.newBuilder().weakValues().build();
  private static final Cache<Plan, Run> RUNS = Caffeine.newBuilder().weakValues().build();

  private static final Cache<Object, Object> LOCKS = Caffeine.newBuilder().weakValues().build();

  private Shared() {}

  static Document document(String text) {
    return cached(DOCUMENTS, text, () -> CspReader.read(text));
  }

  static Run run(Network written, Setup setup) {
    return cached(RUNS, new Plan(written, setup), () -> new Run(written, setup));
  }

  /**
   * Whoever asks for the same thing waits for the first. The cache's own loading would also hold up
   * those whose keys merely share its slot, for as long as a large network takes to read.
   */
  private static <K, V> V cached(Cache<K, V> cache, K key, Supplier<V> maker) {
    Object lock = LOCKS.get(key, unused -> new Object());
    synchronized (lock) {
      V value = cache.getIfPresent(key);
      if (value == null) {
        value = maker.get();
        cache.put(key, value);
      }
      return value;
    }
  }

  /** Lets go of the keys of what nobody holds any more. */
  static void tidy() {
    DOCUMENTS.cleanUp();
    RUNS.cleanUp();
    LOCKS.cleanUp();
  }
}
