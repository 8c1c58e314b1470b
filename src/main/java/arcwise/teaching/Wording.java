package arcwise.teaching;

import static arcwise.network.Limits.figure;

import arcwise.network.Constraint;
import arcwise.network.Domain;
import arcwise.network.Limits;
import arcwise.network.Network;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How the parts of one network are written for people. */
public final class Wording {
  private static final int MOST_CHARACTERS = 56;
  private static final int MOST_ITEMS = 9;
  private static final int MOST_OTHERS = 5;
  private static final int SHORTEST_RANGE = 6;
  private static final Map<String, String> SIGNS =
      Map.of("<->", "↔", "->", "→", "!=", "≠", "<=", "≤", ">=", "≥", "-", "−", "*", "·");
  private static final Pattern QUOTED_OR_SIGN =
      Pattern.compile("\"[^\"]*\"|(?<= )(?:<->|->|!=|<=|>=|-|\\*)(?= )");
  private static final Pattern READS_AS_PROSE =
      Pattern.compile("\\b(?:and|or|xor|not)\\b|^[^=<>(→↔≠≤≥]*$");

  private final Network network;

  public Wording(Network network) {
    this.network = network;
  }

  /** A constraint's text with mathematical signs for the typed ones. */
  public static String typeset(String text) {
    return QUOTED_OR_SIGN
        .matcher(text)
        .replaceAll(
            sign -> Matcher.quoteReplacement(SIGNS.getOrDefault(sign.group(), sign.group())));
  }

  /** A constraint's name, cut short if it is long. */
  public String label(int c) {
    String name = network.constraint(c).name();
    if (name.codePointCount(0, name.length()) > MOST_CHARACTERS) {
      name = name.substring(0, name.offsetByCodePoints(0, MOST_CHARACTERS - 1)) + "…";
    }
    return typeset(name);
  }

  /**
   * A constraint inside a sentence: in quotes, where it could be taken for part of the sentence.
   */
  public String constraint(int c) {
    String label = label(c);
    return READS_AS_PROSE.matcher(label).find() ? "“" + label + "”" : label;
  }

  public String arc(int arc) {
    return "⟨"
        + network.name(network.variableOf(arc))
        + ", "
        + label(network.constraintOf(arc))
        + "⟩";
  }

  public String arcs(int[] arcs, int most) {
    return series(arcs.length, most, i -> arc(arcs[i]));
  }

  public String variables(int[] variables) {
    return series(variables.length, MOST_ITEMS, i -> network.name(variables[i]));
  }

  /** {@code x = 3}. */
  public String assignment(int x, int a) {
    return network.name(x) + " = " + network.domain(x).text(a);
  }

  /** {@code (x, 3)}, as lists of values write it. */
  public String entry(int x, int a) {
    return "(" + network.name(x) + ", " + network.domain(x).text(a) + ")";
  }

  /** What a tuple gives the variables other than the arc's: {@code y = 2, z = 3}. */
  String others(int arc, int[] tuple) {
    Constraint constraint = network.constraint(network.constraintOf(arc));
    return others(arc, i -> assignment(constraint.variable(i), tuple[i]));
  }

  /** Describes each place of an arc's scope but the arc's own. */
  String others(int arc, IntFunction<String> describe) {
    int own = network.positionOf(arc);
    int arity = network.constraint(network.constraintOf(arc)).arity();
    return series(arity - 1, MOST_OTHERS, i -> describe.apply(i < own ? i : i + 1));
  }

  /** {@code {1, 3, 10..99}}. */
  public String set(int x, BitSet values) {
    List<String> items = items(x, values);
    int shown = Math.min(items.size(), MOST_ITEMS);
    return "{" + String.join(", ", items.subList(0, shown)) + (shown < items.size() ? ", …}" : "}");
  }

  /** {@code 1, 3 and 10..99}. */
  public String list(int x, BitSet values) {
    List<String> items = items(x, values);
    return items.size() > MOST_ITEMS
        ? figure(values.cardinality()) + " values"
        : series(items.size(), MOST_ITEMS, items::get);
  }

  /** The values one by one, long ranges as one item; it stops once there are too many to show. */
  private List<String> items(int x, BitSet values) {
    Domain domain = network.domain(x);
    List<String> items = new ArrayList<>();
    for (int a = values.nextSetBit(0); a >= 0 && items.size() <= MOST_ITEMS; ) {
      int end = endOfRange(domain, a, values.nextClearBit(a) - 1);
      if (domain.kind() == Domain.Kind.INTEGER && end - a + 1 >= SHORTEST_RANGE) {
        items.add(domain.text(a) + ".." + domain.text(end));
        a = values.nextSetBit(end + 1);
      } else {
        items.add(domain.text(a));
        a = values.nextSetBit(a + 1);
      }
    }
    return items;
  }

  /** The last index up to {@code last} whose code follows on from {@code first} without a gap. */
  private static int endOfRange(Domain domain, int first, int last) {
    int low = first;
    int high = last;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (domain.code(middle) - domain.code(first) == middle - first) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** {@code a, b and c}; past {@code most} items, {@code a, b and 7 more}. */
  public static String series(int count, int most, IntFunction<String> item) {
    int shown = count <= most ? count : most - 1;
    List<String> parts = new ArrayList<>(IntStream.range(0, shown).mapToObj(item).toList());
    if (shown < count) {
      parts.add(figure(count - shown) + " more");
    }
    return series(parts);
  }

  /** {@code a, b and c}, with none left out. */
  public static String series(List<String> items) {
    return joined(items, " and ");
  }

  /** {@code a, b or c}. */
  static String alternatives(List<String> items) {
    return joined(items, " or ");
  }

  private static String joined(List<String> items, String beforeLast) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + beforeLast + items.get(last);
  }

  /** {@code 1 value}, {@code 1,200 values}. */
  public static String count(long count, String noun) {
    return Limits.counted(count, noun, noun + "s");
  }

  static BitSet range(int from, int to) {
    BitSet values = new BitSet();
    values.set(from, to + 1);
    return values;
  }
}
