package arcwise.room.poll;

import arcwise.replay.Board;
import arcwise.replay.Cursor;
import arcwise.replay.Delta;
import arcwise.replay.Recording;
import arcwise.replay.Row;
import arcwise.step.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What is still to come of the unit of work that is under way at a step, or else of the next one.
 *
 * @param begun whether it is under way
 * @param steps those after the step in question, to the one that ends the unit
 * @param everyStep false if the recording has left some of them out
 * @param after the board at its end
 */
record Unit(Step opening, boolean begun, List<Step> steps, boolean everyStep, Board after) {
  /** How far ahead a question may look. */
  static final int MOST_STEPS = 200_000;

  /** Empty if a choice comes first, since the room could not see the domains that it leads to. */
  static Optional<Unit> after(Recording recording, long step) {
    Cursor cursor = recording.at(step);
    Board board = cursor.board();
    Row row = board.lastRow();
    boolean begun = row != null && !row.closed() && isPlain(row.opening());
    Step opening = begun && row != null ? row.opening() : null;
    List<Step> steps = new ArrayList<>();
    while (steps.size() < MOST_STEPS && cursor.advance()) {
      Step next = board.step();
      steps.add(next);
      if (opening == null) {
        if (Verdicts.isTrial(next) || cursor.deltas().stream().anyMatch(Unit::changesDomain)) {
          break;
        }
        opening = isPlain(next) ? next : null;
      } else if (next instanceof Step.Closing || next instanceof Step.End) {
        boolean everyStep = board.number() - step == steps.size();
        return Optional.of(new Unit(opening, begun, steps, everyStep, board));
      } else if (next instanceof Step.Opening) {
        break;
      }
    }
    return Optional.empty();
  }

  private static boolean isPlain(Step step) {
    return step instanceof Step.Opening && !(step instanceof Step.Heading);
  }

  private static boolean changesDomain(Delta delta) {
    return delta instanceof Delta.Removed
        || delta instanceof Delta.Excluded
        || delta instanceof Delta.Restored;
  }

  /** {@code Next: revise ⟨x, x < y⟩.} */
  String context(String work) {
    return (begun ? "Now: " : "Next: ") + work + ".";
  }
}
