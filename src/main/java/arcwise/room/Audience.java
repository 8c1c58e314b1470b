package arcwise.room;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A room's followers, and the state that each is brought up to. Its room holds the lock. */
final class Audience {
  /** The parts of the state. An event replaces the last of its topic. */
  enum Topic {
    NETWORK,
    STEP,
    POLL
  }

  private final Budget stored;
  private final Set<Seat> seats = new LinkedHashSet<>();
  private Map<Topic, Event> latest = new LinkedHashMap<>(); // oldest first
  private List<Event> state = List.of();
  private long events;
  private long characters;

  Audience(Budget stored) {
    this.stored = stored;
  }

  long nextNumber() {
    return events + 1;
  }

  /**
   * Makes the next event part of the state, and sends it to all.
   *
   * @throws Refusal if the server has no room for it
   */
  void publish(Topic topic, Event event) {
    Map<Topic, Event> next = new LinkedHashMap<>(latest);
    next.remove(topic);
    if (topic == Topic.NETWORK) {
      next.remove(Topic.STEP); // it was a step in another network
    }
    next.put(topic, event);
    long size = size(next.get(Topic.NETWORK)) + size(next.get(Topic.STEP)); // a poll is small
    if (!stored.take(size - characters)) {
      throw new Refusal(
          Refusal.Kind.BUSY, "The server's rooms are at their memory limit. Try again later.");
    }
    characters = size;
    events = event.number();
    latest = next;
    state = List.copyOf(latest.values());
    update();
  }

  /** Whether the state has this message already. */
  boolean holds(Topic topic, Message message) {
    Event old = latest.get(topic);
    return old != null && old.equals(Event.of(old.number(), message));
  }

  private static long size(@Nullable Event event) {
    return event == null ? 0 : event.size();
  }

  void add(Seat seat) {
    seats.add(seat);
    seat.update(state);
  }

  /** Forgets those who have left, and sends the others what they lack. */
  void update() {
    List<Seat> vacated = seats.stream().filter(Seat::isVacated).toList();
    vacated.forEach(Seat::settle);
    vacated.forEach(seats::remove);
    seats.forEach(seat -> seat.update(state));
  }

  int size() {
    return seats.size();
  }

  /** Sends a last message to all, and gives back all that the room held. */
  void dismiss(String farewell) {
    for (Seat seat : seats) {
      seat.line().send(farewell);
      seat.line().hangUp();
      seat.settle();
    }
    seats.clear();
    stored.giveBack(characters);
    characters = 0;
  }
}
