package arcwise.server.socket;

import static arcwise.server.socket.Json.JSON;

import arcwise.capacity.Busy;
import arcwise.network.Limits;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.eclipse.jetty.websocket.api.Session;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries one conversation over one socket, as JSON. */
final class Connection {
  private static final Logger LOG = LoggerFactory.getLogger(Connection.class);

  private static final long MOST_UNSENT_CHARACTERS = 8 << 20;
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(15);

  private final Session session;
  private final Conversation conversation;
  private final Lanes lanes;
  private final Inbox inbox = new Inbox(3L * Limits.SOURCE_BYTES);
  private final Outbox outbox;

  /** News is told once, so it must not overtake the reply that introduces its run. */
  private final Lock opening = new ReentrantLock();

  Connection(Session session, Conversation conversation, Lanes lanes) {
    this.session = session;
    this.conversation = conversation;
    this.lanes = lanes;
    outbox = new Outbox(session, MOST_UNSENT_CHARACTERS);
  }

  void receive(String message) {
    long id = 0;
    try {
      JsonNode tree = JSON.readTree(message);
      id = tree.path("id").asLong();
      if (!tree.isObject()) {
        refuse(id, "A request is a JSON object.");
        return;
      }
      Request request = JSON.treeToValue(tree, Request.class);
      long received = System.nanoTime();
      queue(
          id,
          () -> workOn(request, received),
          isSlow(request) ? lanes.slow() : lanes.quick(),
          message.length());
    } catch (JsonProcessingException malformed) {
      refuse(id, "This is not a request of the step protocol. See /docs/protocol.");
    }
  }

  private static boolean isSlow(Request request) {
    return request instanceof Request.Open
        || request instanceof Request.Why
        || request instanceof Request.Inspect
        || request instanceof Request.Tighten;
  }

  /** A refusal takes its turn too, so that replies keep their order. */
  private void refuse(long id, String message) {
    queue(id, () -> send(new Reply.Fault(id, message)), lanes.quick(), 0);
  }

  private void queue(long id, Runnable work, Executor lane, int length) {
    if (!inbox.offer(work, lane, length)) {
      send(new Reply.TryAgain(id, new Busy("unanswered requests on one socket")));
    }
  }

  private void workOn(Request request, long received) {
    if (!session.isOpen()) {
      return;
    }
    try {
      if (isSlow(request) && System.nanoTime() - received > LONGEST_WAIT.toNanos()) {
        throw new Busy("work at one time");
      }
      answer(request);
    } catch (Busy busy) {
      send(new Reply.TryAgain(request.id(), busy));
    } catch (OutOfMemoryError full) {
      send(new Reply.TryAgain(request.id(), new Busy("memory")));
    } catch (BadRequest refused) {
      send(new Reply.Fault(request.id(), String.valueOf(refused.getMessage())));
    } catch (InterruptedException | CancellationException stopping) {
      session.disconnect();
    } catch (RuntimeException | StackOverflowError thrown) {
      LOG.error("a request failed", thrown);
      send(new Reply.Fault(request.id(), "Arcwise has a fault here; the server has logged it."));
    }
  }

  private void answer(Request request) throws InterruptedException {
    if (!(request instanceof Request.Open)) {
      send(conversation.answer(request));
      return;
    }
    opening.lock();
    try {
      JSON.writeValue(new Fragments(session, outbox), conversation.answer(request));
    } catch (IOException gone) {
      LOG.debug("a network did not reach its client", gone);
      session.disconnect();
    } finally {
      opening.unlock();
    }
  }

  void refuseBinary() {
    refuse(0, "A request is JSON in a text message, not a binary one.");
  }

  /** Tells the client how its run is going, unless it is behind already. */
  void sendNews() {
    if (!opening.tryLock()) {
      return;
    }
    try {
      if (outbox.isEmpty()) {
        conversation.news().ifPresent(this::send);
      }
    } catch (RuntimeException thrown) {
      LOG.error("reporting progress failed", thrown);
      session.disconnect();
    } finally {
      opening.unlock();
    }
  }

  private void send(Reply reply) {
    try {
      outbox.send(JSON.writeValueAsString(reply));
    } catch (JsonProcessingException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  void close() {
    conversation.close();
  }
}
