package arcwise.format.csp;

import arcwise.network.Domain;
import arcwise.network.Network;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a network's declarations, in order, with arrays and grids of clues where they fit. */
final class Declaring {
  private static final int FEWEST_IN_A_GRID = 9;

  private final Writing writing;
  private final Network network;
  private final Map<Integer, String> comments;
  private final Map<Domain, String> sets = new HashMap<>();
  private final Set<String> begun = new HashSet<>();

  Declaring(Writing writing, Map<Integer, String> comments) {
    this.comments = comments;
    this.writing = writing;
    network = writing.network();
  }

  void write(Script script) {
    int count = network.variables().size();
    for (int x = 0; x < count; ) {
      if (comments.containsKey(x)) {
        script.comment(comments.get(x));
      }
      Block whole = wholeArray(x);
      Domain open = whole == null ? null : openDomain(x, whole.size());
      if (whole != null && open != null) {
        script.add(grid(x, whole, open));
        x += whole.size();
        continue;
      }
      int end = x + 1;
      while (end < count
          && network.domain(end).hasSameValues(network.domain(x))
          && !comments.containsKey(end)
          && wholeArray(end) == null) {
        end++;
      }
      String targets = targets(x, end);
      String set = sets.computeIfAbsent(network.domain(x), writing::set);
      boolean fits = !set.startsWith("{") || targets.length() + set.length() <= Script.WIDTH;
      script.add(targets + (fits || set.length() < Script.WIDTH / 2 ? " in " : " in\n  ") + set);
      x = end;
    }
  }

  /** The block that starts at a variable, if it is all of an array. */
  private @Nullable Block wholeArray(int x) {
    ArrayName name = writing.element(x);
    if (name == null || writing.firstOf(name.array()) != x) {
      return null;
    }
    Block block = block(name, x, network.variables().size());
    return block.size() == writing.sizeOf(name.array()) ? block : null;
  }

  private Block block(ArrayName name, int from, int to) {
    return new Block(name, i -> from + i < to ? writing.element(from + i) : null);
  }

  /** The integers that some variables share while each of the others has just one of them. */
  private @Nullable Domain openDomain(int from, int size) {
    List<Domain> domains = IntStream.range(from, from + size).mapToObj(network::domain).toList();
    Domain open = domains.stream().filter(domain -> domain.size() != 1).findFirst().orElse(null);
    if (open == null
        || open.kind() != Domain.Kind.INTEGER
        || size < FEWEST_IN_A_GRID
        || open.size() > 100
        || domains.stream().noneMatch(domain -> domain.size() == 1)) {
      return null;
    }
    return domains.stream().allMatch(domain -> domain.hasSameValues(open) || isClue(domain, open))
        ? open
        : null;
  }

  private static boolean isClue(Domain domain, Domain open) {
    return domain.size() == 1 && domain.kind() == open.kind() && open.indexOf(domain.code(0)) >= 0;
  }

  private String grid(int from, Block block, Domain open) {
    int digits = Math.max(open.text(0).length(), open.text(open.size() - 1).length());
    int box = block.size() == block.width() * block.width() ? (int) Math.sqrt(block.width()) : 0;
    boolean boxed = box > 1 && box * box == block.width();
    int perLine = Math.min(block.width(), Script.WIDTH / 2);
    StringBuilder text = new StringBuilder(block.text() + " in " + writing.set(open) + " given (");
    for (int i = 0; i < block.size(); i++) {
      if (i % perLine == 0) {
        text.append(boxed && i > 0 && i % (box * perLine) == 0 ? "\n\n " : "\n ");
      } else if (boxed && i % box == 0) {
        text.append("  ");
      }
      Domain domain = network.domain(from + i);
      String clue = domain.size() == 1 ? domain.text(0) : ".";
      text.append(" ".repeat(1 + digits - clue.length())).append(clue);
    }
    return text.append("\n)").toString();
  }

  private String targets(int from, int to) {
    List<String> targets = new ArrayList<>();
    for (int x = from; x < to; ) {
      ArrayName name = writing.element(x);
      Block block = name == null ? null : block(name, x, to);
      // An array that starts with a slice takes no lone elements later.
      boolean opens =
          name != null
              && block != null
              && begun.add(name.array())
              && block.size() < writing.sizeOf(name.array());
      boolean lone = block == null || block.size() == 1 || opens;
      targets.add(block == null || lone ? writing.name(x) : block.text());
      x += block == null || lone ? 1 : block.size();
    }
    return Writing.wrapped(targets);
  }
}
