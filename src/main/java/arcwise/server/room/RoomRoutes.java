package arcwise.server.room;

import arcwise.replay.Runs;
import arcwise.room.Code;
import arcwise.room.Refusal;
import arcwise.room.Rooms;
import arcwise.server.pages.Mode;
import arcwise.server.pages.Templates;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.websocket.WsConfig;
import io.javalin.websocket.WsContext;
import java.net.URI;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.websocket.api.Callback;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The routes under {@code /rooms}. All that concerns one room has its code in the path. */
public final class RoomRoutes implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(RoomRoutes.class);
  private static final String SOCKET = "/rooms/{code}/socket";
  private static final String DOOR = "door";
  private static final String FAULT = "fault";
  private static final int MOST_SOCKETS = 5_000;
  private static final int TICK_MILLIS = 100;

  private final Openings openings;
  private final Reach reach;
  private final Duration socketTimeout;
  private final Rooms rooms = new Rooms(System::nanoTime);
  private final Map<String, Visit> visits = new ConcurrentHashMap<>();
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
  private final ScheduledFuture<?> ticking;

  public RoomRoutes(Runs runs, String host, @Nullable URI baseUrl, Duration socketTimeout) {
    openings = new Openings(runs);
    this.socketTimeout = socketTimeout;
    reach = new Reach(host, baseUrl);
    ticking =
        clock.scheduleWithFixedDelay(this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
  }

  public void serve(JavalinConfig config) {
    config.jetty.modifyServer(server -> server.insertHandler(new Uncompressed()));
    config.routes.get("/rooms", RoomRoutes::entrance);
    config.routes.get("/rooms/{code}", this::page);
    config.routes.after("/rooms/{code}", RoomRoutes::explainFault);
    config.routes.wsBeforeUpgrade(SOCKET, context -> context.attribute(DOOR, door(context)));
    config.routes.ws(SOCKET, this::listen);
  }

  private static void entrance(Context context) {
    String code = Code.tidy(Objects.requireNonNullElse(context.queryParam("code"), ""));
    if (Code.isWellFormed(code)) {
      redirect(context, context.path().endsWith("/") ? code : "rooms/" + code);
    } else {
      askForCode(context, code, code.isEmpty() ? "" : Code.MALFORMED);
    }
  }

  private void page(Context context) {
    String typed = context.pathParam("code");
    String code = Code.tidy(typed);
    if (Code.isWellFormed(code) && !code.equals(typed)) { // a proxy routes by the exact code
      redirect(context, context.path().endsWith("/") ? "../" + code : code);
      return;
    }
    context.header("Cache-Control", "no-store");
    try {
      rooms.find(caller(context), code);
      Templates.render(context, "workbench", Mode.FOLLOW.parameters("Room " + code, ""));
    } catch (Refusal refusal) {
      boolean gone = refusal.kind() == Refusal.Kind.GONE;
      context.status(gone ? HttpStatus.NOT_FOUND : HttpStatus.TOO_MANY_REQUESTS);
      context.attribute(FAULT, refusal.getMessage());
    }
  }

  /** Comes after the site's own page for "not found", and takes its place. */
  private static void explainFault(Context context) {
    String fault = context.attribute(FAULT);
    if (fault != null) {
      askForCode(context, Code.tidy(context.pathParam("code")), fault);
    }
  }

  private static void redirect(Context context, String relative) {
    context.status(HttpStatus.SEE_OTHER).header("Location", relative);
  }

  private static void askForCode(Context context, String code, String fault) {
    Templates.render(context, "joinRoom", Map.of("code", code, "fault", fault));
  }

  private String caller(Context context) {
    String forwarded =
        String.join(",", Collections.list(context.req().getHeaders("X-Forwarded-For")));
    return reach.caller(
        context.req().getRemoteAddr(),
        forwarded.isEmpty() ? null : forwarded,
        context.req().getLocalPort());
  }

  private Visit.Door door(Context context) {
    int port = context.req().getLocalPort();
    return new Visit.Door(context.pathParam("code"), caller(context), () -> reach.address(port));
  }

  private void listen(WsConfig socket) {
    socket.onConnect(this::admit);
    socket.onMessage(context -> pass(context, context.message()));
    socket.onBinaryMessage(context -> pass(context, null));
    socket.onClose(this::forget);
    socket.onError(this::forget);
  }

  private void admit(WsContext context) {
    if (visits.size() >= MOST_SOCKETS) {
      Refusal full = Refusal.full("This server", MOST_SOCKETS, "people in rooms");
      context.session.sendText(Visit.error(full), Callback.NOOP);
      context.session.close();
      return;
    }
    context.enableAutomaticPings(socketTimeout.toMillis() / 3, TimeUnit.MILLISECONDS);
    Visit.Door door = Objects.requireNonNull(context.attribute(DOOR));
    visits.put(context.sessionId(), new Visit(openings, rooms, context.session, door));
  }

  private void pass(WsContext context, @Nullable String message) throws InterruptedException {
    Visit visit = visits.get(context.sessionId());
    if (visit != null) {
      visit.receive(message);
    }
  }

  private void forget(WsContext context) {
    Visit visit = visits.get(context.sessionId());
    if (visit != null) {
      visit.onClosed();
    }
  }

  private void tick() {
    try {
      visits.values().removeIf(Visit::tick);
      rooms.tick();
    } catch (RuntimeException | OutOfMemoryError thrown) {
      LOG.error("looking after the rooms failed", thrown);
    }
  }

  @Override
  public void close() {
    ticking.cancel(false);
    clock.shutdown();
  }
}
