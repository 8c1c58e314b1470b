package arcwise.server.room;

import arcwise.capacity.Ration;
import arcwise.room.Line;
import arcwise.room.Message;
import arcwise.room.Refusal;
import arcwise.room.Refusal.Kind;
import arcwise.room.Room;
import arcwise.room.Rooms;
import arcwise.room.Seat;
import arcwise.server.socket.Outbox;
import arcwise.step.Words;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.jetty.websocket.api.Session;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One socket to a room: a stranger's at first, then the lecturer's or a follower's. */
final class Visit implements Line {
  private static final Logger LOG = LoggerFactory.getLogger(Visit.class);
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int FOLLOWER_BYTES = 4 << 10;
  private static final int LECTURER_BYTES = 1 << 20;
  private static final int MOST_UNSENT_CHARACTERS = 2 << 20;
  private static final int MOST_IGNORED = 100;
  private static final Duration TIME_TO_GREET = Duration.ofSeconds(20);

  /** The room that a socket is for, who is calling, and where a hall can reach this server. */
  record Door(String code, String caller, Supplier<Reach.Address> address) {}

  private final Openings openings;
  private final Rooms rooms;
  private final Session session;
  private final Door door;
  private final Outbox outbox;
  private final long openedAt = System.nanoTime();
  private Ration ration = new Ration(30, 5, System::nanoTime);
  private int ignored;
  private volatile @Nullable Room room;
  private volatile @Nullable Seat seat;
  private volatile @Nullable Lectern lectern;
  private volatile boolean busy; // with a message, which may yet take a seat or a run
  private volatile boolean closed;

  Visit(Openings openings, Rooms rooms, Session session, Door door) {
    this.openings = openings;
    this.rooms = rooms;
    this.session = session;
    this.door = door;
    outbox = new Outbox(session, MOST_UNSENT_CHARACTERS);
    session.setMaxTextMessageSize(FOLLOWER_BYTES);
    session.setMaxBinaryMessageSize(FOLLOWER_BYTES);
  }

  /** Null stands for a binary message. */
  void receive(@Nullable String text) throws InterruptedException {
    // Replies to a client that does not read would pile up just as a flood's would.
    boolean allowed = ration.take();
    ignored = allowed && isClear() ? 0 : ignored + 1;
    if (ignored > MOST_IGNORED) {
      session.disconnect();
      return;
    }
    busy = true;
    try {
      if (closed) {
        return;
      }
      if (!allowed) {
        throw new Refusal(Kind.BUSY, "That is over the limit of messages a second. Slow down.");
      }
      obey(read(text));
    } catch (Refusal refusal) {
      refuse(refusal);
    } catch (RuntimeException thrown) {
      LOG.error("a room's message failed", thrown);
      refuse(Refusal.invalid("Arcwise has a fault here; the server has logged it."));
    } finally {
      busy = false;
    }
  }

  private static Call read(@Nullable String text) {
    try {
      Call call = text == null ? null : JSON.readValue(text, Call.class);
      if (call != null) {
        return call;
      }
    } catch (JsonProcessingException malformed) {
      // Answered below, like any other message that will not do.
    }
    throw Refusal.invalid("This is not a message of the room protocol. See /docs/rooms.");
  }

  private void obey(Call call) throws InterruptedException {
    if (call instanceof Call.Greeting greeting) {
      greet(greeting);
    } else if (call instanceof Call.Driving driving) {
      Lectern own = lectern;
      if (own == null) {
        throw new Refusal(Kind.FORBIDDEN, "Only the lecturer can drive this room.");
      }
      own.obey(driving);
    } else if (call instanceof Call.Answer answer) {
      answer(answer);
    } else {
      send(new Message("pong").text());
    }
  }

  private void greet(Call.Greeting greeting) {
    if (room != null) {
      throw Refusal.invalid("This socket is in the room already.");
    }
    if (greeting instanceof Call.Join join) {
      String device = Objects.requireNonNullElse(join.device(), "");
      if (!device.matches("[\\w-]{8,40}")) {
        throw Refusal.invalid("A device is named by 8 to 40 letters and digits.");
      }
      Room found = rooms.find(door.caller(), door.code());
      seat = found.join(this, device);
      room = found;
    } else if (greeting instanceof Call.Lead lead) {
      lead(rooms.find(door.caller(), door.code()), Objects.requireNonNullElse(lead.secret(), ""));
    } else {
      Room started = rooms.start(door.caller(), door.code());
      lead(started, started.secret());
    }
  }

  private void lead(Room led, String secret) {
    led.lead(
        this,
        secret,
        new Message("leading").with("secret", secret).with("address", door.address().get()));
    session.setMaxTextMessageSize(LECTURER_BYTES);
    ration = new Ration(200, 50, System::nanoTime);
    lectern = new Lectern(openings, led, this);
    room = led;
  }

  private void answer(Call.Answer answer) {
    Room joined = room;
    Seat own = seat;
    if (joined == null || own == null) {
      throw Refusal.invalid("Join the room before you answer.");
    }
    List<Integer> choices =
        answer.choices() == null
            ? List.of()
            : answer.choices().stream().map(i -> i == null ? -1 : i).toList();
    joined.answer(own, answer.poll(), choices);
  }

  private void refuse(Refusal refusal) {
    send(error(refusal));
  }

  static String error(Refusal refusal) {
    return new Message("error")
        .with("kind", Words.of(refusal.kind()))
        .with("message", refusal.getMessage())
        .text();
  }

  /** Takes no lock: Jetty may call it in the middle of a send. The next tick clears up. */
  void onClosed() {
    closed = true;
  }

  /** Does what is due. Returns true once the visit is over, and has let go of everything. */
  boolean tick() {
    boolean over = closed && !busy;
    Lectern leading = lectern;
    Seat own = seat;
    if (over) {
      if (own != null) {
        own.vacate();
      }
      if (leading != null) {
        leading.leave();
      }
      return true;
    }
    if (leading != null) {
      try {
        leading.catchUp();
      } catch (Refusal refusal) {
        refuse(refusal);
      }
    } else if (room == null && System.nanoTime() - openedAt > TIME_TO_GREET.toNanos()) {
      session.disconnect();
    }
    return false;
  }

  @Override
  public void send(String message) {
    outbox.send(message);
  }

  @Override
  public boolean isClear() {
    return outbox.isEmpty();
  }

  @Override
  public void hangUp() {
    session.close();
  }
}
