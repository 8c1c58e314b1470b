package arcwise.format.csp;

import static org.assertj.core.api.Assertions.assertThat;

import arcwise.format.csp.ConstraintEdits.Written;
import arcwise.network.Network;
import arcwise.testing.BruteForce;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs of edits on awkward texts: none is refused, loses a comment, or means anything else. */
class RandomEditsTest {
  private static final List<String> NAMES =
      List.of("red", "in", "x y", "at", "b", "é", "table", "N");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A, B, # 1\n C, D in 1..3 # 2\nup: A < B <= C < D # 3\nA != 2; B != 2, C, D in 2..3\nat C 1, 2 # 4",
        "a, b, c in {a, b, red}\nx: a != b; c = red # 1\ntable (a, c) allow (a, red) # 2\n (b, *) # 3\nb in {a, b}",
        "p, q in bool; `r s` in 0..1\nrelation r = (0, 1) (1, 1)\ntable (p, q) allow r\n(p or # 1\n q) -> `r s` = 1\nq",
        "• Variables: A, B, C\n• Domains: {1, 2, 3} # 1\n• Constraints: A < B, B < C, A ≠ 2",
        "Variables: x1, ..., x4\nDomains:\n- D1 = {1, 2}\n- D2 = D3 = D4 = {1, 2, 3}\nConstraints:\n1. x1 < x2\n2. x2 ≠ x3 # 1\n3. |x3 − x4| = 1",
        "$x_1, x_2, x_3 \\in \\{1, \\dots, 3\\}$\n$x_1 + 1 \\leq x_2$\n$x_2 < x_3$, $x_1 \\neq x_3$",
        "dom(A) = {1, 2}; D(B) = D(C) = {1, …, 3}\n1 ≤ X, Y ≤ 2\n- A < B < C\n- 2X = Y",
        "X = {A, B, C}\nD = {1, 2, 3}\nC = {A < B, B < C, A != C}",
      })
  void editsDoWhatTheySay(String source) {
    Random random = new Random(source.hashCode());
    for (int run = 0; run < 4; run++) {
      Outline outline = Outline.of(source);
      for (int step = 0; step < 5 && !outline.network().constraints().isEmpty(); step++) {
        outline = edit(outline, random);
        assertThat(comments(outline.text())).as(outline.text()).isEqualTo(comments(source));
      }
    }
  }

  private static Outline edit(Outline outline, Random random) {
    Network before = outline.network();
    VariableEdits variables = new VariableEdits(outline);
    ConstraintEdits constraints = new ConstraintEdits(outline);
    int x = random.nextInt(before.variables().size());
    int c = random.nextInt(before.constraints().size());
    List<String> free = NAMES.stream().filter(name -> before.indexOf(name) < 0).toList();
    String name = free.get(random.nextInt(free.size()));
    Outline after;
    switch (random.nextInt(5)) {
      case 0 -> {
        after = variables.rename(x, name);
        assertThat(after.network().name(x)).isEqualTo(name);
        assertThat(solutions(after)).isEqualTo(solutions(outline));
      }
      case 1 -> {
        after = variables.add(name, "7, 9");
        assertThat(solutions(after)).hasSize(2 * solutions(outline).size());
      }
      case 2 -> {
        after = constraints.delete(c);
        Outline back = new ConstraintEdits(after).add(constraints.written(c));
        assertThat(solutions(back)).isEqualTo(solutions(outline));
      }
      case 3 -> {
        Written ticked = new Written(name, ticks(before, c));
        after = constraints.change(c, ticked);
        assertThat(after.network().constraints()).anyMatch(each -> each.name().equals(name));
        assertThat(solutions(after)).isEqualTo(solutions(outline));
      }
      default -> {
        after = variables.delete(x);
        assertThat(after.network().indexOf(before.name(x))).isNegative();
        assertThat(after.network().constraints())
            .hasSize(
                (int) before.constraints().stream().filter(each -> each.positionOf(x) < 0).count());
      }
    }
    return after;
  }

  /** The same relation, as its ticked cells would give it. */
  private static String ticks(Network network, int c) {
    List<Integer> scope = new ArrayList<>();
    Arrays.stream(network.constraint(c).scope()).forEach(x -> scope.add(0, x));
    RelationGrid grid = new RelationGrid(network, scope);
    return grid.condition(grid.cells(network.constraint(c)));
  }

  private static List<String> solutions(Outline outline) {
    return BruteForce.solutions(outline.network()).stream().map(Arrays::toString).toList();
  }

  private static List<String> comments(String text) {
    return Pattern.compile("#.*").matcher(text).results().map(MatchResult::group).sorted().toList();
  }
}
