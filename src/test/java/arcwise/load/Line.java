package arcwise.load;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;

/** A client's end of a WebSocket that carries JSON. */
final class Line implements WebSocket.Listener, AutoCloseable {
  // With no pool between the socket and the listener, a message is timed as it arrives.
  static final HttpClient HTTP = HttpClient.newBuilder().executor(Runnable::run).build();

  private static final ObjectMapper JSON = new ObjectMapper();

  private final StringBuilder partial = new StringBuilder();
  private final Consumer<String> listener;
  private final WebSocket socket;

  Line(URI address, Consumer<String> listener) {
    this.listener = listener;
    socket = HTTP.newWebSocketBuilder().buildAsync(address, this).join();
  }

  static JsonNode parse(String message) {
    try {
      return JSON.readTree(message);
    } catch (JsonProcessingException malformed) {
      throw new UncheckedIOException(malformed);
    }
  }

  void send(Map<String, ?> message) {
    socket.sendText(JSON.valueToTree(message).toString(), true).join();
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    partial.append(part);
    if (last) {
      listener.accept(partial.toString());
      partial.setLength(0);
    }
    return WebSocket.Listener.super.onText(from, part, last);
  }

  @Override
  public void close() {
    socket.abort();
  }
}
