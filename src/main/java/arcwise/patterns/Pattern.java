package arcwise.patterns;

import java.util.List;
import java.util.function.ToIntFunction;

/** The networks that a user can start from. */
public enum Pattern {
  QUEENS(
      "Queens",
      "One queen in each column, and no two in a row or on a diagonal.",
      new Size("n", "Queens", 2, 6, 200)),
  COLOURING(
      "Colouring",
      "The regions of a random map, where neighbours must differ in colour.",
      new Size("n", "Regions", 3, 6, 2_000),
      new Size("d", "Colours", 1, 3, RandomMap.COLOURS.size()),
      seed()),
  CHAIN(Family.CHAIN, variables(), domain()),
  CYCLE(Family.CYCLE, variables(), domain()),
  DOMINO(Family.DOMINO, variables(), domain()),
  PIGEONHOLE(
      "Pigeonhole",
      "Each pigeon needs a hole of its own. With too few holes, each pair may still fit.",
      new Size("n", "Pigeons", 2, 4, 200),
      new Size("d", "Holes", 1, 3, 200)),
  RANDOM(
      Family.RANDOM,
      new Size("n", "Variables", Shape.FEWEST_VARIABLES, 5, 200),
      new Size("d", "Values", Shape.FEWEST_VALUES, 3, 20),
      new Size("tightness", "Forbidden, %", 1, 50, 99),
      seed()),
  EMPTY("Empty", "A blank page, to draw or to type on.");

  private final String title;
  private final String idea;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<Size> sizes;

  Pattern(Family family, Size... sizes) {
    this(family.title(), family.idea(), sizes);
  }

  Pattern(String title, String idea, Size... sizes) {
    this.title = title;
    this.idea = idea;
    this.sizes = List.of(sizes);
  }

  private static Size variables() {
    return new Size("n", "Variables", Shape.FEWEST_VARIABLES, 4, 2_000);
  }

  private static Size domain() {
    return new Size("d", "Values", Shape.FEWEST_VALUES, 4, 2_000);
  }

  private static Size seed() {
    return new Size("seed", "Seed", 0, 1, 999_999);
  }

  public String title() {
    return title;
  }

  public String idea() {
    return idea;
  }

  public List<Size> sizes() {
    return sizes;
  }

  /** The network in the network language, for a choice of each size within its bounds. */
  public String text(ToIntFunction<Size> choice) {
    int[] n = sizes.stream().mapToInt(choice).toArray();
    return switch (this) {
      case QUEENS -> heading(n[0] + " queens") + queens(n[0]);
      case COLOURING ->
          heading("A map of " + n[0] + " regions, seed " + n[2])
              + new RandomMap(n[0], n[2]).text(n[1]);
      case CHAIN, CYCLE, DOMINO -> Family.valueOf(name()).text(new Shape(n[0], n[1], 0, 0));
      case PIGEONHOLE -> heading("Pigeonhole") + pigeonhole(n[0], n[1]);
      case RANDOM -> Family.RANDOM.text(new Shape(n[0], n[1], n[3], n[2]));
      case EMPTY -> "";
    };
  }

  private String heading(String name) {
    return "title " + name + "\nnote " + idea + "\n";
  }

  private static String queens(int n) {
    return String.join(
        "\n",
        "view queens",
        "view edges",
        "",
        "let n = " + n,
        "q[1..n] in 1..n",
        "",
        "forall i in 1..n, j in i+1..n:",
        "  q[i] != q[j] and abs(q[i] - q[j]) != j - i\n");
  }

  private static String pigeonhole(int pigeons, int holes) {
    return String.join(
        "\n",
        "view edges",
        "",
        "let pigeons = " + pigeons,
        "let holes = " + holes,
        "p[1..pigeons] in 1..holes",
        "",
        "forall i, j in 1..pigeons where i < j:",
        "  p[i] != p[j]\n");
  }
}
