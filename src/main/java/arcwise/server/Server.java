package arcwise.server;

import arcwise.gallery.Gallery;
import arcwise.replay.Runs;
import arcwise.server.compare.ComparePage;
import arcwise.server.editing.EditingRoutes;
import arcwise.server.exports.ExportRoutes;
import arcwise.server.pages.Pages;
import arcwise.server.practise.PractisePages;
import arcwise.server.room.RoomRoutes;
import arcwise.server.socket.StepSocket;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.util.JavalinException;
import java.net.URI;

/** A running Arcwise server. It keeps nothing that a link does not hold. */
public final class Server implements AutoCloseable {
  private final Settings settings;
  private final Gallery gallery;
  private final Runs runs;
  private final StepSocket socket;
  private final RoomRoutes rooms;
  private final Javalin javalin;

  /**
   * Starts to listen.
   *
   * @throws CannotListen if the port is busy, or the host is not this computer
   */
  public Server(Settings settings, Gallery gallery) {
    this.gallery = gallery;
    this.settings = settings;
    runs = new Runs(settings.workLimit(), settings.recordingBytes());
    socket = new StepSocket(runs, gallery, settings.idleTimeout());
    rooms = new RoomRoutes(runs, settings.host(), settings.baseUrl(), settings.idleTimeout());
    javalin = Javalin.create(this::configure);
    try {
      javalin.start(settings.host(), settings.port());
    } catch (JavalinException refused) {
      socket.close();
      rooms.close();
      throw new CannotListen(settings, refused);
    }
  }

  /** Starts with the bundled samples alone. */
  public Server(Settings settings) {
    this(settings, new Gallery());
  }

  private void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    new Guard(settings.baseUrl()).serve(config);
    config.routes.get("/health", context -> context.result("ok"));
    SubPath.serve(config, settings.baseUrl());
    Assets.serve(config);
    Pages.serve(config, gallery);
    ComparePage.serve(config, gallery);
    PractisePages.serve(config, gallery);
    EditingRoutes.serve(config);
    ExportRoutes.serve(config);
    rooms.serve(config);
    socket.serve(config);
  }

  public int port() {
    return javalin.port();
  }

  /** Where to point a browser. */
  public String address() {
    URI baseUrl = settings.baseUrl();
    if (baseUrl != null) {
      return baseUrl + "/";
    }
    String host = settings.host();
    if (host.equals("0.0.0.0") || host.equals("::")) {
      host = "localhost";
    }
    return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port() + "/";
  }

  /** Waits until the server has stopped. */
  public void join() throws InterruptedException {
    jetty().join();
  }

  org.eclipse.jetty.server.Server jetty() {
    return javalin.jettyServer().server();
  }

  @Override
  public void close() {
    javalin.stop();
    socket.close();
    rooms.close();
    runs.close();
  }
}
