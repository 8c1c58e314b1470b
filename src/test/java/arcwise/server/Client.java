package arcwise.server;

import static org.assertj.core.api.Assertions.assertThat;

import arcwise.testing.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A browser's end of the step socket. It fails on progress of a run that it has not been given. */
final class Client extends Inbox implements AutoCloseable {
  private final Semaphore pings = new Semaphore(0);
  private final WebSocket socket;
  private JsonNode progress = JSON.missingNode();
  private long lastId;

  Client(Server server) {
    this(server, "http://127.0.0.1:" + server.port());
  }

  Client(Server server, String origin) {
    URI route = URI.create("ws://127.0.0.1:" + server.port() + "/socket");
    socket =
        Http.CLIENT.newWebSocketBuilder().header("Origin", origin).buildAsync(route, this).join();
  }

  /** Sends a request, and returns the reply with its id. */
  JsonNode ask(String type, Map<String, ?> fields) throws Exception {
    Map<String, Object> request = new HashMap<>(fields);
    request.put("type", type);
    request.put("id", ++lastId);
    JsonNode reply = exchange(JSON.writeValueAsString(request));
    assertThat(reply.get("id").asLong()).isEqualTo(lastId);
    return reply;
  }

  JsonNode open(Map<String, ?> fields) throws Exception {
    JsonNode reply = ask("open", fields);
    assertThat(reply.get("type").asText()).as("%s", reply).isEqualTo("opened");
    return reply;
  }

  JsonNode exchange(String message) throws Exception {
    socket.sendText(message, true).join();
    return reply();
  }

  JsonNode exchange(byte[] message) throws Exception {
    socket.sendBinary(ByteBuffer.wrap(message), true).join();
    return reply();
  }

  private JsonNode reply() throws Exception {
    JsonNode message;
    do {
      message = next();
    } while (message.get("type").asText().equals("progress"));
    return message;
  }

  /** The first progress with this status and a head past {@code head}, from the latest on. */
  JsonNode await(String status, long head) throws Exception {
    while (!progress.path("status").asText().equals(status)
        || progress.get("head").asLong() <= head) {
      next();
    }
    return progress;
  }

  JsonNode await(String status) throws Exception {
    return await(status, -1);
  }

  void awaitPings(int count) throws InterruptedException {
    assertThat(pings.tryAcquire(count, PATIENCE_SECONDS, TimeUnit.SECONDS)).isTrue();
  }

  private JsonNode next() throws InterruptedException, IOException {
    JsonNode message = take("a message after " + progress);
    if (message.get("type").asText().equals("opened")) {
      progress = message.get("progress");
    } else if (message.get("type").asText().equals("progress")) {
      assertThat(message.get("run").asLong()).isEqualTo(progress.path("run").asLong());
      progress = message;
    }
    return message;
  }

  @Override
  public CompletionStage<?> onPing(WebSocket from, ByteBuffer message) {
    pings.release();
    return super.onPing(from, message);
  }

  @Override
  public void close() {
    socket.abort();
  }
}
