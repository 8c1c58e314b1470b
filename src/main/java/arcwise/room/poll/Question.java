package arcwise.room.poll;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Something to ask about what a run does next.
 *
 * @param context what is about to happen
 * @param several whether any number of options may be right; the last is then "None"
 * @param right the places of the right options
 */
public record Question(
    Kind kind,
    String context,
    String prompt,
    List<String> options,
    boolean several,
    List<Integer> right,
    String reason) {

  /** What is asked for. A step has at most one question of each kind. */
  public enum Kind {
    VALUES,
    ARCS,
    VERDICT,
    OUTCOME
  }

  /** One option, and whether it is right. */
  record Option(String label, boolean right) {}

  static Question oneOf(
      Kind kind, String context, String prompt, List<String> options, int right, String reason) {
    return new Question(kind, context, prompt, options, false, List.of(right), reason);
  }

  static Question anyOf(
      Kind kind, String context, String prompt, List<Option> options, String reason) {
    int none = options.size();
    List<String> labels =
        IntStream.rangeClosed(0, none)
            .mapToObj(i -> i == none ? "None" : options.get(i).label())
            .toList();
    List<Integer> right =
        IntStream.range(0, none).filter(i -> options.get(i).right()).boxed().toList();
    return new Question(
        kind, context, prompt, labels, true, right.isEmpty() ? List.of(none) : right, reason);
  }
}
