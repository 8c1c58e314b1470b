package arcwise.engine;

import arcwise.network.Constraint;
import arcwise.network.Network;
import arcwise.network.Tuples;
import arcwise.testing.BruteForce;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Brute force from any domains, and not just the declared ones. */
final class Oracle {
  private Oracle() {}

  static List<BitSet> copy(List<BitSet> domains) {
    return domains.stream().map(domain -> (BitSet) domain.clone()).toList();
  }

  static Optional<List<BitSet>> arcFixpoint(Network network, List<BitSet> start) {
    List<BitSet> domains = copy(start);
    for (List<BitSet> before = List.of(); !domains.equals(before); ) {
      before = copy(domains);
      for (Constraint c : network.constraints()) {
        if (c.arity() == 0 ? !c.allows(new long[0]) : !project(network, c, domains)) {
          return Optional.empty();
        }
      }
    }
    return BruteForce.isWipedOut(domains) ? Optional.empty() : Optional.of(domains);
  }

  private static boolean project(Network network, Constraint c, List<BitSet> domains) {
    List<BitSet> used = IntStream.range(0, c.arity()).mapToObj(i -> new BitSet()).toList();
    new Tuples(network, c, (i, a) -> domains.get(c.variable(i)).nextSetBit(a))
        .forEachAllowed(
            Long.MAX_VALUE,
            tuple -> {
              for (int i = 0; i < tuple.length; i++) {
                used.get(i).set(tuple[i]);
              }
            });
    IntStream.range(0, c.arity()).forEach(i -> domains.get(c.variable(i)).and(used.get(i)));
    return !used.get(0).isEmpty();
  }

  static List<List<Integer>> solutions(Network network, List<BitSet> domains) {
    List<List<Integer>> solutions = new ArrayList<>();
    extend(network, domains, new ArrayList<>(), solutions);
    return solutions;
  }

  private static void extend(
      Network network, List<BitSet> domains, List<Integer> values, List<List<Integer>> solutions) {
    if (values.size() == domains.size()) {
      if (network.constraints().stream().allMatch(c -> allows(network, c, values))) {
        solutions.add(List.copyOf(values));
      }
      return;
    }
    for (int a : domains.get(values.size()).stream().toArray()) {
      values.add(a);
      extend(network, domains, values, solutions);
      values.remove(values.size() - 1);
    }
  }

  static boolean allows(Network network, Constraint c, List<Integer> values) {
    long[] codes = new long[c.arity()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = network.domain(c.variable(i)).code(values.get(c.variable(i)));
    }
    return c.allows(codes);
  }
}
