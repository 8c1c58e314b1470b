package arcwise.server;

import arcwise.gallery.Gallery;
import arcwise.server.pages.Mode;
import arcwise.server.pages.Templates;
import arcwise.server.socket.Rehearsal;
import java.util.Map;
import java.util.concurrent.Callable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Most of the wait for a new server is the loading of classes. A second thread takes a share of
 * that, but never runs ahead of need: with two cores, it would only hold up the first.
 */
public final class Warming {
  /**
   * Without these, Jetty starts JMX to learn how to pad its queues, and has every locale of the JDK
   * loaded to list their names. Arcwise writes in English alone.
   */
  private static final Map<String, String> SHORT_CUTS =
      Map.of(
          "org.eclipse.jetty.util.referencesPerCacheLine", "16",
          "java.locale.providers", "SPI");

  private static final int MILLIS_FOR_FIRST_PAGE = 200;

  // Logging is set up before the threads part, as it complains if two meet in its start.
  private static final Logger LOG = LoggerFactory.getLogger(Warming.class);

  private Warming() {}

  /** Loads what the first page needs. It is for a process that does nothing but serve. */
  public static void forFirstPage() {
    SHORT_CUTS.forEach(System.getProperties()::putIfAbsent);
    inBackground(
        () -> {
          new org.eclipse.jetty.server.Server().destroy();
          Templates.page("workbench", Mode.FULL.parameters("", Gallery.FIRST));
          return new Gallery().find(Gallery.FIRST);
        });
  }

  /** Loads the rest of what a visitor needs, once a browser that was waiting has had its page. */
  public static void forFirstVisitor(Server server) {
    inBackground(
        () -> {
          Thread.sleep(MILLIS_FOR_FIRST_PAGE);
          Rehearsal.perform();
          return StaticFile.anyKept() ? Map.of() : DummyVisit.pay(server); // or a real one has
        });
  }

  private static void inBackground(Callable<?> work) {
    Runnable logged =
        () -> {
          try {
            work.call();
          } catch (Exception failed) {
            LOG.warn("warming up failed", failed);
          }
        };
    Thread thread = new Thread(logged, "arcwise-warming");
    thread.setDaemon(true);
    thread.start();
  }
}
