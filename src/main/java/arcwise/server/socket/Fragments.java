package arcwise.server.socket;

import java.io.IOException;
import java.io.Writer;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;

/**
 * One message that may be too long to hold in memory. A short one goes to the outbox; a long one
 * goes in fragments, each once the last has left. Nothing else may be sent meanwhile.
 */
final class Fragments extends Writer {
  private static final int CHARACTERS = 1 << 19;
  private static final int PATIENCE_SECONDS = 10;

  private final StringBuilder unsent = new StringBuilder();
  private final Session session;
  private final Outbox outbox;
  private boolean begun;

  Fragments(Session session, Outbox outbox) {
    this.session = session;
    this.outbox = outbox;
  }

  @Override
  public void write(char[] characters, int offset, int length) throws IOException {
    unsent.append(characters, offset, length);
    if (unsent.length() >= CHARACTERS
        && !Character.isHighSurrogate(unsent.charAt(unsent.length() - 1))) {
      send(/* last= */ false);
    }
  }

  private void send(boolean last) throws IOException {
    begun = true;
    Callback.Completable sent = new Callback.Completable();
    session.sendPartialText(unsent.toString(), last, sent);
    unsent.setLength(0);
    try {
      sent.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException | InterruptedException stalled) {
      session.disconnect();
      throw new IOException(stalled);
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() throws IOException {
    if (begun) {
      send(/* last= */ true);
    } else {
      outbox.send(unsent.toString());
    }
  }
}
