package arcwise.server.socket;

import static arcwise.network.Limits.figure;
import static arcwise.server.socket.Json.JSON;

import arcwise.format.Document;
import arcwise.link.Opening;
import arcwise.link.Options;
import arcwise.network.InputException;
import arcwise.network.Network;
import arcwise.propagation.Misfit;
import arcwise.propagation.Setup;
import arcwise.propagation.kit.SetupException;
import arcwise.replay.Recording;
import arcwise.replay.Runs;
import arcwise.room.Message;
import arcwise.room.Refusal;
import arcwise.room.poll.Question;
import arcwise.room.poll.Questions;
import arcwise.step.Grain;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run as a room's followers get it: in the step protocol's shapes, worked out once for all of
 * them, and with nothing from beyond the step on show.
 */
public final class Showing implements AutoCloseable {
  private static final int MOST_PARTS = 5_000;
  private static final int MOST_CHARACTERS = 1_000_000;
  private static final int MOST_STEPS_BACK = 1_000;

  /**
   * One step, as a window of its own.
   *
   * @param brief as the changes since an earlier step, if that is near
   */
  public record Moment(long number, Message whole, @Nullable Message brief) {}

  private final Setup setup;
  private final Watch watch;

  /**
   * Starts to watch a run.
   *
   * @throws Refusal if it has a mistake, or is too large for a room
   */
  public Showing(Runs runs, String text, Options options, long step) throws InterruptedException {
    try {
      Document document = Shared.document(text);
      Network network = document.network();
      if (network.variables().size() + network.constraints().size() > MOST_PARTS) {
        throw tooLarge(MOST_PARTS, "variables and constraints");
      }
      setup = options.toSetup(Opening.algorithm(document));
      Request.Open request = new Request.Open(0, text, null, null, options, false, step);
      watch = new Watch(runs, request, text, document, setup);
    } catch (InputException | SetupException mistake) {
      throw Refusal.invalid(String.valueOf(mistake.getMessage()));
    }
  }

  private static Refusal tooLarge(int limit, String things) {
    return Refusal.invalid(
        "This network is over a room's limit of %s %s, so followers still see the last one."
            .formatted(figure(limit), things));
  }

  private static ObjectNode bounded(ObjectNode tree) {
    if (tree.toString().length() > MOST_CHARACTERS) {
      throw tooLarge(MOST_CHARACTERS, "characters in a message");
    }
    return tree;
  }

  /** Equal for equal runs. */
  public String identity() {
    return watch.document().fingerprint() + "?" + Options.query(setup);
  }

  public Message network() {
    ObjectNode opened = JSON.valueToTree(watch.opened(/* sendText= */ true));
    opened.remove("progress"); // it says where the removals are
    return new Message("network").with("opened", bounded(opened));
  }

  private Recording recording() {
    return watch.viewer().live().recorder().recording();
  }

  /** Whether the run is at work, and has yet to get to a step. */
  public boolean isShortOf(long step) {
    return watch.viewer().status() == Runs.Status.RUNNING && recording().head() < step;
  }

  /** Lets the run pass the work limit, if the lecturer's own, on another replica, has done so. */
  public void makeFor(long step) {
    if (watch.viewer().status() == Runs.Status.PAUSED && recording().head() < step) {
      watch.viewer().goOn();
    }
  }

  /** The recorded step that {@code step} stands for; {@code shown} is the last one sent, or -1. */
  public Moment at(long step, long shown) {
    Recording recording = recording();
    long target = recording.floor(step);
    long start = recording.move(target, Grain.REVISION, -1); // views mark what a revision has done
    if (shown >= 0 && target - shown <= MOST_STEPS_BACK) {
      start = Math.min(start, shown);
    }
    int before = (int) Math.min(MOST_STEPS_BACK, target - start);
    ObjectNode window =
        JSON.valueToTree(watch.window(new Request.Seek(0, target, 0, null, 0, before, 0)));
    JsonNode steps = window.get("steps");
    ObjectNode excerpts = (ObjectNode) window.get("excerpts");
    excerpts.retain(steps.get(steps.size() - 1).path("excerpt").asText());
    ArrayNode all = JSON.createArrayNode().add(steps.get(0)).addAll(condensed(steps, 1));
    window.set("steps", all);
    Message brief = null;
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i).get("number").asLong() == shown) {
        brief =
            new Message("step")
                .with("from", shown)
                .with("steps", condensed(steps, i + 1))
                .with("excerpts", excerpts);
      }
    }
    return new Moment(target, new Message("step").with("window", bounded(window)), brief);
  }

  /**
   * The steps from an index on. Only the last is seen, so the others shrink to their changes, in
   * one lot for each revision.
   */
  private static ArrayNode condensed(JsonNode steps, int from) {
    ArrayNode kept = JSON.createArrayNode();
    ArrayNode changes = JSON.createArrayNode();
    int last = steps.size() - 1;
    for (int i = from; i < last; i++) {
      JsonNode step = steps.get(i);
      changes.addAll((ArrayNode) step.get("changes"));
      if (i == last - 1 || step.get("stops").valueStream().anyMatch(Showing::isRevision)) {
        ObjectNode lot = kept.addObject();
        lot.set("number", step.get("number"));
        lot.set("stops", step.get("stops"));
        lot.set("changes", changes);
        changes = JSON.createArrayNode();
      }
    }
    return from <= last ? kept.add(steps.get(last)) : kept;
  }

  private static boolean isRevision(JsonNode grain) {
    return grain.asText().equals("revision");
  }

  public List<Question> questionsAt(long step) {
    try {
      return Questions.at(Shared.run(watch.document().network(), setup), recording(), step);
    } catch (Misfit nothingRuns) {
      return List.of();
    }
  }

  @Override
  public void close() {
    watch.close();
  }
}
