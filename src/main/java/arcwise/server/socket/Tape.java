package arcwise.server.socket;

import static arcwise.server.socket.Json.JSON;

import arcwise.capacity.Busy;
import arcwise.format.Document;
import arcwise.network.Limits;
import arcwise.propagation.Run;
import arcwise.propagation.kit.SetupException;
import arcwise.replay.Delta;
import arcwise.replay.Recorder;
import arcwise.replay.Runs;
import arcwise.replay.Walk;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.zip.GZIPOutputStream;

/** All that the socket would say of one run, for a page that has no socket to ask. */
public final class Tape {
  private static final int MOST_STEPS = 200_000;
  private static final int MOST_MEGABYTES = 150;
  private static final int MOST_CAUSES = 1_000;
  private static final Duration TIME_FOR_CAUSES = Duration.ofSeconds(3); // one in a search is slow
  private static final int STEPS_PER_WINDOW = 1_000;
  private static final int POLL_MILLIS = 5;

  private final List<Request.Why> questions = new ArrayList<>();
  private long characters;

  private Tape() {}

  /**
   * Gzipped JSON: the reply {@code opened}, the {@code windows} end to end, and the {@code causes}
   * of the first removals.
   *
   * @throws SetupException if the run is too long for a browser to hold
   */
  public static byte[] of(String text, Document document, Run run) {
    Tape tape = new Tape();
    long head = Walk.to(run, Walk.END, tape::survey).board().number();
    Request.Open open = new Request.Open(0, text, null, null, null, false, 0);
    try (Runs runs = new Runs(Duration.ofDays(1), Recorder.BUDGET_BYTES);
        Watch watch = new Watch(runs, open, text, document, run.setup())) {
      while (watch.viewer().status() == Runs.Status.RUNNING) {
        Thread.sleep(POLL_MILLIS);
      }
      if (watch.viewer().status() != Runs.Status.FINISHED) {
        throw new Busy("memory"); // the survey has shown that nothing else stops it
      }
      if (watch.progress().coarseAfter() >= 0) {
        throw tooLarge();
      }
      return tape.write(watch, head);
    } catch (InterruptedException stopped) {
      throw new CancellationException();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private void survey(Walk walk) {
    long step = walk.board().number();
    if (step > MOST_STEPS) {
      throw refusal("has more steps than the limit of " + Limits.figure(MOST_STEPS));
    }
    for (Delta delta : walk.deltas()) {
      if (delta instanceof Delta.Removed gone) {
        for (int a = gone.from(); a <= gone.to() && questions.size() < MOST_CAUSES; a++) {
          questions.add(new Request.Why(0, gone.variable(), a, step));
        }
      }
    }
  }

  private byte[] write(Watch watch, long head) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(new GZIPOutputStream(packed, 1 << 16))) {
      json.writeStartObject();
      json.writeFieldName("opened");
      add(json, watch.opened(/* sendText= */ true));
      json.writeArrayFieldStart("windows");
      for (long step = 0; step < head; step += STEPS_PER_WINDOW) {
        add(json, watch.window(new Request.Seek(0, step, 0, null, 0, 0, STEPS_PER_WINDOW)));
      }
      json.writeEndArray();
      json.writeArrayFieldStart("causes");
      long deadline = System.nanoTime() + TIME_FOR_CAUSES.toNanos();
      for (int i = 0; i < questions.size() && System.nanoTime() - deadline < 0; i++) {
        add(json, watch.why(questions.get(i)));
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    return packed.toByteArray();
  }

  private void add(JsonGenerator json, Reply reply) throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    String text = JSON.writeValueAsString(reply);
    characters += text.length();
    if (characters > (long) MOST_MEGABYTES << 20) {
      throw tooLarge();
    }
    json.writeRawValue(text);
  }

  private static SetupException tooLarge() {
    return refusal("takes more than the limit of " + MOST_MEGABYTES + " MB, unpacked,");
  }

  private static SetupException refusal(String why) {
    return new SetupException(
        "This run " + why + " for a replay file. Choose a smaller network or a quicker algorithm.");
  }
}
