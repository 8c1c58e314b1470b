package arcwise.format.xcsp3;

import static java.util.stream.Collectors.joining;

import arcwise.network.Constraint;
import arcwise.network.Domain;
import arcwise.network.Network;
import arcwise.network.Variable;
import arcwise.network.Word;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * How values are written. XCSP3's symbols are plain words that never meet a number in a constraint;
 * in any other network the symbols are numbered, in dictionary order.
 */
final class Values {
  private final Map<String, Integer> ranks = new HashMap<>();
  private final boolean symbolic;

  Values(Network network, Ids ids) {
    List<String> symbols =
        network.variables().stream()
            .map(Variable::domain)
            .distinct()
            .flatMap(domain -> domain.symbols().stream())
            .distinct()
            .sorted(Word::alphabetically)
            .toList();
    symbols.forEach(symbol -> ranks.put(symbol, ranks.size()));
    symbolic =
        symbols.stream().allMatch(symbol -> Ids.isIdentifier(symbol) && !ids.isTaken(symbol))
            && network.constraints().stream().noneMatch(constraint -> isMixed(network, constraint));
  }

  private static boolean isMixed(Network network, Constraint constraint) {
    return IntStream.of(constraint.scope())
            .mapToObj(x -> network.domain(x).symbols().isEmpty())
            .distinct()
            .count()
        > 1;
  }

  /** Whether symbols are written as themselves. */
  boolean keepsSymbols() {
    return symbolic;
  }

  boolean isSymbolic(Domain domain) {
    return symbolic && !domain.symbols().isEmpty();
  }

  boolean has(String symbol) {
    return ranks.containsKey(symbol);
  }

  String symbol(String symbol) {
    return symbolic ? symbol : Objects.requireNonNull(ranks.get(symbol)).toString();
  }

  String of(Domain domain, long code) {
    return domain.symbols().isEmpty() ? Long.toString(code) : symbol(domain.text((int) code));
  }

  /** All of a domain. XCSP3 has no empty one, so that gets a value for a constraint to forbid. */
  String of(Domain domain) {
    if (isSymbolic(domain)) {
      return String.join(" ", domain.symbols());
    }
    List<Domain.Range> ranges =
        domain.symbols().isEmpty()
            ? domain.ranges()
            : Domain.merged(
                domain.symbols().stream()
                    .map(symbol -> Long.parseLong(symbol(symbol)))
                    .map(rank -> new Domain.Range(rank, rank))
                    .toList());
    return ranges.isEmpty() ? "0" : ranges.stream().map(Values::range).collect(joining(" "));
  }

  private static String range(Domain.Range range) {
    return range.low() == range.high()
        ? Long.toString(range.low())
        : range.low() + (range.low() + 1 == range.high() ? " " : "..") + range.high();
  }

  /** What a domain's numbers stand for; empty if they stand for themselves. */
  String key(Domain domain) {
    if (domain.kind() == Domain.Kind.BOOLEAN) {
      return "0 is false, 1 is true";
    }
    return symbolic
        ? ""
        : domain.symbols().stream()
            .map(word -> symbol(word) + " is " + word)
            .collect(joining(", "));
  }
}
