package arcwise.server.room;

import arcwise.link.Options;
import arcwise.room.Line;
import arcwise.room.Message;
import arcwise.room.Refusal;
import arcwise.room.Room;
import arcwise.room.poll.Question;
import arcwise.server.socket.Showing;
import arcwise.step.Words;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Turns what a lecturer's page says into what the room shows. It holds the run while connected. */
final class Lectern {
  private static final Options DEFAULTS = new Options(null, null, null, null, false, false, null);

  private final Openings openings;
  private final Room room;
  private final Line line;
  private final Lock lock = new ReentrantLock();
  private @Nullable Showing showing;
  private Call.@Nullable Show awaited; // a step that the run here has yet to reach
  private long shown = -1;

  Lectern(Openings openings, Room room, Line line) {
    this.openings = openings;
    this.room = room;
    this.line = line;
  }

  void obey(Call.Driving call) throws InterruptedException {
    lock.lock();
    try {
      if (call instanceof Call.Show show) {
        show(show);
      } else if (call instanceof Call.Offer) {
        List<Map<String, String>> offers = questions().stream().map(Lectern::offer).toList();
        line.send(new Message("questions").with("questions", offers).text());
      } else if (call instanceof Call.Ask ask) {
        room.ask(line, question(ask.kind()));
      } else if (call instanceof Call.Reveal) {
        room.reveal(line);
      } else if (call instanceof Call.Dismiss) {
        room.dismissPoll(line);
      } else {
        room.close(line);
      }
    } finally {
      lock.unlock();
    }
  }

  private void show(Call.Show call) throws InterruptedException {
    if (call.step() < 0) {
      throw Refusal.invalid("A step is a number from 0.");
    }
    try {
      if (call.text() != null) {
        drop();
        Options options = Objects.requireNonNullElse(call.options(), DEFAULTS);
        showing = openings.open(call.text(), options, call.step());
        room.showNetwork(line, showing.identity(), showing.network());
      }
      showing().makeFor(call.step());
      showStep(call);
    } catch (Refusal refusal) {
      throw unshown(refusal);
    }
  }

  /** Later steps must not be taken for steps of the network that followers still see. */
  private Refusal unshown(Refusal cause) {
    drop();
    return new Refusal(Refusal.Kind.UNSHOWN, String.valueOf(cause.getMessage()));
  }

  private void showStep(Call.Show call) {
    awaited = showing().isShortOf(call.step()) ? call : null;
    Showing.Moment moment = showing().at(call.step(), shown);
    Message brief = moment.brief() == null ? null : moment.brief().with("view", call.view());
    room.showStep(line, moment.number(), moment.whole().with("view", call.view()), brief);
    shown = moment.number();
  }

  /** Shows the awaited step once the run has got there. It never waits for the lecturer. */
  void catchUp() {
    if (!lock.tryLock()) {
      return;
    }
    try {
      if (awaited != null && !showing().isShortOf(awaited.step())) {
        showStep(awaited);
      }
    } catch (Refusal refusal) {
      throw unshown(refusal);
    } finally {
      lock.unlock();
    }
  }

  private Showing showing() {
    if (showing == null) {
      throw Refusal.invalid("The room has no network to step in. Show it one first.");
    }
    return showing;
  }

  private List<Question> questions() {
    return awaited == null ? showing().questionsAt(shown) : List.of();
  }

  private Question question(@Nullable String kind) {
    return questions().stream()
        .filter(question -> Words.of(question.kind()).equals(kind))
        .findFirst()
        .orElseThrow(() -> Refusal.invalid("There is no such question at this step."));
  }

  /** The lecturer's screen is projected, so it is not told the answer either. */
  private static Map<String, String> offer(Question question) {
    return Map.of(
        "kind",
        Words.of(question.kind()),
        "context",
        question.context(),
        "prompt",
        question.prompt());
  }

  private void drop() {
    if (showing != null) {
      showing.close();
    }
    showing = null;
    awaited = null;
    shown = -1;
  }

  /** Lets go of the run and the room. */
  void leave() {
    lock.lock();
    try {
      drop();
      room.leftBy(line);
    } finally {
      lock.unlock();
    }
  }
}
