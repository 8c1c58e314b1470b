package arcwise.bench;

import arcwise.network.Comparison;
import arcwise.network.Formula;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** Three variables, each less than the next, whose ends creep inwards until they meet. */
final class Cycle implements Contest {
  private static final int VALUES = 100_000;

  @Override
  public Result arcwise() {
    Arcwise model = new Arcwise().declare(3, Arcwise.range(1, VALUES));
    Formula less = Arcwise.compare(Comparison.LESS, Arcwise.FIRST, Arcwise.SECOND);
    for (int x = 0; x < 3; x++) {
      model.post(less, x, (x + 1) % 3);
    }
    return model.propagate();
  }

  @Override
  public Result choco(String option) {
    Model model = Choco.model();
    IntVar[] variables = model.intVarArray(3, 1, VALUES, option.equals("bounded"));
    for (int x = 0; x < 3; x++) {
      model.arithm(variables[x], "<", variables[(x + 1) % 3]).post();
    }
    return Choco.propagate(model, variables);
  }

  @Override
  public List<String> options() {
    return List.of("bounded", "enumerated");
  }
}
