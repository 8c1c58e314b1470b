package arcwise.step;

/** The steps of the fast engine, which reports only the revisions that remove something. */
@SuppressWarnings("ArrayRecordComponent") // steps are never compared
public sealed interface EngineStep extends Step.Family {
  record Filter(int arc) implements EngineStep, Opening, OnArc {}

  record Filtered(int arc) implements EngineStep, Removal, Closing, OnArc {}

  /** The run ends with some constraints that the budget did not let it make arc consistent. */
  record TooWide(int[] constraints) implements EngineStep, End {
    @Override
    public Outcome outcome() {
      return Outcome.OPEN;
    }
  }
}
