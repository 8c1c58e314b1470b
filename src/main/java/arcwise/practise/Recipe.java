package arcwise.practise;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * How to draw a connected network at random. A change here changes what seeds stand for.
 *
 * @param pairs how many binary constraints there are
 * @param forms their shapes, with {@code @} for a variable and {@code #} for a middling sum
 * @param extras whether there is a unary and a ternary constraint too
 */
record Recipe(int variables, int values, int pairs, List<String> forms, boolean extras) {
  private static final List<String> PLAIN =
      List.of("@ < @", "@ > @", "@ <= @", "@ = @", "@ != @", "@ = @ + 1", "@ + @ = #", "@ + @ > #");
  private static final List<String> VARIED =
      List.of(
          "@ < @",
          "@ <= @",
          "@ != @",
          "@ = @",
          "@ = @ + 1",
          "@ + 1 < @",
          "@ + @ = #",
          "@ + @ < #",
          "@ + @ >= #",
          "abs(@ - @) = 1",
          "abs(@ - @) > 1",
          "@ = 2 * @");
  private static final List<String> LOOSE =
      List.of(
          "@ != @",
          "@ <= @",
          "@ + @ != #",
          "@ + @ >= #",
          "@ + @ <= #",
          "abs(@ - @) != 1",
          "abs(@ - @) <= 1");
  private static final List<String> LOOSEST =
      List.of("@ != @", "@ != @ + 1", "@ + @ != #", "abs(@ - @) != 2");
  private static final List<String> TERNARY = List.of("@ + @ = @", "@ + @ <= @", "@ + @ = 2 * @");

  static Recipe of(Kind kind, Level level) {
    return switch (kind) {
      case AC3 ->
          switch (level) {
            case EASY -> new Recipe(3, 4, 2, PLAIN, false);
            case MEDIUM -> new Recipe(4, 4, 4, VARIED, false);
            case HARD -> new Recipe(5, 5, 4, VARIED, true);
          };
      case AC4, AC6, AC2001 ->
          switch (level) {
            case EASY -> new Recipe(3, 4, 2, PLAIN, false);
            case MEDIUM -> new Recipe(3, 5, 3, VARIED, false);
            case HARD -> new Recipe(4, 5, 4, VARIED, false);
          };
      case REVISE3 ->
          switch (level) {
            case EASY -> new Recipe(3, 3, 3, LOOSE, false);
            case MEDIUM -> new Recipe(3, 4, 3, LOOSE, false);
            case HARD -> new Recipe(4, 4, 5, LOOSE, false);
          };
      case WITNESS ->
          switch (level) {
            case EASY -> new Recipe(3, 4, 3, VARIED, false);
            case MEDIUM -> new Recipe(4, 4, 4, LOOSE, false);
            case HARD -> new Recipe(5, 3, 6, LOOSEST, false);
          };
    };
  }

  /** The text of a network. */
  String draw(Random random) {
    List<String> lines = new ArrayList<>();
    lines.add(
        IntStream.range(0, variables).mapToObj(Recipe::name).collect(joining(", "))
            + " in 1.."
            + values);
    if (extras) {
      lines.add(name(random.nextInt(variables)) + " != " + (1 + random.nextInt(values)));
    }
    for (List<Integer> pair : edges(random)) {
      lines.add(
          fill(forms, random.nextInt(2) == 0 ? pair : List.of(pair.get(1), pair.get(0)), random));
    }
    if (extras) {
      List<Integer> left = new ArrayList<>(IntStream.range(0, variables).boxed().toList());
      List<Integer> three = new ArrayList<>();
      while (three.size() < 3) {
        three.add(left.remove(random.nextInt(left.size())));
      }
      lines.add(fill(TERNARY, three, random));
    }
    return String.join("\n", lines) + "\n";
  }

  /** A tree, then further pairs, listed in the order of their variables. */
  private List<List<Integer>> edges(Random random) {
    BitSet joined = new BitSet();
    for (int y = 1; y < variables; y++) {
      joined.set(random.nextInt(y) * variables + y);
    }
    while (joined.cardinality() < pairs) {
      int x = random.nextInt(variables);
      int y = random.nextInt(variables);
      if (x < y) {
        joined.set(x * variables + y);
      }
    }
    return joined.stream().mapToObj(pair -> List.of(pair / variables, pair % variables)).toList();
  }

  private String fill(List<String> shapes, List<Integer> scope, Random random) {
    String text = shapes.get(random.nextInt(shapes.size()));
    for (int x : scope) {
      text = text.replaceFirst("@", name(x));
    }
    return text.replace("#", String.valueOf(values + random.nextInt(3)));
  }

  private static String name(int x) {
    return String.valueOf((char) ('A' + x));
  }
}
