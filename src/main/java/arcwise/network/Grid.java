package arcwise.network;

import java.util.List;
import java.util.function.Consumer;

/** All the tuples of declared values for some places of a constraint's scope. */
public final class Grid {
  private final int arity;
  private final List<Integer> positions;
  private final List<Domain> domains;

  public Grid(Network network, Constraint constraint, List<Integer> positions) {
    arity = constraint.arity();
    this.positions = positions;
    domains = positions.stream().map(i -> network.domain(constraint.variable(i))).toList();
  }

  /** How many tuples there are, or {@code Integer.MAX_VALUE} if there are more. */
  public int size() {
    long size = 1;
    for (Domain domain : domains) {
      size = Math.min(size * domain.size(), Integer.MAX_VALUE);
    }
    return (int) size;
  }

  /** Hands over codes for the whole scope, the last place changing fastest, in one array. */
  public void forEach(Consumer<long[]> action) {
    long[] codes = new long[arity];
    int size = size();
    for (int number = 0; number < size; number++) {
      int rest = number;
      for (int i = domains.size() - 1; i >= 0; i--) {
        codes[positions.get(i)] = domains.get(i).code(rest % domains.get(i).size());
        rest /= domains.get(i).size();
      }
      action.accept(codes);
    }
  }
}
