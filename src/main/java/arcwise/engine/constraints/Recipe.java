package arcwise.engine.constraints;

import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;

/** A relation in a form that serves any scope with the same declared domains. */
public interface Recipe {
  void post(Solver solver, Var[] scope, Budget budget);
}
