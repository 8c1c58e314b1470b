package arcwise.practise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import arcwise.link.LinkException;
import arcwise.network.Network;
import arcwise.propagation.kit.QueueRules;
import arcwise.testing.BruteForce;
import arcwise.testing.Networks;
import arcwise.testing.RandomNetworks;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Plays AC-3 by the definitions, in a random order, and tries every single slip on the way. */
class MarkerTest {
  @Property(tries = 120, seed = "5")
  void acceptsEveryOrderAndNamesEachMistake(
      @ForAll(supplier = RandomNetworks.Any.class) String text,
      @ForAll long order,
      @ForAll QueueRules.Requeue rule) {
    Student.of(Kind.AC3, text, rule).ifPresent(student -> play(student, rule, new Random(order)));
  }

  @Test
  void acceptsEveryOrderOfTheOrderedChain() {
    Exercise exercise = new Exercise(Kind.AC3, Student.subject("ordered-chain"));
    assertThat(finishEveryWay(exercise, List.of())).isGreaterThan(24);
  }

  private static int finishEveryWay(Exercise exercise, List<Move> moves) {
    Attempt attempt = new Attempt(exercise, moves);
    assertThat(attempt.mistakes()).isEmpty();
    if (attempt.question().isEmpty()) {
      assertThat(Networks.show(exercise.network(), attempt.scene().domains()))
          .isEqualTo("A=1,2 B=2,3 C=3,4");
      return 1;
    }
    Question question = attempt.question().get();
    Stream<Move> next =
        question.form() == Question.Form.PICK
            ? question.options().stream().mapToObj(arc -> new Move(Move.Type.PICK, one(arc)))
            : Stream.of(new Move(Move.Type.ANSWER, question.answer()));
    return next.mapToInt(
            move ->
                finishEveryWay(exercise, Stream.concat(moves.stream(), Stream.of(move)).toList()))
        .sum();
  }

  private static BitSet one(int option) {
    return Question.ids(IntStream.of(option));
  }

  private static void play(Student student, QueueRules.Requeue rule, Random random) {
    Network network = student.network();
    List<BitSet> domains = BruteForce.declared(network);
    for (int c = 0; c < network.constraints().size() && !BruteForce.isWipedOut(domains); c++) {
      if (network.constraint(c).arity() == 1) {
        remove(student, domains, c, network.constraint(c).variable(0));
      }
    }
    BitSet waiting = Question.ids(IntStream.range(0, network.arcCount()));
    while (!waiting.isEmpty() && !BruteForce.isWipedOut(domains)) {
      assertThat(student.question().options()).isEqualTo(waiting);
      int arc = waiting.stream().toArray()[random.nextInt(waiting.cardinality())];
      student.move(Move.Type.PICK, one(arc));
      waiting.clear(arc);
      boolean shrank = remove(student, domains, network.constraintOf(arc), network.variableOf(arc));
      if (shrank && !BruteForce.isWipedOut(domains)) {
        requeue(student, waiting, arc, rule);
      }
    }
    int outcome =
        BruteForce.isWipedOut(domains)
            ? 0
            : domains.stream().allMatch(left -> left.cardinality() == 1) ? 1 : 2;
    assertThat(student.slips(one((outcome + 1) % 3))).containsExactly(Slip.WRONG_OUTCOME);
    assertThat(student.slips(one((outcome + 2) % 3))).containsExactly(Slip.WRONG_OUTCOME);
    student.answer(one(outcome));
    assertThat(student.attempt.question()).isEmpty();
    assertThat(student.attempt.scene().domains()).isEqualTo(domains);
    assertThat(student.attempt.summary().mistakes()).isZero();
  }

  private static boolean remove(Student student, List<BitSet> domains, int c, int x) {
    Network network = student.network();
    BitSet gone =
        Question.ids(
            domains.get(x).stream().filter(a -> !BruteForce.hasSupport(network, domains, c, x, a)));
    for (int option : student.question().options().stream().toArray()) {
      Slip slip =
          gone.get(option)
              ? Slip.MISSED_VALUE
              : domains.get(x).get(option) ? Slip.REMOVED_SUPPORTED : Slip.WRONG_DIRECTION;
      List<Mistake> found = student.question().mark(Student.flipped(gone, option));
      assertThat(found).extracting(Mistake::slip).containsExactly(slip);
      if (slip == Slip.REMOVED_SUPPORTED) {
        assertThat(BruteForce.hasSupport(network, pointedAt(found.get(0), domains), c, x, option))
            .isTrue();
        assertThat(found.get(0).spots()).hasSize(network.constraint(c).arity() - 1);
      }
    }
    student.answer(gone);
    domains.get(x).andNot(gone);
    return !gone.isEmpty();
  }

  /** The domains, narrowed to the values that some evidence names. */
  private static List<BitSet> pointedAt(Mistake mistake, List<BitSet> domains) {
    List<BitSet> narrowed = new ArrayList<>();
    for (BitSet left : domains) {
      int x = narrowed.size();
      BitSet named =
          Question.ids(left.stream().filter(a -> mistake.spots().contains(Scene.valueSpot(x, a))));
      boolean involved = mistake.spots().stream().anyMatch(spot -> spot.startsWith("v" + x + "-"));
      narrowed.add(involved ? named : left);
    }
    return narrowed;
  }

  private static void requeue(Student student, BitSet waiting, int arc, QueueRules.Requeue rule) {
    Network network = student.network();
    int x = network.variableOf(arc);
    BitSet idle =
        Question.ids(IntStream.range(0, network.arcCount()).filter(it -> !waiting.get(it)));
    BitSet returning =
        Question.ids(
            idle.stream()
                .filter(it -> network.variableOf(it) != x)
                .filter(it -> network.constraint(network.constraintOf(it)).positionOf(x) >= 0)
                .filter(
                    it ->
                        rule == QueueRules.Requeue.ALL
                            || network.constraintOf(it) != network.constraintOf(arc)));
    assertThat(student.question().options()).isEqualTo(idle);
    for (int other : idle.stream().toArray()) {
      boolean reversed = network.variableOf(other) == x && other != arc;
      assertThat(student.slips(Student.flipped(returning, other)))
          .containsExactly(
              returning.get(other)
                  ? Slip.FORGOT_ARC
                  : reversed ? Slip.WRONG_DIRECTION : Slip.NEEDLESS_ARC);
    }
    student.answer(returning);
    waiting.or(returning);
  }

  @Test
  void countsAMistakeOnceAndUndoesToThePreviousQuestion() {
    Exercise exercise = new Exercise(Kind.AC3, Student.subject("ordered-chain"));
    Attempt attempt = new Attempt(exercise, Move.parse("p0-a-a-h-h-h-a3-s-p1-a0.1"));
    assertThat(attempt.summary().slips())
        .containsExactly(
            Map.entry(
                Slip.REMOVED_SUPPORTED, List.of("B = 2 stays: with A = 1 it satisfies A < B.")),
            Map.entry(
                Slip.MISSED_VALUE,
                List.of("No value in D(B) = {1, 2, 3, 4} satisfies A < B when A = 4.")));
    assertThat(attempt.summary()).extracting(Summary::hints, Summary::shown).containsExactly(2, 1);
    assertThat(attempt.undone().map(Move::write)).contains("p0-a-a-h-h-h-a3-s");
  }

  @Test
  void refusesMovesThatCouldNotHaveBeenMade() {
    Exercise exercise = new Exercise(Kind.AC3, Student.subject("ordered-chain"));
    for (String moves :
        List.of("a", "s", "p", "p4", "p0.1", "p0-p1", "p0-a9", "p0-s-s-p0", "x", "p0-", "a1..2")) {
      assertThatThrownBy(() -> new Attempt(exercise, Move.parse(moves)))
          .as(moves)
          .isInstanceOf(LinkException.class);
    }
  }
}
