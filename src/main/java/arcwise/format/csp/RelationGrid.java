package arcwise.format.csp;

import arcwise.network.Constraint;
import arcwise.network.Domain;
import arcwise.network.Limits;
import arcwise.network.Network;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The tuples of some variables as cells to tick, with the last variable changing fastest. */
public final class RelationGrid {
  private static final int MOST_CELLS = 2_500;

  private final Network network;
  private final int[] scope;
  private final long count;

  public RelationGrid(Network network, List<Integer> scope) {
    this.network = network;
    this.scope = scope.stream().mapToInt(x -> x).toArray();
    count = tupleCount(scope.stream().map(network::domain).toList());
  }

  /** How many tuples some domains make, or some number past every limit. */
  static long tupleCount(List<Domain> domains) {
    return domains.stream()
        .mapToLong(Domain::size)
        .reduce(1, (product, size) -> Math.min(product * size, Integer.MAX_VALUE));
  }

  /** Why there are no cells to tick, if there are none. */
  public Optional<String> obstacle() {
    if (scope.length == 0 || count == 0) {
      return Optional.of("There are no values to tick.");
    }
    return count <= MOST_CELLS
        ? Optional.empty()
        : Optional.of("The matrix is over the limit of " + Limits.figure(MOST_CELLS) + " cells.");
  }

  /** Whether a constraint on these variables, in any order, allows each cell. */
  public List<Boolean> cells(Constraint constraint) {
    return IntStream.range(0, (int) count).mapToObj(cell -> allows(constraint, row(cell))).toList();
  }

  private boolean allows(Constraint constraint, int[] row) {
    long[] tuple = new long[scope.length];
    for (int i = 0; i < scope.length; i++) {
      tuple[constraint.positionOf(scope[i])] = network.domain(scope[i]).code(row[i]);
    }
    return constraint.allows(tuple);
  }

  /** A condition for the ticked cells: it lists them or the others, whichever are fewer. */
  public String condition(List<Boolean> cells) {
    if (obstacle().isPresent() || cells.size() != count) {
      throw new EditRefused(obstacle().orElse("These cells are not those of the variables."));
    }
    Writing writing = new Writing(network);
    BitSet listed = new BitSet();
    IntStream.range(0, cells.size()).filter(cells::get).forEach(listed::set);
    if (scope.length == 1) {
      return writing.name(scope[0]) + " in " + writing.set(scope[0], listed);
    }
    boolean allows = 2L * listed.cardinality() <= count;
    if (!allows) {
      listed.flip(0, cells.size());
    }
    if (listed.isEmpty()) {
      return "table (%s) %s (%s)"
          .formatted(
              String.join(", ", IntStream.of(scope).mapToObj(writing::name).toList()),
              allows ? "forbid" : "allow",
              String.join(", ", Collections.nCopies(scope.length, "*")));
    }
    return writing.table(scope, allows, listed.stream().mapToObj(this::row).toList());
  }

  private int[] row(int cell) {
    int[] row = new int[scope.length];
    for (int i = scope.length - 1, rest = cell; i >= 0; i--) {
      int size = network.domain(scope[i]).size();
      row[i] = rest % size;
      rest /= size;
    }
    return row;
  }
}
