package arcwise.teaching;

import static arcwise.testing.Networks.run;
import static org.assertj.core.api.Assertions.assertThat;

import arcwise.network.Network;
import arcwise.propagation.Remedy;
import arcwise.propagation.Run;
import arcwise.replay.Board;
import arcwise.replay.Cause;
import arcwise.replay.Causes;
import arcwise.step.Step;
import arcwise.testing.Recordings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The exact words for representative moments. */
class SentencesTest {
  @ParameterizedTest(name = "{1}: {2}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a in {1}; b in {2}; c in 1..4; alldifferent(c, a, b) | ac3 | Remove 2 from c. b is 2, and all in alldifferent(c, a, b) must differ.
          four-in-order | ac3 | Try Y = 1 for X = 1: no. Together they break X < Y.
          four-in-order | ac3 | X = 1 stays. It has a support: X < Y holds with Y = 2.
          four-in-order | ac3 | Remove 3 from X. No value left in D(Y) = {1, 2, 3} satisfies X < Y when X = 3.
          four-in-order | ac3 | T loses 1. No value left in D(X) = {1} satisfies X < T when T = 1. ⟨Z, T < Z⟩ returns to the queue: its supports in T may be gone. ⟨X, X < T⟩ stays out: what went supported nothing in this constraint.
          four-in-order | ac3 | Solved. One value each is left, and every constraint holds: X = 1, Y = 3, Z = 3 and T = 2. It is the only solution, since no value removed could be part of one.
          ordered-chain | ac3 B:2 | Revise ⟨B, B < C⟩. Does each value of B have a support in C? You picked this arc.
          divides | ac3 all | x loses 5. No value left in D(z) = {2} satisfies “z divides x” when x = 5. ⟨z, z divides x⟩ returns under “re-queue all”, which includes this constraint.
          two-colour-triangle | ac3 | Open: arc consistent, with 6 values left. There may be many solutions, one or none: search decides. No solution has been lost, but a value that is left need not be in any.
          node-consistency | node | x1 loses 1. x1 > 1 is false when x1 = 1. With D(x1) = {2, 3}, x1 > 1 is redundant from now on.
          ordered-chain | ac1 | C loses 1 and 2. No value left in D(B) = {2, 3} satisfies B < C when C is 1 or 2.
          ordered-chain | ac1 | Pass 3 changed nothing. That is how AC-1 learns that every arc is consistent. Revisions wasted in this pass: 4 of 4.
          supports | ac4 | The counter of x = 3 falls to 1. y = 3 was one of its supports in x ≤ y; no check is needed.
          divides | ac6 | x loses 5. With z = 5 gone, x = 5 has no support left in “z divides x”. That value joins the removal list, to be passed on later.
          supports | ac2001 | x = 3 has lost its remembered support. That was y = 3; the search goes on from there.
          small-tree | tree | Going up: revise ⟨b, b < d⟩. All below d is done, so its parent b keeps only values with a support in d.
          hall-set | ac3 | No matching allows c = 1. a and b have only 1 and 2 between them, and need them all.
          p in bool; x in 0..1; y in 0..2; alldifferent(x, p, y) | ac3 | No matching allows y = 0. x and p have only 0 and 1 between them, and need them all.
          ternary-sum | ac3 | Remove 4 from a. No values that b and c have left satisfy a + b = c when a = 4.
          cycle | bounds | The upper end, x = 3, has no support. With y in 1..3, x < y rules out the values of x above 2.
          x in 1..9; y in {4}; x != 2; x >= y | bounds | Remove the values of x up to 3. With y = 4, x ≥ y cannot hold for any of them. That leaves x in 4..9.
          x in 1..9; y in {3}; x != 2; x >= y | bounds | Remove 1 from x. With y = 3, x ≥ y cannot hold when x = 1. That leaves x in 3..9.
          x in 1..20; y in {2}; x * x <= y | bounds | x loses 2..20. With y = 2, x · x ≤ y cannot hold when x is any of them. ⟨y, x · x ≤ y⟩ is already waiting.
          x in {2}; y in {1, 3}; x = y | bounds | The lower end, x = 2, stays. x = y holds with y = 2. y = 2 is not in the domain, but it lies between the ends, and that is enough here.
          x in 1..5; y, z in {3}; x != y; x >= z | bounds | x loses 1 and 2. With z = 3, x ≥ z cannot hold when x is 1 or 2. ⟨y, x ≠ y⟩ returns to the queue: its supports in x may be gone. ⟨x, x ≠ y⟩ returns to test the new end. ⟨z, x ≥ z⟩ is already waiting.
          """)
  void aRunSays(String source, String setup, String sentence) {
    assertThat(story(run(source, setup), step -> true)).contains(sentence);
  }

  @ParameterizedTest(name = "{1} on {0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cycle | ac3 | z loses its last value. No value left in D(x) = {1, 2} satisfies z < x when z = 3.
          cycle | bounds | z loses its last value. With x in 1..2, z < x cannot hold when z = 3.
          x in 1..2; x > 2 | ac3 | x loses its last values. x > 2 is false when x is 1 or 2.
          X, Y in 1..4; X = Y; X < Y | ac6 | Y loses its last value. With X = 3 gone, Y = 3 has no support left in X = Y.
          p, q in bool; p; q; p xor q | ac1 | p loses its last value. q is true and “p xor q”, so p cannot be true.
          """)
  void aWipeOutGivesTheReasonThatNoClosingStepDoes(String source, String setup, String words) {
    assertThat(story(run(source, setup), Step.End.class::isInstance))
        .containsExactly(
            "Wipe-out: %s That proves there is no solution, since no value removed could be part of one."
                .formatted(words));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ac1", "ac3", "ac4", "ac6", "ac2001", "tree", "bounds"})
  void booleansReadAsInferenceAtEveryGrain(String algorithm) {
    for (Class<?> grain : List.of(Step.Removal.class, Step.Closing.class)) {
      assertThat(String.join("\n", story(run("party-chris-comes", algorithm), grain::isInstance)))
          .containsSubsequence(
              "“chris” must hold, so chris cannot be false.",
              "chris is true and chris → alex, so alex cannot be false.",
              "alex is true and alex → bill, so bill cannot be false.");
    }
  }

  @ParameterizedTest(name = "{1} in {0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          node-consistency | x1 | 0 | x1 lost 1. It breaks x1 > 1.
          ordered-chain | A | 3 | A lost 4. It never had a support in A < B.
          ordered-chain | A | 2 | A lost 3. Its only support in A < B was B = 4, which had gone.
          four-in-order | Z | 1 | Z lost 2. Its only support in T < Z was T = 1, which had gone.
          ternary-sum | c | 1 | c lost 2. Every support in a + b = c needed a value that had gone: b had lost {1}.
          hall-set | c | 0 | c lost 1. In alldifferent(a, b, c, d), a and b had no value to spare between them.
          """)
  void aRemovalIsExplained(String source, String variable, int index, String sentence) {
    Run run = run(source, "ac3");
    Network network = run.network();
    Cause cause =
        Causes.of(network, Recordings.of(run), network.indexOf(variable), index).orElseThrow();
    assertThat(Explanations.of(network, cause)).hasToString(sentence);
  }

  @Test
  void rowsSumUpEachUnitOfWork() {
    Run run = run("divides", "ac4");
    Board end = Recordings.of(run).at(Long.MAX_VALUE).board();
    assertThat(end.rows())
        .map(
            row ->
                Rows.heading(run.network(), row.opening()) + " " + Rows.result(run.network(), row))
        .endsWith(
            "⟨z, z divides y⟩ removes 5",
            "⟨y, z divides y⟩ no change",
            "loss of (z, 5) removes 5 from x",
            "loss of (x, 5) no change");
  }

  @Test
  void theFocusIsTheTupleUnderTest() {
    Run run = run("less-than", "ac3");
    assertThat(Focus.of(run.network(), Recordings.of(run).at(2).board().step()))
        .isEqualTo(new Focus(0, 0, 0, 0, List.of(0, 0), false));
    assertThat(Focus.of(run.network(), Recordings.of(run).at(3).board().step()))
        .isEqualTo(new Focus(0, 0, 0, 0, List.of(0, 1), true));
  }

  @Test
  void aSlowRunIsExplainedAndOfferedBounds() {
    Slowness slowness = Slowness.of(run("long-cycle", "ac3"));
    assertThat(slowness.reason()).contains("x < y can take up to 10,000,000,000 checks");
    assertThat(slowness.remedies()).map(Remedy::flag).containsExactly("--algorithm bounds");
  }

  private static List<String> story(Run run, Predicate<Step> wanted) {
    List<String> story = new ArrayList<>();
    Narrator narrator = new Narrator(run);
    Recordings.play(
        run,
        board -> {
          if (wanted.test(board.step())) {
            story.add(narrator.tell(board).toString());
          }
        });
    return story;
  }
}
