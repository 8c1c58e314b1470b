package arcwise.practise;

import static org.assertj.core.api.Assertions.assertThat;

import arcwise.format.csp.CspReader;
import arcwise.network.Network;
import arcwise.propagation.kit.QueueRules;
import arcwise.testing.Networks;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Makes moves, each through its written form, as a page does. */
final class Student {
  private final Exercise exercise;
  private final List<Move> moves = new ArrayList<>();
  Attempt attempt;

  Student(Exercise exercise) {
    this.exercise = exercise;
    attempt = new Attempt(exercise, List.of());
  }

  static Subject subject(String source) {
    String text = source.contains(" ") ? source : Networks.sampleText(source);
    return new Subject("", text, CspReader.read(text), false, false);
  }

  /** A student, unless the network makes no such exercise. */
  static Optional<Student> of(Kind kind, String source, QueueRules.Requeue rule) {
    try {
      return Optional.of(new Student(new Exercise(kind, subject(source), rule)));
    } catch (Unfit unfit) {
      return Optional.empty();
    }
  }

  static Student on(Kind kind, String source) {
    return new Student(new Exercise(kind, subject(source)));
  }

  static BitSet flipped(BitSet answer, int option) {
    BitSet other = (BitSet) answer.clone();
    other.flip(option);
    return other;
  }

  Network network() {
    return exercise.network();
  }

  Question question() {
    return attempt.question().orElseThrow();
  }

  void move(Move.Type type, BitSet options) {
    moves.add(new Move(type, options));
    attempt = new Attempt(exercise, Move.parse(Move.write(moves)));
  }

  void answer(BitSet options) {
    move(Move.Type.ANSWER, options);
    assertThat(attempt.mistakes()).isEmpty();
  }

  List<Slip> slips(BitSet options) {
    return question().mark(options).stream().map(Mistake::slip).toList();
  }

  /** The options with these labels, one for each row in turn. */
  BitSet filling(String labels) {
    String[] words = labels.split(" ", -1);
    List<Question.Row> rows = question().rows();
    assertThat(rows).hasSameSizeAs(words);
    return Question.ids(IntStream.range(0, words.length).map(r -> id(rows.get(r), words[r])));
  }

  static int id(Question.Row row, String label) {
    return row.options().stream()
        .filter(it -> it.label().equals(label))
        .findFirst()
        .orElseThrow()
        .id();
  }
}
