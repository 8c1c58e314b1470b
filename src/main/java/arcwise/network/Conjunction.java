package arcwise.network;

import java.util.List;
import java.util.stream.IntStream;

/** Several constraints on the same variables, taken as one. */
public final class Conjunction implements Relation {
  private final List<Constraint> parts;
  private final int[][] positions; // per part: where each of its variables is in the first's scope

  Conjunction(List<Constraint> parts) {
    this.parts = List.copyOf(parts);
    Constraint first = parts.get(0);
    positions =
        parts.stream()
            .map(part -> IntStream.of(part.scope()).map(first::positionOf).toArray())
            .toArray(int[][]::new);
  }

  public List<Constraint> parts() {
    return parts;
  }

  @Override
  public boolean allows(long[] tuple) {
    long[] reordered = new long[tuple.length];
    for (int part = 0; part < positions.length; part++) {
      for (int i = 0; i < tuple.length; i++) {
        reordered[i] = tuple[positions[part][i]];
      }
      if (!parts.get(part).allows(reordered)) {
        return false;
      }
    }
    return true;
  }
}
