package arcwise.practise;

import arcwise.network.Network;
import arcwise.step.PathStep;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The relations R(i,j) of path consistency at one moment of a run. */
final class PairTable {
  private final Telling tell;
  private final List<BitSet> domains;
  private final Set<List<Integer>> dropped; // i, j, a, b with i < j

  PairTable(Telling tell, List<BitSet> domains, Set<List<Integer>> dropped) {
    this.tell = tell;
    this.domains = domains;
    this.dropped = dropped;
  }

  PairTable without(List<PathStep.Dropped> steps) {
    Set<List<Integer>> all = new HashSet<>(dropped);
    steps.forEach(step -> all.add(List.of(step.i(), step.j(), step.a(), step.b())));
    return new PairTable(tell, domains, all);
  }

  IntStream values(int x) {
    return domains.get(x).stream();
  }

  boolean has(int x, int y, int a, int b) {
    return isWritten(x, y, a, b)
        && !dropped.contains(x < y ? List.of(x, y, a, b) : List.of(y, x, b, a));
  }

  private boolean isWritten(int x, int y, int a, int b) {
    int[] values = tell.unassigned();
    values[x] = a;
    values[y] = b;
    return tell.broken(values) < 0;
  }

  String name(int x, int y) {
    return "R(%s, %s)".formatted(tell.network.name(x), tell.network.name(y));
  }

  /** A row for each value of {@code x}, and a column for each value of {@code y}. */
  Grid grid(int x, int y) {
    Network network = tell.network;
    List<Grid.Row> rows = new ArrayList<>();
    for (int a : values(x).toArray()) {
      rows.add(
          new Grid.Row(
              network.domain(x).text(a), values(y).mapToObj(b -> cell(x, y, a, b)).toList()));
    }
    return new Grid(
        name(x, y),
        network.name(x) + " \\ " + network.name(y),
        values(y).mapToObj(network.domain(y)::text).toList(),
        rows,
        false);
  }

  private String cell(int x, int y, int a, int b) {
    return has(x, y, a, b) ? Grid.PAIR : isWritten(x, y, a, b) ? Grid.DROPPED : "";
  }
}
