package arcwise.server.socket;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.eclipse.jetty.websocket.api.Session;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries one conversation over one socket, as JSON. */
final class Connection {
  private static final Logger LOG = LoggerFactory.getLogger(Connection.class);
  private static final ObjectMapper JSON =
      new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

  private static final long MOST_UNSENT_CHARACTERS = 8 << 20;

  private final Session session;
  private final Conversation conversation;
  private final Outbox outbox;

  /** News is told once, so it must not overtake the reply that introduces its run. */
  private final Lock opening = new ReentrantLock();

  Connection(Session session, Conversation conversation) {
    this.session = session;
    this.conversation = conversation;
    outbox = new Outbox(session, MOST_UNSENT_CHARACTERS);
  }

  void receive(String message) throws InterruptedException {
    long id = 0;
    try {
      JsonNode tree = JSON.readTree(message);
      id = tree.path("id").asLong();
      if (!tree.isObject()) {
        throw new BadRequest("A request is a JSON object.");
      }
      answer(JSON.treeToValue(tree, Request.class));
    } catch (JsonProcessingException malformed) {
      send(new Reply.Fault(id, "This is not a request of the step protocol. See /docs/protocol."));
    } catch (BadRequest refused) {
      send(new Reply.Fault(id, String.valueOf(refused.getMessage())));
    } catch (RuntimeException thrown) {
      LOG.error("a request failed", thrown);
      send(new Reply.Fault(id, "Arcwise has a fault here; the server has logged it."));
    }
  }

  private void answer(Request request) throws InterruptedException {
    if (!(request instanceof Request.Open)) {
      send(conversation.answer(request));
      return;
    }
    opening.lock();
    try {
      send(conversation.answer(request));
    } finally {
      opening.unlock();
    }
  }

  void refuseBinary() {
    send(new Reply.Fault(0, "A request is JSON in a text message, not a binary one."));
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
