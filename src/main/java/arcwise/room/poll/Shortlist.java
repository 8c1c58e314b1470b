package arcwise.room.poll;

import arcwise.room.poll.Question.Option;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/**
 * As many options as a phone and a projector can show.
 *
 * @param whole false if some candidates are left out
 */
record Shortlist(List<Option> options, boolean whole) {
  /** Enough for a cell of a Sudoku. */
  static final int MOST_VALUES = 9;

  /** For options that take a line each. */
  static final int MOST_LINES = 5;

  /** Keeps right and wrong candidates alike, each spread evenly, in their own order. */
  static Shortlist of(BitSet candidates, BitSet right, int most, IntFunction<String> label) {
    int[] yes = candidates.stream().filter(right::get).toArray();
    int[] no = candidates.stream().filter(i -> !right.get(i)).toArray();
    int fromYes = Math.min(yes.length, Math.max(most / 2, most - no.length));
    BitSet kept = new BitSet();
    spread(yes, fromYes, kept);
    spread(no, Math.min(no.length, most - fromYes), kept);
    return new Shortlist(
        kept.stream().mapToObj(i -> new Option(label.apply(i), right.get(i))).toList(),
        yes.length + no.length <= most);
  }

  private static void spread(int[] from, int count, BitSet into) {
    for (int i = 0; i < count; i++) {
      into.set(from[(int) ((long) i * (from.length - 1) / Math.max(1, count - 1))]);
    }
  }

  /** {@code Which values}, or {@code Which of these values}. */
  String which(String noun) {
    return (whole ? "Which " : "Which of these ") + noun;
  }
}
