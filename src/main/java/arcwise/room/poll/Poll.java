package arcwise.room.poll;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A question that has been put to a room, and the latest answer of each device. */
public final class Poll {
  /** How many devices have answered, how many chose each option, and how many were wholly right. */
  public record Tally(int answers, List<Integer> counts, @Nullable Integer right) {}

  /** What may be shown. Until the reveal, {@code right}, {@code reason} and the tally are null. */
  public record View(
      long id,
      String context,
      String prompt,
      List<String> options,
      boolean several,
      @Nullable List<Integer> right,
      @Nullable String reason,
      @Nullable Tally tally) {}

  private final long id;
  private final long step;
  private final Question question;
  private final Map<String, List<Integer>> answers = new HashMap<>();
  private final int[] counts;
  private boolean revealed;

  public Poll(long id, long step, Question question) {
    this.id = id;
    this.step = step;
    this.question = question;
    counts = new int[question.options().size()];
  }

  public long id() {
    return id;
  }

  /** The step at which it was asked. */
  public long step() {
    return step;
  }

  public boolean isRevealed() {
    return revealed;
  }

  public void reveal() {
    revealed = true;
  }

  /** Whether these are the places of one option or, where that is allowed, of several. */
  public boolean allows(List<Integer> choices) {
    int last = counts.length - 1;
    return !choices.isEmpty()
        && choices.stream().allMatch(i -> i >= 0 && i <= last)
        && Set.copyOf(choices).size() == choices.size()
        && (choices.size() == 1 || (question.several() && !choices.contains(last)));
  }

  /** Counts an answer in place of the device's last. */
  public void answer(String device, List<Integer> choices) {
    answerOf(device).forEach(i -> counts[i]--);
    answers.put(device, choices.stream().sorted().toList());
    choices.forEach(i -> counts[i]++);
  }

  /** Empty if the device has not answered. */
  public List<Integer> answerOf(String device) {
    return answers.getOrDefault(device, List.of());
  }

  public Tally tally() {
    Integer right =
        revealed ? (int) answers.values().stream().filter(question.right()::equals).count() : null;
    return new Tally(answers.size(), IntStream.of(counts).boxed().toList(), right);
  }

  public View view() {
    return new View(
        id,
        question.context(),
        question.prompt(),
        question.options(),
        question.several(),
        revealed ? question.right() : null,
        revealed ? question.reason() : null,
        revealed ? tally() : null);
  }
}
