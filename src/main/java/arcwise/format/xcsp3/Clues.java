package arcwise.format.xcsp3;

import arcwise.format.csp.ArrayName;
import arcwise.format.csp.Phrase;
import arcwise.format.xml.Element;
import arcwise.network.Domain;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** An {@code instantiation} that fills in a puzzle's grid, which reads best as {@code given}. */
final class Clues {
  private static final int FEWEST = 8;
  private static final int MOST_VALUES = 100;

  private Clues() {}

  /** Moves the values into the domains if they are such clues, and says whether they are. */
  static boolean absorb(Instance instance, Element instantiation) {
    Parts parts = new Parts(instantiation);
    Use use =
        new Use(instance, parts, new Terms(instance, List.of(), 0, instantiation.offset()), "");
    List<Phrase> cells = use.list("list");
    if (cells.size() < FEWEST
        || cells.get(0).variable() < 0
        || !instantiation.attribute("id").isEmpty()) {
      return false;
    }
    Declared declared = instance.declared();
    ArrayName name = ArrayName.of(declared.name(cells.get(0).variable()));
    Array grid = name == null ? null : declared.array(name.array());
    Domain open = declared.domain(cells.get(0).variable());
    if (grid == null
        || grid.dimensions() != 2
        || open.size() > MOST_VALUES
        || cells.size() >= grid.cells()) {
      return false;
    }
    use.spend(grid.cells());
    if (!IntStream.range(0, grid.cells())
        .map(grid::variable)
        .allMatch(x -> x >= 0 && declared.domain(x).hasSameValues(open))) {
      return false;
    }
    List<Phrase> values = use.list("values", cells.size());
    Map<Integer, Long> clues = new HashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      int x = cells.get(i).variable();
      Long value = values.get(i).value();
      boolean inGrid = x >= grid.variable(0) && x < grid.variable(0) + grid.cells();
      if (!inGrid
          || value == null
          || open.kind() != Domain.Kind.INTEGER
          || open.indexOf(value) < 0
          || clues.put(x, value) != null) {
        return false;
      }
    }
    clues.forEach(declared::fix);
    return true;
  }
}
