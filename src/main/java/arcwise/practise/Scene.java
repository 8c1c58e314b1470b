package arcwise.practise;

import arcwise.network.Network;
import arcwise.step.ArcState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How things stand while a question is asked.
 *
 * @param lit the variables in question
 * @param constraint the one in question, or -1
 * @param waiting what is in the queue or the list of removed values, in order
 */
public record Scene(
    List<BitSet> domains,
    List<ArcState> arcs,
    List<Integer> lit,
    int constraint,
    List<String> waiting,
    List<Grid> tables) {
  public static Scene of(List<BitSet> domains, List<ArcState> arcs) {
    return new Scene(domains, arcs, List.of(), -1, List.of(), List.of());
  }

  /** The network as written, with no arc in any state. */
  public static Scene untouched(Network network) {
    List<BitSet> domains = new ArrayList<>();
    for (int x = 0; x < network.variables().size(); x++) {
      domains.add(Question.ids(IntStream.range(0, network.domain(x).size())));
    }
    return of(domains, Collections.nCopies(network.arcCount(), ArcState.IDLE));
  }

  Scene lighting(int c, Integer... variables) {
    return new Scene(domains, arcs, List.of(variables), c, waiting, tables);
  }

  Scene showing(List<String> queue, List<Grid> grids) {
    return new Scene(domains, arcs, lit, constraint, List.copyOf(queue), grids);
  }

  /** The name of a value in the picture. */
  public static String valueSpot(int x, int a) {
    return "v" + x + "-" + a;
  }

  /** The name of an arc in the picture. */
  public static String arcSpot(int arc) {
    return "a" + arc;
  }
}
