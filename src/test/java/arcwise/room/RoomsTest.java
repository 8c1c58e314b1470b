package arcwise.room;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import arcwise.room.Refusal.Kind;
import arcwise.room.poll.Question;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Rooms with lines that can be blocked, and a clock that is turned by hand. */
class RoomsTest {
  private static final String CODE = "BCDFGH";
  private static final Question QUESTION =
      new Question(
          Question.Kind.VALUES, "", "?", List.of("1", "2", "None"), true, List.of(1), "Because.");

  private static final class Wire implements Line {
    final List<String> heard = new ArrayList<>();
    boolean blocked;
    boolean hungUp;

    @Override
    public void send(String message) {
      heard.add(message);
    }

    @Override
    public boolean isClear() {
      return !blocked;
    }

    @Override
    public void hangUp() {
      hungUp = true;
    }

    String last() {
      return heard.get(heard.size() - 1);
    }
  }

  private long now;
  private final Rooms rooms = new Rooms(() -> now);
  private final Wire lecturer = new Wire();
  private final Room room = started("lectern", CODE, lecturer);

  private Room started(String address, String code, Wire leader) {
    Room made = rooms.start(address, code);
    made.lead(leader, made.secret(), new Message("leading"));
    return made;
  }

  private void step(int number) {
    room.showStep(
        lecturer,
        number,
        new Message("whole").with("at", number),
        new Message("brief").with("padding", "x".repeat(1_000)));
  }

  private static String code(int number) {
    return "Z" + Integer.toString(number + 4096, 8).replace('0', '8').replace('1', '9');
  }

  private static void assertRefused(Kind kind, Runnable attempt) {
    assertThatThrownBy(attempt::run)
        .isInstanceOfSatisfying(Refusal.class, no -> assertThat(no.kind()).isEqualTo(kind));
  }

  @Test
  void aStalledFollowerIsSentLittleAndThenOnlyTheLatest() {
    Wire keen = new Wire();
    Wire stalled = new Wire();
    room.join(keen, "keen");
    room.join(stalled, "stalled");
    stalled.blocked = true;
    IntStream.range(0, 500).forEach(this::step);
    assertThat(keen.heard).hasSize(501);
    assertThat(keen.last()).contains("brief", "\"event\":500");
    assertThat(String.join("", stalled.heard).length()).isLessThan(Seat.SLACK + 2_000);

    stalled.heard.clear();
    stalled.blocked = false;
    rooms.tick();
    assertThat(stalled.heard).containsExactly("{\"type\":\"whole\",\"at\":499,\"event\":500}");
    step(500);
    assertThat(stalled.last()).isSameAs(keen.last());
  }

  @Test
  void largeMessagesWaitForTheBudgetThatStalledFollowersHold() {
    room.showNetwork(lecturer, "", new Message("network").with("text", "x".repeat(1 << 20)));
    List<Seat> seats = new ArrayList<>();
    List<Wire> wires = IntStream.range(0, 60).mapToObj(i -> new Wire()).toList();
    for (Wire wire : wires) {
      wire.blocked = true;
      seats.add(room.join(wire, "device"));
    }
    assertThat(wires).filteredOn(wire -> wire.heard.size() > 1).hasSize(47);
    seats.subList(0, 20).forEach(Seat::vacate);
    rooms.tick();
    assertThat(wires).allMatch(wire -> wire.heard.size() == 2);
  }

  @Test
  void aNetworkIsSentOnlyWhenItChangesAndNeverWithAnothersStep() {
    Wire early = new Wire();
    room.join(early, "early");
    room.showNetwork(lecturer, "a", new Message("a"));
    step(1);
    room.showNetwork(lecturer, "a", new Message("a"));
    assertThat(early.heard).hasSize(3);
    room.showNetwork(lecturer, "b", new Message("b"));
    Wire late = new Wire();
    room.join(late, "late");
    assertThat(late.heard).containsExactly("{\"type\":\"joined\"}", early.last());
  }

  @Test
  void aDeviceHasOneAnswerAndSteppingOnRevealsFirst() {
    Wire phone = new Wire();
    Seat seat = room.join(phone, "phone");
    Seat otherTab = room.join(new Wire(), "phone");
    room.ask(lecturer, QUESTION);
    room.answer(seat, 1, List.of(0));
    room.answer(otherTab, 1, List.of(1));
    room.answer(room.join(new Wire(), "tablet"), 1, List.of(1, 0));
    for (List<Integer> bad :
        List.of(List.<Integer>of(), List.of(3), List.of(0, 0), List.of(0, 2))) {
      assertRefused(Kind.INVALID, () -> room.answer(seat, 1, bad));
    }
    rooms.tick();
    assertThat(lecturer.last()).contains("{\"answers\":2,\"counts\":[1,2,0]}");
    assertThat(phone.heard.toString() + lecturer.heard).doesNotContain("right", "Because");

    step(1);
    assertThat(phone.heard.get(phone.heard.size() - 2))
        .contains("\"right\":[1]", "Because.", "\"right\":1");
    assertRefused(Kind.INVALID, () -> room.answer(seat, 1, List.of(1)));
  }

  @Test
  void onlyTheLatestHolderOfTheSecretDrives() {
    Wire other = new Wire();
    assertRefused(Kind.FORBIDDEN, () -> room.lead(other, "guess", new Message("leading")));
    assertRefused(Kind.FORBIDDEN, () -> room.close(other));
    assertRefused(Kind.TAKEN, () -> rooms.start("elsewhere", CODE));
    room.lead(other, room.secret(), new Message("leading"));
    assertThat(lecturer.hungUp).isTrue();
    assertRefused(Kind.FORBIDDEN, () -> step(1));
  }

  @Test
  void guessingIsSlowedWithoutLockingOutAHall() {
    for (int phone = 0; phone < 1_000; phone++) {
      assertRefused(Kind.GONE, () -> rooms.find("hall", "BBBBBB"));
      assertThat(rooms.find("hall", CODE)).isSameAs(room);
    }
    for (String address : List.of("hall", "stranger")) {
      for (int i = address.equals("hall") ? 1 : 0; i < Guesses.AT_ONCE; i++) {
        String wrong = code(i);
        assertRefused(Kind.GONE, () -> rooms.find(address, wrong));
      }
      assertRefused(Kind.BUSY, () -> rooms.find(address, "CCCCCC"));
    }
    assertThat(rooms.find("hall", CODE)).isSameAs(room);
    assertRefused(Kind.BUSY, () -> rooms.find("stranger", CODE));
    assertRefused(Kind.BUSY, () -> rooms.start("stranger", CODE));
    now += Duration.ofSeconds(2).toNanos();
    assertThat(rooms.find("stranger", CODE)).isSameAs(room);
  }

  @Test
  void anIdleRoomClosesSoonerWithoutItsLecturer() {
    Wire phone = new Wire();
    room.join(phone, "phone");
    now += Room.WITHOUT_CHANGE.toNanos();
    rooms.tick();
    assertThat(phone.hungUp).isFalse();
    room.leftBy(lecturer);
    now += Room.WITHOUT_LECTURER.toNanos() + 1;
    rooms.tick();
    assertThat(phone.last()).contains("ended", "idle");
    assertRefused(Kind.GONE, () -> rooms.find("lectern", CODE));
  }

  @Test
  void roomsFollowersAndMemoryAreBounded() {
    IntStream.range(0, Room.MOST_FOLLOWERS).forEach(i -> room.join(new Wire(), "device"));
    assertRefused(Kind.BUSY, () -> room.join(new Wire(), "device"));

    Message large = new Message("network").with("text", "x".repeat(13 << 20));
    Room other = started("other", "CCCCCC", lecturer);
    room.showNetwork(lecturer, "", large);
    assertRefused(Kind.BUSY, () -> other.showNetwork(lecturer, "", large));
    room.close(lecturer);
    other.showNetwork(lecturer, "", large);

    IntStream.range(0, Rooms.MOST_PER_ADDRESS).forEach(i -> rooms.start("greedy", code(i)));
    assertRefused(Kind.BUSY, () -> rooms.start("greedy", "DDDDDD"));
    IntStream.range(Rooms.MOST_PER_ADDRESS + 2, Rooms.MOST_ROOMS)
        .forEach(i -> rooms.start("address " + i, code(i)));
    assertRefused(Kind.BUSY, () -> rooms.start("modest", "DDDDDD"));
  }
}
