package arcwise.practise;

import static java.util.stream.Collectors.joining;

import arcwise.export.ExerciseFigure;
import arcwise.format.Document;
import arcwise.network.Conjunction;
import arcwise.network.Constraint;
import arcwise.network.Network;
import arcwise.network.Table;
import arcwise.network.Tuples;
import arcwise.propagation.Ac3;
import arcwise.propagation.Algorithm;
import arcwise.propagation.Misfit;
import arcwise.propagation.Run;
import arcwise.propagation.Setup;
import arcwise.propagation.kit.QueueRules;
import arcwise.teaching.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** A network that is small enough to work by hand, and where it came from. */
public final class Subject {
  private static final int MOST_ROWS_LISTED = 60;

  private final String title;
  private final String text;
  private final Document document;
  private final Setup rewrites;
  private final Network network;
  private final Map<ExerciseFigure.Frame, ExerciseFigure> figures = new ConcurrentHashMap<>();

  /**
   * Takes a network's text and what it reads as.
   *
   * @throws Unfit if it is too big
   */
  public Subject(String title, String text, Document document, boolean pairs, boolean normalise) {
    this.title = title;
    this.text = text;
    this.document = document;
    rewrites = new Setup(Ac3.ALGORITHM, QueueRules.DEFAULT, pairs, normalise);
    network = rewrites.rewrite(document.network());
    ByHand.require(network);
  }

  public String title() {
    return title;
  }

  public String text() {
    return text;
  }

  /** The network after the rewrites. */
  public Network network() {
    return network;
  }

  Run run(Algorithm algorithm, QueueRules rules) {
    try {
      return new Run(
          document.network(), new Setup(algorithm, rules, rewrites.pairs(), rewrites.normalise()));
    } catch (Misfit misfit) {
      throw new Unfit(
          Wording.typeset(String.valueOf(misfit.getMessage())),
          misfit.remedies().stream().anyMatch(way -> way.setup().pairs() != rewrites.pairs()));
    }
  }

  public ExerciseFigure figure(ExerciseFigure.Frame frame) {
    return figures.computeIfAbsent(
        frame, key -> ExerciseFigure.of(network, document.presentation().variables(), key));
  }

  /** A constraint in full: its label, its text, and what a table allows. */
  public String definition(int c) {
    Constraint constraint = network.constraint(c);
    String label = constraint.name().equals(constraint.text()) ? "" : constraint.name() + ": ";
    return label + Wording.typeset(constraint.text()) + (isOpaque(constraint) ? rows(c) : "");
  }

  /** Whether its text is not enough to test a tuple by, as with a table or merged labels. */
  private boolean isOpaque(Constraint constraint) {
    return constraint.relation() instanceof Table
        || (constraint.relation() instanceof Conjunction
            && document.network().constraints().stream()
                .anyMatch(part -> isOpaque(part) || !part.name().equals(part.text())));
  }

  private String rows(int c) {
    Constraint constraint = network.constraint(c);
    Telling tell = new Telling(network);
    List<String> rows = new ArrayList<>();
    Tuples.declared(network, constraint)
        .forEachAllowed(ByHand.STEPS, tuple -> rows.add(tell.tuple(constraint.scope(), tuple)));
    String scope = IntStream.of(constraint.scope()).mapToObj(network::name).collect(joining(", "));
    return ", which allows (%s) = %s"
        .formatted(
            scope,
            rows.isEmpty() ? "nothing" : Wording.series(rows.size(), MOST_ROWS_LISTED, rows::get));
  }
}
