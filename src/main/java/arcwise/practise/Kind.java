package arcwise.practise;

import arcwise.propagation.Ac2001;
import arcwise.propagation.Ac3;
import arcwise.propagation.Ac4;
import arcwise.propagation.Ac6;
import arcwise.propagation.Algorithm;
import arcwise.propagation.path.Pc1;

/** What a student is asked to do. */
public enum Kind {
  AC3(
      "Be AC-3",
      Ac3.ALGORITHM,
      "Pick any waiting arc, remove the values with no support, and say which arcs return."),
  AC4(
      "AC-4’s counters",
      Ac4.ALGORITHM,
      "Count every value’s supports once, then count down as values go."),
  AC6(
      "AC-6’s supports",
      Ac6.ALGORITHM,
      "Give each value its first support, and search on when that one goes."),
  AC2001(
      "AC-2001’s Last",
      Ac2001.ALGORITHM,
      "Follow the queue, and keep each value’s last support up to date."),
  REVISE3(
      "Strike pairs in REVISE-3",
      Pc1.ALGORITHM,
      "Find the pairs of a relation that no value of a third variable fits."),
  WITNESS(
      "Find a witness",
      Ac3.ALGORITHM,
      "Show that a network is not i-consistent, by an assignment that cannot be extended.");

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // an algorithm's description never changes
  private final Algorithm algorithm;

  private final String summary;

  Kind(String title, Algorithm algorithm, String summary) {
    this.title = title;
    this.algorithm = algorithm;
    this.summary = summary;
  }

  public String title() {
    return title;
  }

  /** The algorithm that the workbench opens such an exercise with. */
  public Algorithm algorithm() {
    return algorithm;
  }

  public String summary() {
    return summary;
  }

  /** Whether the work is done arc by arc, so that a picture shows the arcs' states. */
  public boolean hasArcs() {
    return this != REVISE3 && this != WITNESS;
  }
}
