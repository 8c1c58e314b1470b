package arcwise.practise;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import arcwise.propagation.kit.QueueRules;
import arcwise.step.Step;
import arcwise.testing.BruteForce;
import arcwise.testing.RandomNetworks;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The exercises on tables, relations and witnesses, against the definitions. */
class TablesTest {
  private static final QueueRules.Requeue USUAL = QueueRules.Requeue.OTHERS;

  @Test
  void takesTheTablesOfTheLecture() {
    Student counters = Student.on(Kind.AC4, "supports");
    assertThat(counters.slips(counters.filling("4 3 2 2"))).containsExactly(Slip.MISCOUNTED);
    assertThat(counters.slips(new BitSet())).containsExactly(Slip.BLANK);
    Stream.of("4 3 2 1", "1 2 3 4", "1 1 0 1", "3")
        .forEach(row -> counters.answer(counters.filling(row)));
    assertThat(counters.attempt.summary().questions()).isEqualTo(4);
    assertThat(counters.question().line(counters.question().answer()))
        .containsExactly("(y, 3)", "lowers (x, 1) to 3, (x, 2) to 2 and (x, 3) to 1 in x ≤ y", "");

    for (Kind kind : List.of(Kind.AC6, Kind.AC2001)) {
      Student student = Student.on(kind, "supports");
      assertThat(student.slips(student.filling("2 1 none 4")))
          .containsExactly(Slip.NOT_FIRST, Slip.NOT_A_SUPPORT, Slip.MISSED_SUPPORT);
      Stream.of("1 2 3 4", "1 1 1 1", "3 3 none 3", "1")
          .forEach(row -> student.answer(student.filling(row)));
      assertThat(student.slips(student.filling(kind == Kind.AC6 ? "3" : "1 2 3 4")))
          .containsExactly(Slip.GONE_SUPPORT);
      student.answer(student.filling(kind == Kind.AC6 ? "4" : "1 2 4 4"));
    }
  }

  @Property(tries = 40, seed = "6")
  void takesOneAnswerInEachCellAndEndsAtTheFixpoint(
      @ForAll(supplier = RandomNetworks.Binary.class) String text) {
    for (Kind kind : List.of(Kind.AC4, Kind.AC6, Kind.AC2001)) {
      Student.of(kind, text, USUAL).ifPresent(TablesTest::keepsTheTable);
    }
  }

  @Property(tries = 25, seed = "7")
  void keepsLastOnWiderConstraints(@ForAll(supplier = RandomNetworks.Any.class) String text) {
    Student.of(Kind.AC2001, text, USUAL).ifPresent(TablesTest::keepsTheTable);
  }

  private static void keepsTheTable(Student student) {
    Script script = student.attempt.exercise().script();
    for (Question question : script.questions()) {
      BitSet right = question.answer();
      assertThat(question.mark(right)).isEmpty();
      for (Question.Row row : question.rows()) {
        assertThat(question.hints()).isNotEmpty();
        for (Question.Option option : row.options()) {
          if (question instanceof CountDownQuestion countDown) {
            assertCountsDown(countDown, option.id(), script);
          } else if (!right.get(option.id())) {
            BitSet wrong = Student.flipped(right, option.id());
            row.options().stream()
                .filter(it -> right.get(it.id()))
                .forEach(it -> wrong.clear(it.id()));
            assertThat(question.mark(wrong))
                .extracting(Mistake::option)
                .containsExactly(option.id());
          }
        }
      }
    }
    List<BitSet> fixpoint = BruteForce.arcFixpoint(student.network());
    assertThat(script.conclusion().startsWith("Wipe-out"))
        .isEqualTo(BruteForce.isWipedOut(fixpoint));
    if (!BruteForce.isWipedOut(fixpoint)) {
      assertThat(script.end().domains()).isEqualTo(fixpoint);
    }
  }

  private static void assertCountsDown(CountDownQuestion question, int option, Script script) {
    List<Slip> slips =
        question.mark(Student.flipped(question.answer(), option)).stream()
            .map(Mistake::slip)
            .toList();
    boolean removes = !question.unit().all(Step.Removal.class).isEmpty();
    if (question.answer().get(option)) {
      assertThat(slips).containsExactly(Slip.FORGOT_COUNTER);
    } else if (!removes) { // else the run may not reach a counter that is due to drop
      assertThat(slips).as(script.conclusion()).containsExactly(Slip.NEEDLESS_COUNTER);
    }
  }

  @Property(tries = 60, seed = "8")
  void strikesThePairsThatTheRelationsOnShowDoNotJoin(
      @ForAll(supplier = RandomNetworks.Binary.class) String text) {
    Student.of(Kind.REVISE3, text, USUAL).ifPresent(TablesTest::strikes);
  }

  private static void strikes(Student student) {
    while (student.attempt.question().isPresent()) {
      List<Grid> shown = student.question().scene().tables();
      List<Question.Row> rows = student.question().rows();
      BitSet struck = new BitSet();
      for (int a = 0; a < rows.size(); a++) {
        for (int b = 0; b < rows.get(a).options().size(); b++) {
          int id = rows.get(a).options().get(b).id();
          if (id >= 0) {
            struck.set(id, !joined(shown.get(0), shown.get(1), a, b));
          }
        }
      }
      for (int id : student.question().options().stream().toArray()) {
        assertThat(student.slips(Student.flipped(struck, id)))
            .containsExactly(struck.get(id) ? Slip.MISSED_PAIR : Slip.STRUCK_SUPPORTED);
      }
      student.answer(struck);
    }
  }

  private static boolean joined(Grid first, Grid second, int a, int b) {
    return IntStream.range(0, second.rows().size())
        .anyMatch(
            c ->
                first.rows().get(a).cells().get(c).equals(Grid.PAIR)
                    && second.rows().get(c).cells().get(b).equals(Grid.PAIR));
  }

  @Test
  void acceptsEveryTrueWitnessOnFourQueensAndNoOther() {
    Student student = Student.on(Kind.WITNESS, "four-queens");
    int witnesses = 0;
    for (int code = 0; code < 6 * 6 * 6 * 6; code++) {
      int[] rows = {code % 6, code / 6 % 6, code / 36 % 6, code / 216}; // 0 is free, and 5 stuck
      String labels =
          IntStream.of(rows)
              .mapToObj(r -> r == 0 ? "free" : r == 5 ? "stuck" : "" + r)
              .collect(joining(" "));
      assertThat(student.slips(student.filling(labels)).isEmpty())
          .as(labels)
          .isEqualTo(isWitness(rows));
      witnesses += isWitness(rows) ? 1 : 0;
    }
    assertThat(witnesses).isGreaterThan(10);
    assertThat(student.slips(student.filling("1 free stuck free")))
        .containsExactly(Slip.WRONG_SIZE);
    assertThat(student.slips(student.filling("1 2 stuck free"))).containsExactly(Slip.INCONSISTENT);
    assertThat(student.slips(student.filling("1 4 stuck free"))).containsExactly(Slip.EXTENDS);
    student.answer(student.filling("free stuck 2 4"));
    student.answer(student.filling("1 4 2 stuck"));
    assertThat(student.attempt.summary().conclusion())
        .isEqualTo("The network is not 3-consistent, nor 4-consistent.");
  }

  private static boolean isWitness(int[] rows) {
    int[] placed = IntStream.range(0, 4).filter(q -> rows[q] % 5 != 0).toArray();
    int[] stuck = IntStream.range(0, 4).filter(q -> rows[q] == 5).toArray();
    return placed.length == 2
        && stuck.length == 1
        && !attack(placed[0], rows[placed[0]], placed[1], rows[placed[1]])
        && IntStream.rangeClosed(1, 4)
            .allMatch(row -> IntStream.of(placed).anyMatch(q -> attack(q, rows[q], stuck[0], row)));
  }

  private static boolean attack(int column, int row, int otherColumn, int otherRow) {
    return row == otherRow || Math.abs(row - otherRow) == Math.abs(column - otherColumn);
  }

  @Property(tries = 60, seed = "9")
  void acceptsTheInspectorsWitness(@ForAll(supplier = RandomNetworks.Any.class) String text) {
    Student.of(Kind.WITNESS, text, USUAL)
        .ifPresent(
            student -> {
              while (student.attempt.question().isPresent()) {
                student.answer(student.question().answer());
              }
            });
  }
}
