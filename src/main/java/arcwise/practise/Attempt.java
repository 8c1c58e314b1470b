package arcwise.practise;

import arcwise.propagation.Setup;
import arcwise.propagation.kit.SetupException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A student's work on an exercise so far: their moves, replayed and marked. */
public final class Attempt {
  /** A line of work, and whether it was done with no mistake and no answer shown. */
  public record Line(List<String> cells, boolean clean) {}

  private final Exercise exercise;
  private final List<Move> moves;
  private final List<Integer> picks;
  private final Script script;
  private final List<Line> lines = new ArrayList<>();
  private final Map<Slip, List<String>> slips = new EnumMap<>(Slip.class);
  private final Set<Mistake> madeHere = new HashSet<>();
  private int at; // the question being asked
  private int undoTo = -1; // how many moves there were as the previous question was asked
  private int askedAt;
  private BitSet chosen = new BitSet();
  private List<Mistake> mistakes = List.of();
  private String result = "";

  private boolean cleanLine = true;
  private int hintsHere;
  private int hintsUsed;
  private int shown;
  private int marked;
  private int rightFirstTime;

  /**
   * Replays moves.
   *
   * @throws Unfit if the network makes no such exercise
   * @throws LinkException if a move could not have been made
   */
  public Attempt(Exercise exercise, List<Move> moves) {
    this.exercise = exercise;
    this.moves = moves;
    picks = moves.stream().filter(move -> move.type() == Move.Type.PICK).map(this::arcOf).toList();
    try {
      script = exercise.script(picks);
    } catch (SetupException notWaiting) {
      throw Move.damaged();
    }
    ask();
    for (int i = 0; i < moves.size(); i++) {
      play(moves.get(i), i + 1);
    }
  }

  private int arcOf(Move pick) {
    BitSet options = pick.options();
    if (options.cardinality() != 1 || options.length() > exercise.network().arcCount()) {
      throw Move.damaged();
    }
    return options.nextSetBit(0);
  }

  private void play(Move move, int played) {
    Question question = question().orElseThrow(Move::damaged);
    BitSet strangers = (BitSet) move.options().clone();
    strangers.andNot(question.options());
    boolean picking = question.form() == Question.Form.PICK;
    if (!strangers.isEmpty()
        || (move.type() != Move.Type.HINT && picking != (move.type() == Move.Type.PICK))) {
      throw Move.damaged();
    }
    chosen = move.options();
    result = "";
    boolean wasShown = move.type() == Move.Type.SHOW;
    if (move.type() == Move.Type.HINT) {
      hintsUsed += hintsHere < question.hints().size() ? 1 : 0;
      hintsHere++;
      return;
    }
    BitSet given = wasShown ? question.answer() : move.options();
    mistakes = question.mark(given);
    for (Mistake mistake : mistakes) {
      if (mistake.slip() != Slip.BLANK && madeHere.add(mistake)) { // left in, it counts once
        slips.computeIfAbsent(mistake.slip(), slip -> new ArrayList<>()).add(mistake.evidence());
      }
    }
    if (mistakes.isEmpty()) {
      score(picking, wasShown);
      result = question.result(given);
      pass(question, given);
      undoTo = askedAt;
      askedAt = played;
      ask();
    }
  }

  private void score(boolean picking, boolean wasShown) {
    boolean clean = madeHere.isEmpty() && !wasShown;
    cleanLine &= clean;
    shown += wasShown ? 1 : 0;
    marked += picking ? 0 : 1;
    rightFirstTime += clean && !picking ? 1 : 0;
  }

  private void pass(Question question, BitSet given) {
    List<String> cells = question.line(given);
    if (!cells.isEmpty()) {
      lines.add(new Line(cells, cleanLine));
      cleanLine = true;
    }
    at++;
  }

  /** Goes on to the next question that leaves something to decide. */
  private void ask() {
    while (question().filter(next -> next.rows().isEmpty()).isPresent()) {
      pass(script.questions().get(at), new BitSet());
    }
    madeHere.clear();
    hintsHere = 0;
    chosen = question().map(Question::preset).orElseGet(BitSet::new);
  }

  public Exercise exercise() {
    return exercise;
  }

  public List<Move> moves() {
    return moves;
  }

  /** The question to answer now, unless the exercise is done. */
  public Optional<Question> question() {
    return script.questions().stream().skip(at).findFirst();
  }

  public Scene scene() {
    return question().map(Question::scene).orElse(script.end());
  }

  /** The moves up to the previous question, if there is one. */
  public Optional<List<Move>> undone() {
    return undoTo < 0 ? Optional.empty() : Optional.of(moves.subList(0, undoTo));
  }

  /** The options that stand marked. */
  public BitSet chosen() {
    return chosen;
  }

  /** What is wrong with the latest answer to this question. */
  public List<Mistake> mistakes() {
    return mistakes;
  }

  /** Whether the latest answer was wrong about an option. */
  public boolean isFaulted(int option) {
    return mistakes.stream().anyMatch(mistake -> mistake.option() == option);
  }

  /** The parts of the picture that the evidence points to. */
  public List<String> evidence() {
    return mistakes.stream().flatMap(mistake -> mistake.spots().stream()).toList();
  }

  /** What the latest move did, if it settled a question; else empty. */
  public String result() {
    return result;
  }

  public boolean wasShown() {
    return latestIs(Move.Type.SHOW);
  }

  public boolean justHinted() {
    return latestIs(Move.Type.HINT);
  }

  private boolean latestIs(Move.Type type) {
    return !moves.isEmpty() && moves.get(moves.size() - 1).type() == type;
  }

  /** The hints given for this question. */
  public List<String> hints() {
    return question().stream().flatMap(asked -> asked.hints().stream()).limit(hintsHere).toList();
  }

  public List<Line> lines() {
    return lines;
  }

  /** The run in the student's own order. */
  public Setup setup() {
    return exercise.run(picks).setup();
  }

  public Summary summary() {
    return new Summary(script.conclusion(), marked, rightFirstTime, hintsUsed, shown, slips);
  }
}
