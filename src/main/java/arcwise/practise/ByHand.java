package arcwise.practise;

import arcwise.network.AllDifferent;
import arcwise.network.Constraint;
import arcwise.network.Network;
import arcwise.teaching.Wording;
import java.util.stream.IntStream;

/** How much a person can be asked to work through. */
final class ByHand {
  static final int STEPS = 50_000;
  static final int UNITS = 120;

  private static final int VARIABLES = 12;
  private static final int VALUES = 16;
  private static final int CONSTRAINTS = 24;
  private static final int ARCS = 48;
  private static final int TUPLES = 10_000;

  private ByHand() {}

  /** Throws {@link Unfit} unless a network is small enough, and has something to work on. */
  static void require(Network network) {
    within("it has", network.variables().size(), "variable", VARIABLES);
    for (int x = 0; x < network.variables().size(); x++) {
      within(network.name(x) + " has", network.domain(x).size(), "value", VALUES);
    }
    within("it has", network.constraints().size(), "constraint", CONSTRAINTS);
    within("it has", network.arcCount(), "arc", ARCS);
    if (network.constraints().isEmpty()) {
      throw new Unfit("This network has no constraint, so there is nothing to work out. Add one.");
    }
    Wording words = new Wording(network);
    for (int c = 0; c < network.constraints().size(); c++) {
      Constraint constraint = network.constraint(c);
      if (constraint.arity() == 0 && !constraint.allows(new long[0])) {
        throw new Unfit(
            "%s is false whatever the values are, so there is nothing to work out."
                .formatted(words.constraint(c)));
      }
      if (!(constraint.relation() instanceof AllDifferent)) {
        within(words.constraint(c) + " has", tuples(network, constraint), "tuple", TUPLES);
      }
    }
  }

  static long tuples(Network network, Constraint constraint) {
    return IntStream.of(constraint.scope())
        .mapToLong(x -> network.domain(x).size())
        .reduce(1, (product, size) -> product * size);
  }

  static void within(String subject, long count, String noun, int limit) {
    if (count > limit) {
      throw Unfit.tooBig("%s %s".formatted(subject, Wording.count(count, noun)), limit);
    }
  }
}
