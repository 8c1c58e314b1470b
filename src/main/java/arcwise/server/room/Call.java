package arcwise.server.room;

import arcwise.link.Options;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a browser sends to a room. The first is {@code start}, {@code lead} or {@code join}. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(name = "start", value = Call.Start.class),
  @JsonSubTypes.Type(name = "lead", value = Call.Lead.class),
  @JsonSubTypes.Type(name = "join", value = Call.Join.class),
  @JsonSubTypes.Type(name = "answer", value = Call.Answer.class),
  @JsonSubTypes.Type(name = "ping", value = Call.Ping.class),
  @JsonSubTypes.Type(name = "show", value = Call.Show.class),
  @JsonSubTypes.Type(name = "questions", value = Call.Offer.class),
  @JsonSubTypes.Type(name = "ask", value = Call.Ask.class),
  @JsonSubTypes.Type(name = "reveal", value = Call.Reveal.class),
  @JsonSubTypes.Type(name = "dismiss", value = Call.Dismiss.class),
  @JsonSubTypes.Type(name = "close", value = Call.Close.class)
})
sealed interface Call {
  /** Says who is calling. */
  sealed interface Greeting extends Call {}

  /** For the lecturer alone. */
  sealed interface Driving extends Call {}

  record Start() implements Greeting {}

  record Lead(@Nullable String secret) implements Greeting {}

  /** The device is a random name that a browser keeps, so that it has one answer. */
  record Join(@Nullable String device) implements Greeting {}

  record Answer(long poll, @Nullable List<@Nullable Integer> choices) implements Call {}

  record Ping() implements Call {}

  /** With no text, the step is in the network and options last shown. */
  record Show(@Nullable String text, @Nullable Options options, long step, @Nullable View view)
      implements Driving {}

  /** How the lecturer has chosen to draw and step, as in links. */
  record View(@Nullable Boolean edges, @Nullable String show, @Nullable String by) {
    public View {
      if ((show != null && !show.matches("graph|picture|both"))
          || (by != null && !by.matches("check|removal|revision|node"))) {
        throw new IllegalArgumentException("no such view");
      }
    }
  }

  record Offer() implements Driving {}

  record Ask(@Nullable String kind) implements Driving {}

  record Reveal() implements Driving {}

  record Dismiss() implements Driving {}

  record Close() implements Driving {}
}
