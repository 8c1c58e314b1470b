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
      })
  void editsDoWhatTheySay(String source) {
    Random random = new Random(source.hashCode());
    for (int run = 0; run < 8; run++) {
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
        Written doubled = new Written(name, ticks(before, c));
        after = constraints.change(c, doubled);
        assertThat(after.network().constraint(c).name()).isEqualTo(name);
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
