package arcwise.format.xcsp3;

import arcwise.format.csp.ArrayName;
import arcwise.network.Network;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The names of a network's variables in XCSP3: their own, where its stricter rules allow. */
final class Ids {
  /**
   * Neighbouring variables that are declared together: one variable, or an array.
   *
   * @param sizes empty for a variable
   */
  record Group(String id, int from, int to, List<Long> sizes) {}

  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z][A-Za-z0-9_]*+");
  private static final Set<String> RESERVED =
      Set.of(
          ("neg abs add sub mul div mod sqr pow min max dist lt le ge gt ne eq set in notin not and"
                  + " or xor iff imp if card union inter diff sdiff hull djoint subset subseq supseq"
                  + " supset convex fdiv fmod sqrt nroot exp ln log sin cos tan asin acos atan sinh"
                  + " cosh tanh others true false")
              .split(" ", -1));
  private static final int SPARSEST = 16;

  private final Network network;
  private final String[] ids;
  private final List<Group> groups = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> suffixes = new HashMap<>();

  Ids(Network network) {
    this.network = network;
    ids = new String[network.variables().size()];
    Map<String, Integer> members = new HashMap<>();
    network.variables().forEach(variable -> members.merge(stem(variable.name()), 1, Integer::sum));
    members.keySet().stream().filter(Ids::isIdentifier).forEach(taken::add);
    Set<String> tried = new HashSet<>();
    for (int x = 0; x < ids.length; x = groups.get(groups.size() - 1).to()) {
      String name = network.name(x);
      String stem = stem(name);
      int end = x + members.getOrDefault(stem, 1);
      List<Long> sizes = isIdentifier(stem) && tried.add(stem) ? sizes(stem, x, end) : List.of();
      if (sizes.isEmpty()) {
        ids[x] = isIdentifier(name) ? name : fresh(name);
        groups.add(new Group(ids[x], x, x + 1, sizes));
      } else {
        IntStream.range(x, end).forEach(y -> ids[y] = network.name(y).replace(",", "]["));
        groups.add(new Group(stem, x, end, sizes));
      }
    }
  }

  static boolean isIdentifier(String name) {
    return IDENTIFIER.matcher(name).matches() && !RESERVED.contains(name);
  }

  private static String stem(String name) {
    ArrayName element = ArrayName.of(name);
    return element == null ? name : element.array();
  }

  /** The sizes of an array from 0 that holds some variables in order; empty if there is none. */
  private List<Long> sizes(String stem, int from, int to) {
    long[] sizes = {};
    long[] before = {};
    for (int x = from; x < to; x++) {
      ArrayName element = ArrayName.of(network.name(x));
      if (element == null
          || !element.array().equals(stem)
          || network.domain(x).symbols().isEmpty() != network.domain(from).symbols().isEmpty()) {
        return List.of();
      }
      long[] index = IntStream.range(0, element.dimensions()).mapToLong(element::index).toArray();
      sizes = x == from ? new long[index.length] : sizes;
      if (index.length != sizes.length
          || Arrays.compare(before, index) >= 0
          || Arrays.stream(index).anyMatch(i -> i < 0)) {
        return List.of();
      }
      for (int d = 0; d < index.length; d++) {
        sizes[d] = Math.max(sizes[d], index[d] + 1);
      }
      before = index;
    }
    double cells = Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * b);
    return cells > SPARSEST * (to - from + 4.0) ? List.of() : Arrays.stream(sizes).boxed().toList();
  }

  private String fresh(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFD)
            .replaceAll("\\p{M}|]$", "")
            .replaceAll("[^A-Za-z0-9]++", "_");
    String base = isIdentifier(plain) ? plain : plain.startsWith("_") ? "v" + plain : "v_" + plain;
    String id = base;
    while (!claim(id)) {
      id = base + "_" + (suffixes.merge(base, 1, Integer::sum) + 1);
    }
    return id;
  }

  /** Takes an id, if it is valid and free. */
  boolean claim(String id) {
    return isIdentifier(id) && taken.add(id);
  }

  boolean isTaken(String id) {
    return taken.contains(id);
  }

  String of(int x) {
    return ids[x];
  }

  List<Group> groups() {
    return groups;
  }
}
