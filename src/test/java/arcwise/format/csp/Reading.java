package arcwise.format.csp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import arcwise.network.Constraint;
import arcwise.network.Domain;
import arcwise.network.InputException;
import arcwise.network.Network;
import arcwise.network.Problem;
import arcwise.network.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Short ways to read a source in a test. In a source, ⏎ stands for a line end. */
final class Reading {
  private Reading() {}

  static Network network(String source) {
    return CspReader.read(source.replace('⏎', '\n')).network();
  }

  static List<String> texts(String source) {
    return network(source).constraints().stream().map(Constraint::text).toList();
  }

  /** The variables with their values, and the constraints. */
  static String summary(Network network) {
    List<String> lines = new ArrayList<>();
    for (Variable variable : network.variables()) {
      Domain domain = variable.domain();
      lines.add(
          variable.name() + IntStream.range(0, domain.size()).mapToObj(domain::text).toList());
    }
    network.constraints().forEach(constraint -> lines.add(constraint.text()));
    return String.join("; ", lines);
  }

  static List<Problem> problems(String source) {
    InputException failure = catchThrowableOfType(InputException.class, () -> network(source));
    assertThat(failure).as("the refusal of the source").isNotNull();
    return failure.problems();
  }

  static Problem onlyProblem(String source) {
    List<Problem> problems = problems(source);
    assertThat(problems).hasSize(1);
    return problems.get(0);
  }

  /** Every solution by brute force, each as its values with commas between. */
  static String solutions(String source) {
    Network network = network(source);
    List<String> found = new ArrayList<>();
    search(network, new int[network.variables().size()], 0, found);
    return String.join(" ", found);
  }

  private static void search(Network network, int[] chosen, int x, List<String> found) {
    if (x < chosen.length) {
      for (chosen[x] = 0; chosen[x] < network.domain(x).size(); chosen[x]++) {
        search(network, chosen, x + 1, found);
      }
    } else if (network.constraints().stream().allMatch(c -> holds(network, c, chosen))) {
      found.add(
          IntStream.range(0, x)
              .mapToObj(y -> network.domain(y).text(chosen[y]))
              .collect(Collectors.joining(",")));
    }
  }

  private static boolean holds(Network network, Constraint constraint, int[] chosen) {
    return constraint.allows(
        IntStream.of(constraint.scope())
            .mapToLong(y -> network.domain(y).code(chosen[y]))
            .toArray());
  }
}
