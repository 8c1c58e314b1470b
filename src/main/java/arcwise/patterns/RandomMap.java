package arcwise.patterns;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Regions in rows and columns. Each borders those beside it, and where four meet at a corner one
 * diagonal pair does too, so the graph is planar.
 */
final class RandomMap {
  static final List<String> COLOURS =
      List.of("red", "green", "blue", "yellow", "purple", "orange", "brown", "pink");

  private static final int LETTERS = 26;
  private static final int NAMES_PER_LINE = 8;

  private final int regions;
  private final int columns;
  private final Random random;
  private final StringBuilder text = new StringBuilder("view edges\n\n");

  RandomMap(int regions, int seed) {
    this.regions = regions;
    columns = (int) Math.ceil(Math.sqrt(regions));
    random = new Random(seed);
  }

  String text(int colours) {
    IntStream.range(0, regions)
        .forEach(
            r ->
                text.append(r == 0 ? "" : r % NAMES_PER_LINE == 0 ? ",\n  " : ", ")
                    .append(name(r)));
    text.append(" in {").append(String.join(", ", COLOURS.subList(0, colours))).append("}\n\n");
    for (int r = 0; r < regions; r++) {
      boolean rightmost = r % columns == columns - 1;
      if (!rightmost) {
        border(r, r + 1);
      }
      border(r, r + columns);
      if (!rightmost) {
        // Not nextBoolean, whose first results are the same for all small seeds.
        boolean falling = r + columns + 1 < regions && random.nextInt(1_000) % 2 == 0;
        border(falling ? r : r + 1, falling ? r + columns + 1 : r + columns);
      }
    }
    return text.toString();
  }

  private void border(int first, int second) {
    if (second < regions) {
      text.append(name(first)).append(" != ").append(name(second)).append('\n');
    }
  }

  private String name(int region) {
    return regions <= LETTERS ? Character.toString('A' + region) : "R" + (region + 1);
  }
}
