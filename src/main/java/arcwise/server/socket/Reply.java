package arcwise.server.socket;

import arcwise.capacity.Busy;
import arcwise.link.Options;
import arcwise.network.Problem;
import arcwise.propagation.Remedy;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the server sends. {@code web/docs/protocol.md} describes each field. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
sealed interface Reply {
  @JsonTypeName("opened")
  record Opened(
      long id,
      @Nullable String text,
      String fragment,
      String fingerprint,
      Options options,
      String query,
      NetworkView network,
      AlgorithmView algorithm,
      List<Mark> warnings,
      @Nullable Advice misfit,
      Progress progress)
      implements Reply {}

  /** Nothing was opened, and the run that was open still is. The fault is one of three kinds. */
  @JsonTypeName("refused")
  record Refused(long id, String fault, String message, List<Mark> problems, @Nullable String text)
      implements Reply {}

  @JsonTypeName("window")
  record Window(
      long id, StateView state, List<StepView> steps, long target, Map<String, Excerpt> excerpts)
      implements Reply {}

  @JsonTypeName("why")
  record Why(long id, @Nullable CauseView cause) implements Reply {}

  @JsonTypeName("inspected")
  record Inspected(long id, Object answer) implements Reply {}

  @JsonTypeName("tightened")
  record Tightened(long id, String fragment) implements Reply {}

  @JsonTypeName("done")
  record Done(long id) implements Reply {}

  @JsonTypeName("error")
  record Fault(long id, String message) implements Reply {}

  /** An error that will pass: the client may send the same request again in a moment. */
  @JsonTypeName("error")
  record TryAgain(long id, String message, boolean busy) implements Reply {
    TryAgain(long id, Busy cause) {
      this(id, String.valueOf(cause.getMessage()), true);
    }
  }

  /** Sent unasked while a run goes on. {@code run} is the id of the request that opened it. */
  @JsonTypeName("progress")
  record Progress(
      long run,
      String status,
      long head,
      List<Long> removals,
      long initialised,
      long coarseAfter,
      long sparseAfter,
      @Nullable Advice advice)
      implements Reply {}

  /** A stretch of the text to underline. */
  record Mark(int line, int column, int length, String message) {
    static List<Mark> of(List<Problem> problems) {
      return problems.stream()
          .map(p -> new Mark(p.place().line(), p.place().column(), p.length(), p.message()))
          .toList();
    }
  }

  /** What stands in a run's way, the line of the text to blame or 0, and the ways round it. */
  record Advice(String message, int line, List<Offer> offers) {
    static Advice of(@Nullable String message, int line, List<Remedy> remedies) {
      return new Advice(
          String.valueOf(message),
          line,
          remedies.stream().map(r -> new Offer(r.label(), Options.of(r.setup()))).toList());
    }
  }

  record Offer(String label, Options options) {}
}
