package arcwise.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.WebSocket;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Keeps the messages that come on a socket, until a test takes them. */
abstract class Inbox implements WebSocket.Listener {
  static final ObjectMapper JSON = new ObjectMapper();
  static final int PATIENCE_SECONDS = 60;

  private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  private final StringBuilder partial = new StringBuilder();

  /** The next message. If none comes, the failure names what was awaited. */
  final JsonNode take(String awaited) throws InterruptedException, IOException {
    String text = messages.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
    assertThat(text).as("%s", awaited).isNotNull();
    return JSON.readTree(text);
  }

  final void add(String message) {
    messages.add(message);
  }

  @Override
  public final CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    partial.append(part);
    if (last) {
      add(partial.toString());
      partial.setLength(0);
    }
    return WebSocket.Listener.super.onText(from, part, last);
  }
}
