package arcwise.format.csp;

import static java.util.stream.Collectors.joining;

import arcwise.network.Domain;
import arcwise.network.Network;
import arcwise.network.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the names, values, sets and tables of one network so that they are read back unchanged.
 */
public final class Writing {
  private static final int FEWEST_IN_A_SLICE = 3;

  private final Network network;
  private final Set<String> taken = new HashSet<>();
  private final Set<String> symbols = new HashSet<>();
  private final @Nullable ArrayName[] elements;
  private final Map<String, List<Integer>> arrays = new HashMap<>();
  private final @Nullable String[] names;

  public Writing(Network network) {
    this.network = network;
    elements = new ArrayName[network.variables().size()];
    names = new String[elements.length];
    Set<String> clashing = new HashSet<>(); // names that no array can have
    Map<String, Integer> dimensions = new HashMap<>();
    for (int x = 0; x < elements.length; x++) {
      taken.add(network.name(x).split("\\[", -1)[0]);
      ArrayName element = ArrayName.of(network.name(x));
      elements[x] = element;
      if (element == null) {
        clashing.add(network.name(x));
        continue;
      }
      arrays.computeIfAbsent(element.array(), first -> new ArrayList<>()).add(x);
      int expected = dimensions.computeIfAbsent(element.array(), first -> element.dimensions());
      if (expected != element.dimensions()) {
        clashing.add(element.array());
      }
    }
    clashing.forEach(name -> arrays.getOrDefault(name, List.of()).forEach(x -> elements[x] = null));
    network.variables().stream()
        .map(Variable::domain)
        .distinct()
        .forEach(domain -> symbols.addAll(domain.symbols()));
  }

  Network network() {
    return network;
  }

  /** Whether a word is a name or a value already. */
  public boolean uses(String word) {
    return taken.contains(word) || symbols.contains(word);
  }

  /** A variable as the element of an array, or null if it is none. */
  @Nullable ArrayName element(int x) {
    return elements[x];
  }

  int firstOf(String array) {
    return Objects.requireNonNull(arrays.get(array)).get(0);
  }

  int sizeOf(String array) {
    return Objects.requireNonNull(arrays.get(array)).size();
  }

  public String name(int x) {
    String name = names[x];
    if (name == null) {
      String whole = network.name(x);
      ArrayName element = elements[x];
      if (element != null) {
        name = Spelling.name(element.array()) + whole.substring(element.array().length());
      } else {
        name = whole.contains("[") ? Spelling.quoted(whole, "`") : Spelling.name(whole);
      }
      names[x] = name;
    }
    return name;
  }

  public String value(int x, int a) {
    return value(network.domain(x), a);
  }

  private String value(Domain domain, int a) {
    return domain.kind() == Domain.Kind.SYMBOL ? symbol(domain.text(a)) : domain.text(a);
  }

  /** A symbol. One that no domain has is known for a symbol only by its quotes. */
  public String symbol(String symbol) {
    return Spelling.symbol(symbol, taken.contains(symbol) || !symbols.contains(symbol));
  }

  public Phrase variable(int x) {
    return Phrase.variable(x, name(x), network.domain(x).kind());
  }

  /** The arguments of a function or the columns of a table, with slices where they are shorter. */
  public List<Phrase> spread(List<Phrase> items) {
    List<Phrase> pieces = new ArrayList<>();
    for (int i = 0; i < items.size(); ) {
      Block block = block(items, i);
      boolean sliced = block != null && block.size() >= FEWEST_IN_A_SLICE;
      Phrase item = items.get(i);
      pieces.add(block != null && sliced ? Phrase.atom(block.text(), item.kind()) : item);
      i += block != null && sliced ? block.size() : 1;
    }
    return pieces;
  }

  private @Nullable Block block(List<Phrase> items, int from) {
    IntFunction<@Nullable ArrayName> list =
        i -> {
          int x = from + i < items.size() ? items.get(from + i).variable() : -1;
          return x < 0 ? null : elements[x];
        };
    ArrayName first = list.apply(0);
    return first == null ? null : new Block(first, list);
  }

  public String list(List<Phrase> items) {
    return wrapped(spread(items).stream().map(Phrase::text).toList());
  }

  /** A list with commas, on several lines if it is long. */
  public static String wrapped(List<String> items) {
    StringBuilder text = new StringBuilder();
    int lineStart = 0;
    for (String item : items) {
      if (!text.isEmpty()) {
        boolean full = text.length() - lineStart + item.length() > Script.WIDTH;
        text.append(full ? ",\n  " : ", ");
        lineStart = full ? text.length() : lineStart;
      }
      text.append(item);
    }
    return text.toString();
  }

  /** All of a domain. */
  public String set(Domain domain) {
    if (domain.kind() == Domain.Kind.INTEGER) {
      return set(domain.ranges());
    }
    return domain.kind() == Domain.Kind.BOOLEAN && domain.size() == 2
        ? "bool"
        : braced(IntStream.range(0, domain.size()).mapToObj(a -> value(domain, a)).toList());
  }

  /** Integers, given as {@linkplain Domain#merged merged} ranges. */
  public static String set(List<Domain.Range> ranges) {
    List<String> items = new ArrayList<>();
    for (Domain.Range range : ranges) {
      if (range.low() == range.high()) {
        items.add(Long.toString(range.low()));
      } else {
        items.add(range.low() + (range.low() + 1 == range.high() ? ", " : "..") + range.high());
      }
    }
    return items.size() == 1 && items.get(0).contains("..") ? items.get(0) : braced(items);
  }

  public static String braced(List<String> items) {
    return "{" + wrapped(items) + "}";
  }

  /** {@code 1..4}, {@code {1, 3..9}} or {@code {red, blue}}. */
  public String set(int x, BitSet values) {
    Domain domain = network.domain(x);
    List<String> items = new ArrayList<>();
    boolean ranged = false;
    for (int a = values.nextSetBit(0); a >= 0; a = values.nextSetBit(a + 1)) {
      int end = a;
      while (values.get(end + 1) && domain.code(end + 1) == domain.code(end) + 1) {
        end++;
      }
      if (domain.kind() == Domain.Kind.INTEGER && end - a >= 2) {
        items.add(value(x, a) + ".." + value(x, end));
        ranged = true;
        a = end;
      } else {
        items.add(value(x, a));
      }
    }
    return ranged && items.size() == 1 ? items.get(0) : "{" + String.join(", ", items) + "}";
  }

  /** A table of one row or more, each a value index for each place in the scope. */
  public String table(int[] scope, boolean allows, List<int[]> rows) {
    return IntStream.of(scope).mapToObj(this::name).collect(joining(", ", "table (", ")"))
        + (allows ? " allow " : " forbid ")
        + rows.stream().map(row -> row(scope, row)).collect(joining(" "));
  }

  private String row(int[] scope, int[] row) {
    return IntStream.range(0, scope.length)
        .mapToObj(i -> value(scope[i], row[i]))
        .collect(joining(", ", "(", ")"));
  }
}
