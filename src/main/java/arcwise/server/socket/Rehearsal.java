package arcwise.server.socket;

import arcwise.gallery.Gallery;
import arcwise.replay.Recorder;
import arcwise.replay.Runs;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** The start page's conversation, held with nobody, so that its code is loaded for somebody. */
public final class Rehearsal {
  private static final List<String> REQUESTS =
      List.of(
          "{\"type\":\"open\",\"options\":{},\"example\":\"" + Gallery.FIRST + "\"}",
          "{\"type\":\"seek\",\"after\":200}");

  private Rehearsal() {}

  /** Returns the replies. */
  public static String perform() throws IOException, InterruptedException {
    StringBuilder replies = new StringBuilder();
    try (Runs runs = new Runs(Duration.ofSeconds(10), Recorder.BUDGET_BYTES);
        Conversation conversation = new Conversation(runs, new Gallery())) {
      for (String request : REQUESTS) {
        Reply reply = conversation.answer(Json.JSON.readValue(request, Request.class));
        replies.append(Json.JSON.writeValueAsString(reply));
      }
    }
    return replies.toString();
  }
}
