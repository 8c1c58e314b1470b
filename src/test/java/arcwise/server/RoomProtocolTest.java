package arcwise.server;

import static org.assertj.core.api.Assertions.assertThat;

import arcwise.testing.Http;
import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.WebSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** A room's routes and socket, over a real connection. */
class RoomProtocolTest {
  private static final Server SERVER = new Server(Settings.of("127.0.0.1", 0, null));
  private static final String JOIN = "{\"type\":\"join\",\"device\":\"a-device\"}";

  private static final class Caller extends Inbox {
    private final WebSocket socket;

    Caller(String code, String address, String greeting) {
      URI route = URI.create("ws://127.0.0.1:%d/rooms/%s/socket".formatted(SERVER.port(), code));
      socket =
          Http.CLIENT
              .newWebSocketBuilder()
              .header("X-Forwarded-For", address)
              .buildAsync(route, this)
              .join();
      say(greeting);
    }

    Caller say(String message) {
      socket.sendText(message, true).join();
      return this;
    }

    /** The next message of a type. */
    JsonNode await(String type) throws Exception {
      JsonNode message;
      do {
        message = take(type);
      } while (!message.get("type").asText().equals(type));
      return message;
    }

    String refusal() throws Exception {
      return await("error").get("kind").asText();
    }

    @Override
    public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
      add("{\"type\":\"closed\",\"status\":" + status + "}");
      return null;
    }
  }

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  private static Caller lecturer(String code) throws Exception {
    Caller lecturer = new Caller(code, "192.0.2.1", "{\"type\":\"start\"}");
    lecturer.await("leading");
    return lecturer;
  }

  private static String show(String text, int step) throws Exception {
    return Inbox.JSON.writeValueAsString(Map.of("type", "show", "text", text, "step", step));
  }

  @Test
  void followersGetNothingBeyondTheLecturersStep() throws Exception {
    Caller lecturer = lecturer("BBBBBB");
    Caller follower = new Caller("BBBBBB", "192.0.2.2", JOIN);
    lecturer.say(show("x, y in 1..3\nx < y\n# " + "long ".repeat(5_000), 1));
    assertThat(follower.await("network").get("opened").has("progress")).isFalse();
    assertThat(follower.await("step").at("/window/steps").findValuesAsText("number"))
        .containsExactly("0", "1");
    lecturer.say("{\"type\":\"show\",\"step\":4}");
    JsonNode brief = follower.await("step");
    assertThat(brief.get("from").asInt()).isEqualTo(1);
    assertThat(brief.get("steps").findValuesAsText("number")).containsExactly("3", "4");
    lecturer.say("{\"type\":\"ask\",\"kind\":\"values\"}");
    assertThat(follower.await("poll").get("poll").fieldNames())
        .toIterable()
        .containsExactly("id", "context", "prompt", "options", "several");

    lecturer.say(show("x[1..6000] in 1..2", 0));
    assertThat(lecturer.await("error").get("message").asText()).contains("limit of 5,000");
    assertThat(lecturer.say("{\"type\":\"show\",\"step\":2}").refusal()).isEqualTo("unshown");
  }

  @Test
  void whatIsMalformedTooFastOrTooLongIsRefused() throws Exception {
    lecturer("CCCCCC");
    Caller follower = new Caller("CCCCCC", "192.0.2.3", JOIN);
    List<String> malformed =
        List.of(
            "",
            "null",
            "[]",
            "{\"type\":\"dance\"}",
            JOIN,
            "{\"type\":\"answer\",\"choices\":[null]}",
            "{\"type\":\"show\",\"view\":{\"show\":\"<b>\"}}");
    for (String message : malformed) {
      assertThat(follower.say(message).refusal()).as(message).isEqualTo("invalid");
    }
    assertThat(follower.say("{\"type\":\"close\"}").refusal()).isEqualTo("forbidden");
    for (int i = 0; i < 90; i++) {
      follower.say("{\"type\":\"ping\"}");
    }
    assertThat(follower.refusal()).isEqualTo("busy");
    assertThat(follower.say("x".repeat(5_000)).await("closed").get("status").asInt())
        .isEqualTo(1009);
  }

  @Test
  void pagesAndSocketsShareOneLimitOnGuesses() throws Exception {
    lecturer("DDDDDD");
    assertThat(Http.get(SERVER, "/rooms?code=ddd+ddd").headers().firstValue("Location"))
        .hasValue("rooms/DDDDDD");
    assertThat(Http.get(SERVER, "/rooms/dddddd").headers().firstValue("Location"))
        .hasValue("DDDDDD");
    assertThat(Http.get(SERVER, "/rooms/FFFFFF").body()).contains("There is no room FFFFFF");
    String[] from = {"X-Forwarded-For", "192.0.2.4"};
    int status = 404;
    for (int i = 512; i < 1_024 && status == 404; i++) {
      String digits = Integer.toOctalString(i).replace('0', '8').replace('1', '9');
      status = Http.get(SERVER, "/rooms/ZZ" + digits, from).statusCode();
    }
    assertThat(status).isEqualTo(429);
    List<String> refusals = new ArrayList<>();
    for (char last : "BCDFGHJK".toCharArray()) { // several, since the ration grows back meanwhile
      refusals.add(new Caller("GGGGG" + last, from[1], JOIN).refusal());
    }
    assertThat(refusals).contains("busy");
    assertThat(Http.get(SERVER, "/rooms/DDDDDD").statusCode()).isEqualTo(200);
  }
}
