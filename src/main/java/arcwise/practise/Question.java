package arcwise.practise;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One thing to decide. An answer is a set of options, each known by a number. */
public interface Question {
  /** How the options are chosen. */
  enum Form {
    /** One waiting arc. Any will do, and the later questions follow from it. */
    PICK,
    /** One option. */
    ONE,
    /** Any of the values, to be struck out. */
    STRIKE,
    /** Any of the options. */
    TICK,
    /** Any of the cells of a table, to be struck out. */
    MATRIX,
    /** One option in each row. */
    FILL
  }

  /**
   * Something to choose.
   *
   * @param id its number, or -1 for a gap in a matrix
   * @param note smaller print beside the label
   * @param spot the part of the picture that stands for it, or empty
   */
  record Option(int id, String label, String note, String spot) {
    Option(int id, String label) {
      this(id, label, "", "");
    }
  }

  /** Options that belong together. */
  record Row(String label, List<Option> options) {}

  Form form();

  String prompt();

  /** A line on how to answer. */
  String help();

  /** The options. With no rows there is nothing to decide, and the question is passed over. */
  List<Row> rows();

  Scene scene();

  /** A right answer: the algorithm's own, where there are several. */
  BitSet answer();

  /** What is chosen before the student begins. */
  default BitSet preset() {
    return new BitSet();
  }

  /** What is wrong with an answer made of this question's options; nothing if it is right. */
  List<Mistake> mark(BitSet given);

  /** From the vaguest to the plainest. */
  List<String> hints();

  /** What a right answer has done, in a sentence. */
  String result(BitSet given);

  /** The line of work that a right answer completes, or an empty list. */
  default List<String> line(BitSet given) {
    return List.of();
  }

  default BitSet options() {
    return ids(rows().stream().flatMap(row -> row.options().stream()).mapToInt(Option::id));
  }

  static BitSet ids(IntStream ids) {
    BitSet set = new BitSet();
    ids.filter(id -> id >= 0).forEach(set::set);
    return set;
  }

  /** Explains each option on which an answer differs from the right one. */
  static List<Mistake> differences(BitSet given, BitSet right, IntFunction<Mistake> explain) {
    BitSet wrong = (BitSet) given.clone();
    wrong.xor(right);
    return wrong.stream().mapToObj(explain).toList();
  }
}
