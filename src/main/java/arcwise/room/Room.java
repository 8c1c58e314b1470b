package arcwise.room;

import static java.nio.charset.StandardCharsets.UTF_8;

import arcwise.room.Audience.Topic;
import arcwise.room.Refusal.Kind;
import arcwise.room.poll.Poll;
import arcwise.room.poll.Question;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** One room. Only the line that last gave its secret can change what it shows. */
public final class Room {
  public static final int MOST_FOLLOWERS = 2_000;
  static final Duration WITHOUT_LECTURER = Duration.ofMinutes(30);
  static final Duration WITHOUT_CHANGE = Duration.ofHours(4);
  private static final int MOST_ANSWERS = 2 * MOST_FOLLOWERS;

  private final String secret = UUID.randomUUID().toString();
  private final String founder;
  private final Audience audience;
  private final Budget inFlight;
  private final LongSupplier nanos;
  private @Nullable Line lecturer;
  private @Nullable Poll poll;
  private String run = "";
  private long step;
  private String lastCount = "";
  private long activeAt;
  private volatile boolean over;

  Room(String founder, Budget stored, Budget inFlight, LongSupplier nanos) {
    this.founder = founder;
    this.inFlight = inFlight;
    this.nanos = nanos;
    audience = new Audience(stored);
    activeAt = nanos.getAsLong();
  }

  public String secret() {
    return secret;
  }

  /** The address that started it. */
  String founder() {
    return founder;
  }

  boolean isOver() {
    return over;
  }

  /** Gives the room to a line, greets it, and sends away the one that had it. */
  public synchronized void lead(Line line, String claimed, Message greeting) {
    requireOpen();
    if (!MessageDigest.isEqual(secret.getBytes(UTF_8), claimed.getBytes(UTF_8))) {
      throw new Refusal(Kind.FORBIDDEN, "That is not this room's secret.");
    }
    Line previous = lecturer;
    lecturer = line;
    activeAt = nanos.getAsLong();
    lastCount = "";
    if (previous != null) {
      previous.send(farewell("This room is now led from another tab."));
      previous.hangUp();
    }
    line.send(greeting.text());
    line.send(pollMessage().text());
  }

  /** Notes that a line has closed. The room waits a while for its lecturer to come back. */
  public synchronized void leftBy(Line line) {
    if (line.equals(lecturer)) {
      lecturer = null;
      activeAt = nanos.getAsLong();
    }
  }

  public synchronized Seat join(Line line, String device) {
    requireOpen();
    if (audience.size() >= MOST_FOLLOWERS) {
      throw Refusal.full("This room", MOST_FOLLOWERS, "followers");
    }
    line.send(new Message("joined").text());
    if (poll != null && !poll.answerOf(device).isEmpty()) {
      line.send(receipt(poll, device));
    }
    Seat seat = new Seat(line, device, inFlight);
    audience.add(seat);
    return seat;
  }

  /**
   * Shows a network; a step must follow. A poll lasts only if the run is the same.
   *
   * @param identity equal for equal runs
   */
  public synchronized void showNetwork(Line from, String identity, Message network) {
    requireLecturer(from);
    if (!identity.equals(run)) {
      dismissPoll(from);
    }
    if (!audience.holds(Topic.NETWORK, network)) {
      audience.publish(Topic.NETWORK, Event.of(audience.nextNumber(), network));
    }
    run = identity;
  }

  /**
   * Shows a step. To go past an open poll reveals it first, and any move clears a revealed one.
   *
   * @param brief the way there from the step last shown, if that is shorter
   */
  public synchronized void showStep(
      Line from, long number, Message whole, @Nullable Message brief) {
    requireLecturer(from);
    if (poll != null && number != step) {
      if (poll.isRevealed()) {
        dismissPoll(from);
      } else if (number > poll.step()) {
        reveal(from);
      }
    }
    long event = audience.nextNumber();
    String text = whole.with("event", event).text();
    audience.publish(
        Topic.STEP,
        new Event(event, text, brief == null ? text : brief.with("event", event).text()));
    step = number;
  }

  public synchronized void ask(Line from, Question question) {
    requireLecturer(from);
    poll = new Poll(audience.nextNumber(), step, question);
    publishPoll(from);
  }

  public synchronized void reveal(Line from) {
    requireLecturer(from);
    if (poll == null) {
      throw Refusal.invalid("There is no question to reveal.");
    }
    poll.reveal();
    publishPoll(from);
  }

  public synchronized void dismissPoll(Line from) {
    requireLecturer(from);
    if (poll != null) {
      poll = null;
      publishPoll(from);
    }
  }

  private void publishPoll(Line leader) {
    Event event = Event.of(audience.nextNumber(), pollMessage());
    audience.publish(Topic.POLL, event);
    leader.send(event.whole());
    lastCount = "";
  }

  private Message pollMessage() {
    return new Message("poll").with("poll", poll == null ? null : poll.view());
  }

  public synchronized void answer(Seat seat, long pollId, List<Integer> choices) {
    if (poll == null || poll.id() != pollId || poll.isRevealed()) {
      throw Refusal.invalid("That question is closed.");
    }
    if (!poll.allows(choices)) {
      throw Refusal.invalid("Choose among the question's options.");
    }
    if (poll.answerOf(seat.device()).isEmpty() && poll.tally().answers() >= MOST_ANSWERS) {
      throw Refusal.full("This question", MOST_ANSWERS, "answers");
    }
    poll.answer(seat.device(), choices);
    seat.line().send(receipt(poll, seat.device()));
  }

  private static String receipt(Poll poll, String device) {
    return new Message("answered")
        .with("poll", poll.id())
        .with("choices", poll.answerOf(device))
        .text();
  }

  /** Lets slow followers catch up, tells the lecturer the counts, and ends the room if idle. */
  synchronized void tick() {
    Duration patience = lecturer == null ? WITHOUT_LECTURER : WITHOUT_CHANGE;
    if (nanos.getAsLong() - activeAt > patience.toNanos()) {
      end("The room was idle, and has closed.");
      return;
    }
    audience.update();
    if (lecturer != null && lecturer.isClear()) {
      String count =
          new Message("count")
              .with("followers", audience.size())
              .with("tally", poll == null ? null : poll.tally())
              .text();
      if (!count.equals(lastCount)) {
        lastCount = count;
        lecturer.send(count);
      }
    }
  }

  public synchronized void close(Line from) {
    requireLecturer(from);
    end("The lecturer has closed the room.");
  }

  private void end(String why) {
    over = true;
    poll = null;
    audience.dismiss(farewell(why));
    Line leader = lecturer;
    lecturer = null;
    if (leader != null) {
      leader.send(farewell(why));
      leader.hangUp();
    }
  }

  private static String farewell(String why) {
    return new Message("ended").with("message", why).text();
  }

  private void requireOpen() {
    if (over) {
      throw new Refusal(Kind.GONE, "This room has closed.");
    }
  }

  private void requireLecturer(Line from) {
    if (!from.equals(lecturer)) {
      throw new Refusal(Kind.FORBIDDEN, "Only the lecturer can drive this room.");
    }
    activeAt = nanos.getAsLong();
  }
}
