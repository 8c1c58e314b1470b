package arcwise.room.poll;

import static org.assertj.core.api.Assertions.assertThat;

import arcwise.catalogue.Catalogue;
import arcwise.network.Network;
import arcwise.propagation.Algorithm;
import arcwise.propagation.Run;
import arcwise.propagation.Setup;
import arcwise.replay.Board;
import arcwise.replay.Cursor;
import arcwise.replay.Recording;
import arcwise.room.poll.Question.Kind;
import arcwise.step.Grain;
import arcwise.step.Step;
import arcwise.teaching.Wording;
import arcwise.testing.Beyond;
import arcwise.testing.BruteForce;
import arcwise.testing.Networks;
import arcwise.testing.RandomNetworks;
import arcwise.testing.Recordings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Answers against the definitions, and the wording of each kind of question. */
class QuestionsTest {
  private static final String CHAIN = "x, y, z in 1..3\nx < y\ny < z";

  @Property(seed = "1", tries = 60)
  void valuesAndArcsAreThoseOfTheDefinition(
      @ForAll(supplier = RandomNetworks.Any.class) String text) {
    Run run = Networks.run(text + " ", "ac3");
    Recording recording = Recordings.of(run);
    Cursor cursor = recording.at(0);
    do {
      if (cursor.board().step() instanceof Step.Revise revise) {
        long opening = cursor.board().number();
        for (long step : List.of(opening - 1, opening)) {
          check(run, cursor.board(), revise.arc(), Questions.at(run, recording, step));
        }
      }
    } while (cursor.advance());
  }

  private static void check(Run run, Board board, int arc, List<Question> questions) {
    Network network = run.network();
    int x = network.variableOf(arc);
    int c = network.constraintOf(arc);
    List<BitSet> domains = Recordings.domains(run, board);
    List<String> going =
        board.domain(x).stream()
            .filter(a -> !BruteForce.hasSupport(network, domains, c, x, a))
            .mapToObj(network.domain(x)::text)
            .toList();
    assertAnswer(questions.get(0), going);
    boolean shrinks = !going.isEmpty() && going.size() < board.size(x);
    List<String> returning =
        IntStream.of(network.arcsRelyingOn(x))
            .filter(other -> shrinks && network.constraintOf(other) != c && !board.isWaiting(other))
            .mapToObj(new Wording(network)::arc)
            .toList();
    assertAnswer(questions.get(1), returning);
  }

  private static void assertAnswer(Question question, List<String> all) {
    if (all.isEmpty()) {
      assertThat(answer(question)).containsExactly("None");
    } else if (question.prompt().contains("of these")) {
      assertThat(answer(question)).isNotEmpty().isSubsetOf(all);
    } else {
      assertThat(answer(question)).containsExactlyInAnyOrderElementsOf(all);
    }
  }

  @Property(seed = "2", tries = 40)
  void aSearchIsAskedForItsSolutions(@ForAll(supplier = RandomNetworks.Binary.class) String text) {
    Run run = Networks.run(text + " ", "fc");
    int solutions = BruteForce.solutions(run.network()).size();
    assertThat(find(run, Kind.OUTCOME, "").right()).containsExactly(Math.min(2, solutions));
  }

  @Example
  void everyAlgorithmHasWholeQuestionsAtEveryStop() {
    for (String source : List.of(CHAIN, "two-colour-triangle", "node-consistency")) {
      Network network = Networks.network(source);
      for (Algorithm algorithm : Catalogue.ALL) {
        if (Networks.fits(network, algorithm)) {
          askThroughout(new Run(network, Setup.of(algorithm)));
        }
      }
    }
  }

  private static void askThroughout(Run run) {
    Recording recording = Recordings.of(run);
    for (long step = 0; step < recording.head(); step = recording.move(step, Grain.CHECK, 3)) {
      List<Question> questions = Questions.at(run, recording, step);
      assertThat(questions).extracting(Question::kind).doesNotHaveDuplicates();
      for (Question question : questions) {
        assertThat(new Poll(0, step, question).allows(question.right())).isTrue();
        assertThat(question.options()).hasSizeBetween(2, 10).doesNotHaveDuplicates();
        assertThat(question.reason()).endsWith(".");
      }
    }
    assertThat(Questions.at(run, recording, recording.head())).isEmpty();
  }

  @Example
  void eachFamilyIsAskedInItsOwnTerms() {
    assertThat(told(CHAIN, "ac3", Kind.VALUES, ""))
        .isEqualTo(
            "Next: revise ⟨x, x < y⟩. Which values of x go? [3] x loses 3."
                + " No value left in D(y) = {1, 2, 3} satisfies x < y when x = 3.");
    assertThat(told(CHAIN, "ac3", Kind.ARCS, "⟨y, y < z⟩")).contains("[⟨x, x < y⟩]");
    assertThat(told(CHAIN, "ac3", Kind.OUTCOME, "")).contains("[Solved: one value each]");
    assertThat(told(CHAIN, "ac4", Kind.VALUES, "loss of y = 3")).contains("[x = 2]");
    assertThat(told(CHAIN, "pc3", Kind.VALUES, "R(x, y) through z"))
        .contains("Which pairs go? [x = 1, y = 3, x = 2, y = 3]");
    assertThat(told(CHAIN, "transitive", Kind.VERDICT, "")).contains("[A new comparison]");
    assertThat(told(CHAIN, "strong", Kind.VALUES, "extend x to y")).contains("[x = 3]");
    assertThat(told(CHAIN, "fc", Kind.VERDICT, "x = 3")).contains("[A dead end]");
    assertThat(told(CHAIN, "backtracking", Kind.VERDICT, "x = 3")).contains("goes deeper]");
    assertThat(told(CHAIN, "mac", Kind.VERDICT, "z = 3")).contains("[A solution]");
    assertThat(told(CHAIN, "mac goal=first", Kind.OUTCOME, "")).contains("[Yes]");
    assertThat(told("two-colour-triangle", "sac", Kind.VERDICT, "")).contains("[It goes]");
    assertThat(told("x, y in 1..2\nx != y", "minimal", Kind.VERDICT, "")).contains("[It stays]");
  }

  @Example
  void aWideDomainIsSampledFromBothSides() {
    Question question =
        find(Networks.run("x, y in 1..1000\nx + 900 < y", "bounds"), Kind.VALUES, "");
    assertThat(question.prompt()).isEqualTo("Which of these values of x go?");
    assertThat(question.options()).hasSize(10).contains("99", "100");
    assertThat(answer(question)).containsExactly("100", "400", "700", "1000");
  }

  private static String told(String source, String setup, Kind kind, String about) {
    Question question = find(Beyond.run(source, setup), kind, about);
    return String.join(
        " ", question.context(), question.prompt(), answer(question).toString(), question.reason());
  }

  private static Question find(Run run, Kind kind, String about) {
    Recording recording = Recordings.of(run);
    List<String> seen = new ArrayList<>();
    for (long step = 0; step < recording.head(); step++) {
      for (Question question : Questions.at(run, recording, step)) {
        if (question.kind() == kind && question.context().contains(about)) {
          return question;
        }
        seen.add(question.context());
      }
    }
    throw new AssertionError("no such question among " + seen);
  }

  private static List<String> answer(Question question) {
    return question.right().stream().map(question.options()::get).toList();
  }
}
