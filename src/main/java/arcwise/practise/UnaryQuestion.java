package arcwise.practise;

import arcwise.step.Step;
import java.util.BitSet;
import java.util.List;

/** Which values break a unary constraint? An option is a value's index. */
record UnaryQuestion(Telling tell, Trace.Unit unit, int c) implements Question {
  private int x() {
    return tell.network.constraint(c).variable(0);
  }

  @Override
  public Form form() {
    return Form.STRIKE;
  }

  @Override
  public String prompt() {
    return "Apply %s. Which values go?".formatted(tell.words.constraint(c));
  }

  @Override
  public String help() {
    return "Unary constraints come first. They have no arc, and are applied once.";
  }

  @Override
  public List<Row> rows() {
    return List.of(RemovalQuestion.valuesLeft(tell.network, unit.before(), x(), 0));
  }

  @Override
  public Scene scene() {
    return unit.before().lighting(c, x());
  }

  @Override
  public BitSet answer() {
    return Question.ids(unit.all(Step.UnaryRemoval.class).stream().mapToInt(step -> step.value()));
  }

  @Override
  public List<Mistake> mark(BitSet given) {
    return Question.differences(
        given,
        answer(),
        a ->
            new Mistake(
                given.get(a) ? Slip.REMOVED_SUPPORTED : Slip.MISSED_VALUE,
                a,
                (given.get(a) ? "%s satisfies %s, so it stays." : "%s breaks %s, so it goes.")
                    .formatted(tell.words.assignment(x(), a), tell.words.constraint(c))));
  }

  @Override
  public List<String> hints() {
    return List.of(
        "Put each value of %s into %s, and strike those that make it false."
            .formatted(tell.network.name(x()), tell.words.constraint(c)),
        RemovalQuestion.howMany(answer()));
  }

  @Override
  public String result(BitSet given) {
    return given.isEmpty()
        ? "Every value satisfies %s.".formatted(tell.words.constraint(c))
        : "%s loses %s.".formatted(tell.network.name(x()), tell.words.list(x(), given));
  }

  @Override
  public List<String> line(BitSet given) {
    return List.of(tell.words.label(c), tell.removal(x(), given), "");
  }
}
