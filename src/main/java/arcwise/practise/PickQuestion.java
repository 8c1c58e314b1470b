package arcwise.practise;

import arcwise.step.ArcState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Which waiting arc comes next? Every choice is right. */
record PickQuestion(Telling tell, Trace.Unit unit) implements Question {
  @Override
  public Form form() {
    return Form.PICK;
  }

  @Override
  public String prompt() {
    return "Pick a waiting arc to revise.";
  }

  @Override
  public String help() {
    return "Any order is right. The one that has waited longest is first.";
  }

  @Override
  public List<Row> rows() {
    return List.of(
        new Row(
            "",
            unit.queue().stream()
                .map(arc -> new Option(arc, tell.words.arc(arc), "", Scene.arcSpot(arc)))
                .toList()));
  }

  @Override
  public Scene scene() {
    List<ArcState> arcs = new ArrayList<>(unit.before().arcs());
    arcs.set(unit.arc(), ArcState.WAITING);
    return Scene.of(unit.before().domains(), arcs);
  }

  @Override
  public BitSet answer() {
    return Question.ids(IntStream.of(unit.arc()));
  }

  @Override
  public List<Mistake> mark(BitSet given) {
    return List.of();
  }

  @Override
  public List<String> hints() {
    return List.of(
        "The order changes the amount of work, but never the outcome. Arcs that rely on a small"
            + " domain tend to remove most.");
  }

  @Override
  public String result(BitSet given) {
    return "";
  }
}
