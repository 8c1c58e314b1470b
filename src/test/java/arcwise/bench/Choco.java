package arcwise.bench;

import java.util.Arrays;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.restart.GeometricalCutoff;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;

/** Asks Choco the benchmark's questions. */
final class Choco {
  /** Restarts are for finding one solution, so counting tries the first three. */
  static final List<String> SEARCHES = List.of("dom", "wdeg", "wdeg-ca", "restarts", "default");

  private Choco() {}

  /** With the settings that it recommends for speed. */
  static Model model() {
    return new Model(SettingsBuilder.prod());
  }

  static String propagator(String option) {
    return option.split(" ", -1)[0];
  }

  static Contest.Result propagate(Model model, IntVar[] variables) {
    try {
      model.getSolver().propagate();
      return Arcwise.valuesLeft(Arrays.stream(variables).mapToLong(IntVar::getDomainSize).sum());
    } catch (ContradictionException wipeOut) {
      return Arcwise.valuesLeft(0);
    }
  }

  static Contest.Result decide(Model model, IntVar[] variables, String option) {
    Solver solver = solver(model, variables, option);
    return new Contest.Result(solver.solve() ? "sat" : "unsat", solver.getNodeCount());
  }

  static Contest.Result count(Model model, IntVar[] variables, String option) {
    Solver solver = solver(model, variables, option);
    long count = 0;
    while (solver.solve()) {
      count++;
    }
    return new Contest.Result(Long.toString(count), solver.getNodeCount());
  }

  private static Solver solver(Model model, IntVar[] variables, String option) {
    Solver solver = model.getSolver();
    switch (option.split(" ", -1)[1]) {
      case "dom" -> solver.setSearch(Search.minDomLBSearch(variables));
      case "wdeg" -> solver.setSearch(Search.domOverWDegSearch(variables));
      case "wdeg-ca" -> solver.setSearch(Search.domOverWDegRefSearch(variables));
      case "restarts" -> {
        solver.setSearch(Search.lastConflict(Search.domOverWDegSearch(variables)));
        solver.setRestarts(
            count -> solver.getFailCount() >= count,
            new GeometricalCutoff(100, 2),
            Integer.MAX_VALUE,
            false);
        solver.setNoGoodRecordingFromRestarts();
      }
      default -> {}
    }
    return solver;
  }
}
