package arcwise.practise;

import arcwise.step.Outcome;
import arcwise.step.Step;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** What has arc consistency shown? An option is an outcome's place in {@link #OUTCOMES}. */
record OutcomeQuestion(Telling tell, Step.End end, Scene scene) implements Question {
  private static final List<Outcome> OUTCOMES =
      List.of(Outcome.WIPEOUT, Outcome.SOLVED, Outcome.OPEN);

  @Override
  public Form form() {
    return Form.ONE;
  }

  @Override
  public String prompt() {
    return "The algorithm stops here. What is the outcome?";
  }

  @Override
  public String help() {
    return "Say what the domains prove.";
  }

  @Override
  public List<Row> rows() {
    return List.of(
        new Row(
            "",
            List.of(
                new Option(0, "Wipe-out", "There is no solution.", ""),
                new Option(1, "Solved", "There is exactly one solution.", ""),
                new Option(2, "Open", "Only search can tell.", ""))));
  }

  @Override
  public BitSet answer() {
    return Question.ids(IntStream.of(OUTCOMES.indexOf(end.outcome())));
  }

  @Override
  public List<Mistake> mark(BitSet given) {
    if (given.equals(answer())) {
      return List.of();
    }
    return List.of(
        given.cardinality() == 1
            ? new Mistake(Slip.WRONG_OUTCOME, given.nextSetBit(0), evidence())
            : new Mistake(Slip.BLANK, -1, "Choose one outcome."));
  }

  private String evidence() {
    if (end instanceof Step.WipedOut wipe) {
      return "%s has no value left, so there is no solution."
          .formatted(tell.network.name(wipe.variable()));
    }
    int[] all = IntStream.range(0, scene.domains().size()).toArray();
    if (end.outcome() == Outcome.SOLVED) {
      int[] values = scene.domains().stream().mapToInt(left -> left.nextSetBit(0)).toArray();
      return "One value each is left, and %s satisfies every constraint."
          .formatted(tell.assignments(all, values));
    }
    int[] undecided =
        IntStream.of(all).filter(x -> scene.domains().get(x).cardinality() > 1).limit(1).toArray();
    return "No domain is empty, and %s leaves a choice: there may be many solutions, one or none."
        .formatted(tell.domains(undecided, scene));
  }

  String conclusion() {
    return rows().get(0).options().get(answer().nextSetBit(0)).label() + ". " + evidence();
  }

  @Override
  public List<String> hints() {
    return List.of("Is any domain empty? If not, does any have more than one value?");
  }

  @Override
  public String result(BitSet given) {
    return conclusion();
  }
}
