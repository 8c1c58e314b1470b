package arcwise.server.socket;

import arcwise.capacity.Busy;
import arcwise.gallery.Gallery;
import arcwise.network.Limits;
import arcwise.replay.Runs;
import io.javalin.config.JavalinConfig;
import io.javalin.websocket.WsCloseStatus;
import io.javalin.websocket.WsConfig;
import io.javalin.websocket.WsContext;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;

/** The route {@code /socket}, and the clock that sends every connection its progress. */
public final class StepSocket implements AutoCloseable {
  private static final String ROUTE = "/socket";
  private static final int NEWS_MILLIS = 60;
  private static final int MOST_SOCKETS = 5_000;

  private final Runs runs;
  private final Gallery gallery;
  private final Lanes lanes = new Lanes();
  private final Duration idleTimeout;
  private final Map<String, Connection> connections = new ConcurrentHashMap<>();
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
  private final ScheduledFuture<?> news;

  public StepSocket(Runs runs, Gallery gallery, Duration idleTimeout) {
    this.runs = runs;
    this.gallery = gallery;
    this.idleTimeout = idleTimeout;
    news =
        clock.scheduleWithFixedDelay(this::tick, NEWS_MILLIS, NEWS_MILLIS, TimeUnit.MILLISECONDS);
  }

  private void tick() {
    try {
      Shared.tidy();
      connections.values().forEach(Connection::sendNews);
    } catch (OutOfMemoryError passing) {
      // Whoever used it up is told so. A clock that threw would never tick again.
    }
  }

  public void serve(JavalinConfig config) {
    config.jetty.modifyWebSocketServletFactory(
        factory -> {
          factory.setIdleTimeout(idleTimeout);
          factory.setMaxTextMessageSize(2L * Limits.SOURCE_BYTES); // JSON escapes make text longer
        });
    config.routes.ws(ROUTE, this::listen);
  }

  private void listen(WsConfig socket) {
    socket.onConnect(
        context -> {
          if (connections.size() >= MOST_SOCKETS) {
            context.closeSession(
                WsCloseStatus.TRY_AGAIN_LATER, new Busy("connections").getMessage());
            return;
          }
          context.enableAutomaticPings(idleTimeout.toMillis() / 3, TimeUnit.MILLISECONDS);
          connections.put(
              context.sessionId(),
              new Connection(context.session, new Conversation(runs, gallery), lanes));
        });
    socket.onMessage(
        context -> {
          Connection connection = connections.get(context.sessionId());
          if (connection != null) {
            connection.receive(context.message());
          }
        });
    socket.onBinaryMessage(
        context -> {
          Connection connection = connections.get(context.sessionId());
          if (connection != null) {
            connection.refuseBinary();
          }
        });
    socket.onClose(this::forget);
    socket.onError(this::forget);
  }

  private void forget(WsContext context) {
    Connection connection = connections.remove(context.sessionId());
    if (connection != null) {
      connection.close();
    }
  }

  @Override
  public void close() {
    news.cancel(false);
    clock.shutdown();
    lanes.close();
  }
}
