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

  public static void begin() {
    Thread thread = new Thread(Warming::warm, "arcwise-warming");
    thread.setDaemon(true);
    thread.start();
  }

  private static void warm() {
    try {
      ManagementFactory.getPlatformMBeanServer(); // Jetty's thread pool asks for it
      ObjectMapper json = new ObjectMapper();
      Templates.page("workbench", Mode.FULL.parameters("", Gallery.FIRST));
      Rehearsal.perform(json);
    } catch (IOException | InterruptedException | RuntimeException failed) {
      LOG.warn("warming up failed", failed);
    }
  }
}
