package arcwise.room;

import arcwise.room.Refusal.Kind;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;

/** The rooms of a server. Every way to one, even to start it, counts as a try at its code. */
public final class Rooms {
  static final int MOST_ROOMS = 500;
  static final int MOST_PER_ADDRESS = 50;
  private static final long STORED_CHARACTERS = 24 << 20;
  private static final long CHARACTERS_IN_FLIGHT = 48 << 20;

  private final Map<String, Room> rooms = new ConcurrentHashMap<>();
  private final Budget stored = new Budget(STORED_CHARACTERS);
  private final Budget inFlight = new Budget(CHARACTERS_IN_FLIGHT);
  private final LongSupplier nanos;
  private final Guesses guesses;

  public Rooms(LongSupplier nanos) {
    this.nanos = nanos;
    guesses = new Guesses(nanos);
  }

  /** The browser proposes the code, so that a proxy can route even this request by it. */
  public synchronized Room start(String address, String code) {
    if (!Code.isWellFormed(code)) {
      throw Refusal.invalid("A code is six of the characters BCDFGHJKMNPQRSTVWXZ23456789.");
    }
    if (rooms.size() >= MOST_ROOMS) {
      throw Refusal.full("This server", MOST_ROOMS, "rooms");
    }
    if (rooms.values().stream().filter(room -> room.founder().equals(address)).count()
        >= MOST_PER_ADDRESS) {
      throw Refusal.full("Your address", MOST_PER_ADDRESS, "rooms");
    }
    guesses.attempt(address, code, rooms.containsKey(code));
    Room room = new Room(address, stored, inFlight, nanos);
    if (rooms.putIfAbsent(code, room) != null) {
      throw new Refusal(Kind.TAKEN, "That code is in use. Propose another.");
    }
    guesses.found(address, code);
    return room;
  }

  /**
   * The room with a code.
   *
   * @throws Refusal if there is none, or the address has tried too many
   */
  public synchronized Room find(String address, String code) {
    if (!Code.isWellFormed(code)) {
      throw new Refusal(Kind.GONE, Code.MALFORMED);
    }
    Room room = rooms.get(code);
    guesses.attempt(address, code, room != null);
    if (room == null || room.isOver()) {
      throw new Refusal(
          Kind.GONE, "There is no room %s. It may have closed, or be mistyped.".formatted(code));
    }
    return room;
  }

  /** To be called several times a second. */
  public void tick() {
    rooms.values().forEach(Room::tick);
    rooms.values().removeIf(Room::isOver);
  }
}
