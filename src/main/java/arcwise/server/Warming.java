package arcwise.server;

import arcwise.gallery.Gallery;
import arcwise.server.pages.Mode;
import arcwise.server.pages.Templates;
import arcwise.server.socket.Rehearsal;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Most of the wait for a new server is the loading of classes. While the main thread loads Jetty's,
 * this loads the rest, in the order in which the first visitor needs them.
 */
public final class Warming {
  // Logging is set up before the threads part, as it complains if two meet in its start.
  private static final Logger LOG = LoggerFactory.getLogger(Warming.class);

  private Warming() {}

  private interface Exercise {
    void run() throws IOException, InterruptedException;
  }

  /** What the first page needs. */
  public static void beforeListening() {
    inBackground(
        () -> {
          ManagementFactory.getPlatformMBeanServer(); // Jetty's thread pool asks for it
          Templates.page("workbench", Mode.FULL.parameters("", Gallery.FIRST));
        });
  }

  /** What its socket needs. Any sooner, this would slow the start on a computer with few cores. */
  public static void whileThePageLoads() {
    inBackground(() -> Rehearsal.perform(new ObjectMapper()));
  }

  private static void inBackground(Exercise exercise) {
    Runnable logged =
        () -> {
          try {
            exercise.run();
          } catch (IOException | InterruptedException | RuntimeException failed) {
            LOG.warn("warming up failed", failed);
          }
        };
    Thread thread = new Thread(logged, "arcwise-warming");
    thread.setDaemon(true);
    thread.start();
  }
}
