package arcwise.server.socket;

import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;

/** Sends without blocking. Jetty would queue without end for a client that has stopped reading. */
public final class Outbox {
  private final Session session;
  private final long mostUnsent;
  private final AtomicLong unsent = new AtomicLong();

  /** A client that is more than {@code mostUnsent} characters behind is disconnected. */
  public Outbox(Session session, long mostUnsent) {
    this.session = session;
    this.mostUnsent = mostUnsent;
  }

  public boolean isEmpty() {
    return unsent.get() == 0;
  }

  public void send(String text) {
    if (unsent.getAndAdd(text.length()) > mostUnsent) {
      session.disconnect();
      return;
    }
    Runnable gone = () -> unsent.addAndGet(-text.length());
    session.sendText(text, Callback.from(gone, failure -> gone.run()));
  }
}
