package arcwise.step;

/** The steps of the fast engine, which reports only the revisions that remove something. */
@SuppressWarnings("ArrayRecordComponent") // steps are never compared
public sealed interface EngineStep extends Step.Family {
  record Filter(int arc) implements EngineStep, Opening, OnArc {}

  /** Its value is the first of those that have gone. */
  record Filtered(int arc, int value) implements EngineStep, Removal, Closing, OnArc, OnValue {}

  /** The run ends with some constraints that the budget did not let it make arc consistent. */
  record TooWide(int[] constraints) implements EngineStep, End {
    @Override
    public Outcome outcome() {
      return Outcome.OPEN;
    }
  }
}
