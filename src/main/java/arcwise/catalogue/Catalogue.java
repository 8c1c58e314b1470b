package arcwise.catalogue;

import arcwise.engine.Fast;
import arcwise.propagation.Ac1;
import arcwise.propagation.Ac2001;
import arcwise.propagation.Ac3;
import arcwise.propagation.Ac4;
import arcwise.propagation.Ac6;
import arcwise.propagation.Algorithm;
import arcwise.propagation.Bounds;
import arcwise.propagation.NodeConsistency;
import arcwise.propagation.Tree;
import arcwise.propagation.kit.SetupException;
import arcwise.propagation.path.Pc1;
import arcwise.propagation.path.Pc3;
import arcwise.propagation.path.Transitive;
import arcwise.search.Backtracking;
import arcwise.search.Splitting;
import arcwise.stronger.Minimal;
import arcwise.stronger.Singleton;
import arcwise.stronger.Strong;
import java.util.List;

/** Every algorithm, in the order in which menus list them. */
public final class Catalogue {
  public static final List<Algorithm> ALL =
      List.of(
          NodeConsistency.ALGORITHM,
          Ac1.ALGORITHM,
          Ac3.ALGORITHM,
          Ac4.ALGORITHM,
          Ac6.ALGORITHM,
          Ac2001.ALGORITHM,
          Tree.ALGORITHM,
          Bounds.ALGORITHM,
          Fast.ALGORITHM,
          Pc1.ALGORITHM,
          Pc3.ALGORITHM,
          Transitive.ALGORITHM,
          Singleton.ALGORITHM,
          Strong.ALGORITHM,
          Minimal.ALGORITHM,
          Backtracking.PLAIN,
          Backtracking.FC,
          Backtracking.MAC,
          Splitting.ALGORITHM);

  /** Those that work on nodes and arcs alone. */
  public static final List<Algorithm> ARCS = of(Algorithm.Family.ARCS);

  public static final Algorithm DEFAULT = Ac3.ALGORITHM;

  private Catalogue() {}

  public static List<Algorithm> of(Algorithm.Family family) {
    return ALL.stream().filter(algorithm -> algorithm.family() == family).toList();
  }

  /** The algorithm with this name; {@code AC-3} is taken for {@code ac3}. */
  public static Algorithm named(String name) {
    for (Algorithm algorithm : ALL) {
      if (algorithm.answersTo(name.replace("-", ""))) {
        return algorithm;
      }
    }
    String names = String.join(", ", ALL.stream().map(Algorithm::name).toList());
    throw new SetupException(
        "There is no algorithm \"%s\". Choose one of %s.".formatted(name, names));
  }
}
