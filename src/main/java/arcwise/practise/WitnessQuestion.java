package arcwise.practise;

import static java.util.stream.Collectors.joining;

import arcwise.inspector.Consistency;
import arcwise.inspector.Effort;
import arcwise.inspector.Value;
import arcwise.inspector.Witness;
import arcwise.network.Network;
import arcwise.replay.Standing;
import arcwise.teaching.Wording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Which consistent assignment of {@code level} − 1 variables cannot be extended? Any will do. */
record WitnessQuestion(Telling tell, int level, Witness model) implements Question {
  private static final int MOST_ASKED = 2;
  private static final long MOST_TRIES = 2_000_000;
  private static final int ROW = 20; // an option is a variable times this, plus a value's index
  private static final int LEFT_OUT = ROW - 2;
  private static final int STUCK = ROW - 1;

  /** Asks about the lowest levels from 2 that the network fails. */
  static Script script(Network network) {
    Telling tell = new Telling(network);
    Scene scene = Scene.untouched(network);
    Consistency consistency =
        new Consistency(new Standing(network, scene.domains()), Effort.upTo(MOST_TRIES));
    List<Question> questions = new ArrayList<>();
    List<String> failed = new ArrayList<>();
    try {
      for (int level = 2; level <= scene.domains().size() && failed.size() < MOST_ASKED; level++) {
        Witness found = consistency.level(level).witness();
        if (found != null) {
          questions.add(new WitnessQuestion(tell, level, found));
          failed.add(level + "-consistent");
        }
      }
    } catch (Effort.Spent tooLong) {
      if (questions.isEmpty()) {
        throw Unfit.tooBig("finding a witness takes too many tries", (int) MOST_TRIES);
      }
    }
    if (questions.isEmpty()) {
      throw new Unfit("This network is i-consistent for every i from 2, so there is no witness.");
    }
    return new Script(
        questions,
        "Show that this network is not i-consistent, for each i below. Give values to i − 1"
            + " variables that break no constraint among them, and name one more variable for"
            + " which every value then breaks a constraint.",
        List.of("Property", "A witness (any true one is right)", "Why each value fails"),
        List.of(),
        scene,
        "The network is not " + String.join(", nor ", failed) + ".");
  }

  @Override
  public Form form() {
    return Form.FILL;
  }

  @Override
  public String prompt() {
    return "Show that this network is not %d-consistent.".formatted(level);
  }

  @Override
  public String help() {
    return "Assign %s, breaking no constraint, and mark one more as stuck: none of its values fits."
        .formatted(Wording.count(level - 1, "variable"));
  }

  private IntStream variables() {
    return IntStream.range(0, tell.network.variables().size());
  }

  @Override
  public List<Row> rows() {
    return variables().mapToObj(this::row).toList();
  }

  private Row row(int x) {
    Row values = RemovalQuestion.valuesLeft(tell.network, scene(), x, x * ROW);
    List<Option> options = new ArrayList<>(List.of(new Option(x * ROW + LEFT_OUT, "free")));
    options.addAll(values.options());
    options.add(new Option(x * ROW + STUCK, "stuck", "", "x" + x));
    return new Row(values.label(), options);
  }

  @Override
  public Scene scene() {
    return Scene.untouched(tell.network);
  }

  @Override
  public BitSet preset() {
    return Question.ids(variables().map(x -> x * ROW + LEFT_OUT));
  }

  @Override
  public BitSet answer() {
    int[] places = variables().map(x -> LEFT_OUT).toArray();
    model.values().forEach(value -> places[value.variable()] = value.index());
    places[model.variables().get(0)] = STUCK;
    return Question.ids(variables().map(x -> x * ROW + places[x]));
  }

  private int[] values(BitSet given) {
    int[] values = tell.unassigned();
    given.stream().filter(id -> id % ROW < LEFT_OUT).forEach(id -> values[id / ROW] = id % ROW);
    return values;
  }

  private int[] stuck(BitSet given) {
    return variables().filter(x -> given.get(x * ROW + STUCK)).toArray();
  }

  private String assignment(int[] values, IntStream among) {
    int[] assigned = among.filter(x -> values[x] >= 0).toArray();
    return tell.assignments(assigned, IntStream.of(assigned).map(x -> values[x]).toArray());
  }

  @Override
  public List<Mistake> mark(BitSet given) {
    int[] values = values(given);
    int[] stuck = stuck(given);
    if (stuck.length != 1 || values[stuck[0]] >= 0) {
      return List.of(new Mistake(Slip.BLANK, -1, "Mark exactly one variable as stuck."));
    }
    long assigned = IntStream.of(values).filter(a -> a >= 0).count();
    if (assigned != level - 1) {
      return only(
          Slip.WRONG_SIZE,
          "%d-consistency is about assignments of %s, and yours has %d."
              .formatted(level, Wording.count(level - 1, "variable"), assigned));
    }
    int c = tell.broken(values);
    if (c >= 0) {
      return only(
          Slip.INCONSISTENT,
          "With %s, %s is broken already."
              .formatted(
                  assignment(values, IntStream.of(tell.network.constraint(c).scope())),
                  tell.words.constraint(c)));
    }
    int y = stuck[0];
    int b = blame(values, y).indexOf(-1);
    if (b < 0) {
      return List.of();
    }
    String evidence =
        "With %s, %s breaks no constraint among them."
            .formatted(assignment(values, variables()), tell.words.assignment(y, b));
    return List.of(
        new Mistake(Slip.EXTENDS, y * ROW + STUCK, evidence, List.of(Scene.valueSpot(y, b))));
  }

  private static List<Mistake> only(Slip slip, String evidence) {
    return List.of(new Mistake(slip, -1, evidence));
  }

  /** For each value of {@code y}, the first constraint that it breaks, or -1. */
  private List<Integer> blame(int[] values, int y) {
    int[] extended = values.clone();
    List<Integer> blamed = new ArrayList<>();
    for (extended[y] = 0; extended[y] < tell.network.domain(y).size(); extended[y]++) {
      blamed.add(tell.broken(extended));
    }
    return blamed;
  }

  /** The share of the consistent assignments and further variables that are witnesses. */
  double ease() {
    long[] tally = new long[2];
    tally(tell.unassigned(), 0, level - 1, tally);
    return (double) tally[1] / tally[0];
  }

  private void tally(int[] values, int from, int toAssign, long[] tally) {
    if (toAssign == 0) {
      for (int y : variables().filter(x -> values[x] < 0).toArray()) {
        tally[0]++;
        tally[1] += blame(values, y).contains(-1) ? 0 : 1;
      }
      return;
    }
    for (int x = from; x < values.length; x++) {
      for (values[x] = 0; values[x] < tell.network.domain(x).size(); values[x]++) {
        if (tell.broken(values) < 0) {
          tally(values, x + 1, toAssign - 1, tally);
        }
      }
      values[x] = -1;
    }
  }

  @Override
  public List<String> hints() {
    String stuck = tell.network.name(model.variables().get(0));
    int[] assigned = model.values().stream().mapToInt(Value::variable).toArray();
    return List.of(
        "Choose the stuck variable first. Then assign its neighbours so that, between them, they"
            + " rule out all its values.",
        "There is a witness in which %s is stuck.".formatted(stuck),
        "Try values of %s against %s.".formatted(tell.words.variables(assigned), stuck));
  }

  @Override
  public String result(BitSet given) {
    List<String> line = line(given);
    return line.get(1) + ": " + line.get(2) + ".";
  }

  @Override
  public List<String> line(BitSet given) {
    int[] values = values(given);
    int y = stuck(given)[0];
    List<Integer> blamed = blame(values, y);
    String why =
        IntStream.range(0, blamed.size())
            .mapToObj(
                b ->
                    tell.words.assignment(y, b) + " breaks " + tell.words.constraint(blamed.get(b)))
            .collect(joining("; "));
    return List.of(
        level + "-consistency",
        "With %s, nothing is left for %s"
            .formatted(assignment(values, variables()), tell.network.name(y)),
        why.isEmpty() ? "it has no values" : why);
  }
}
