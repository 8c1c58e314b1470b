package arcwise.replay;

import arcwise.network.Limits;
import arcwise.propagation.Run;
import arcwise.propagation.kit.SetupException;
import arcwise.step.Change;
import arcwise.step.Counts;
import arcwise.step.Observer;
import arcwise.step.Panel;
import arcwise.step.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Goes through a run once, on this thread. It records nothing, so no run is too long for it. */
public final class Walk {
  /** Stands for the last step, whatever its number. */
  public static final long END = Long.MAX_VALUE;

  private final Board board;
  private final List<Panel> panels = new ArrayList<>();
  private final List<Delta> deltas = new ArrayList<>();

  private Walk(Run run) {
    board = new Board(run.network());
  }

  /**
   * Shows a visitor every step up to {@code last}, and stays there.
   *
   * @throws SetupException if the run has no such step
   */
  public static Walk to(Run run, long last, Consumer<Walk> visitor) {
    Walk walk = new Walk(run);
    try {
      run.execute(walk.new Follower(last, visitor));
    } catch (Arrived there) {
      return walk;
    }
    if (last != END) {
      throw new SetupException(
          "There is no step %s: the run ends at step %s."
              .formatted(Limits.figure(last), Limits.figure(walk.board.number())));
    }
    return walk;
  }

  public Board board() {
    return board;
  }

  public List<Panel> panels() {
    return panels;
  }

  /** What the current step did to the board. */
  public List<Delta> deltas() {
    return deltas;
  }

  private static final class Arrived extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final class Follower implements Observer {
    private final long last;
    private final Consumer<Walk> visitor;
    private long number;

    Follower(long last, Consumer<Walk> visitor) {
      this.last = last;
      this.visitor = visitor;
    }

    @Override
    public void declare(Panel panel) {
      panels.add(panel);
    }

    @Override
    public void change(Change change) {
      deltas.add(board.apply(change));
    }

    @Override
    public void step(Step step, Counts counts) {
      board.advance(number, step, counts);
      visitor.accept(Walk.this);
      if (number++ == last) {
        throw new Arrived();
      }
      deltas.clear();
    }
  }
}
