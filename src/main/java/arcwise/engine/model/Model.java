package arcwise.engine.model;

import arcwise.engine.constraints.Budget;
import arcwise.engine.core.Meter;
import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;
import arcwise.network.Conjunction;
import arcwise.network.Constraint;
import arcwise.network.Expression;
import arcwise.network.Formula;
import arcwise.network.Network;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A network as a solver's variables and propagators. The variables keep their numbers. */
public final class Model {
  private final Network network;
  private final Solver solver;
  private final Poster poster;
  private final int[] hiddenFrom; // per constraint: the numbers of its hidden variables
  private final int[] hiddenTo;

  /** Makes the variables. The constraints wait for {@link #start}. */
  public Model(Network network, Budget budget, Meter meter) {
    this.network = network;
    solver = new Solver(meter);
    poster = new Poster(network, solver, budget);
    hiddenFrom = new int[network.constraints().size()];
    hiddenTo = new int[hiddenFrom.length];
    for (int x = 0; x < network.variables().size() && !poster.failed(); x++) {
      if (network.domain(x).size() == 0) {
        poster.fail();
      } else {
        poster.newVar(network.domain(x));
      }
    }
  }

  public Network network() {
    return network;
  }

  public Solver solver() {
    return solver;
  }

  /** Before the start, keeps only some values of a variable. */
  public void restrict(int x, BitSet values) {
    long[] words = values.toLongArray();
    for (int w = 0; 64 * w < network.domain(x).size() && !poster.failed(); w++) {
      if (!solver.variable(x).keepInWord(w, w < words.length ? words[w] : 0)) {
        poster.fail();
      }
    }
  }

  /** Posts the constraints and propagates them. Returns false at a wipe-out. */
  public boolean start() {
    postAll(0, 1); // unary constraints first, as in every algorithm
    postAll(2, Integer.MAX_VALUE);
    return !poster.failed() && solver.fixpoint();
  }

  /** The numbers of the variables that a constraint's propagators work on. */
  public IntStream variablesOf(int c) {
    return IntStream.concat(
        IntStream.of(network.constraint(c).scope()), IntStream.range(hiddenFrom[c], hiddenTo[c]));
  }

  private void postAll(int leastArity, int mostArity) {
    for (int c = 0; c < hiddenFrom.length && !poster.failed(); c++) {
      Constraint constraint = network.constraint(c);
      if (constraint.arity() >= leastArity && constraint.arity() <= mostArity) {
        solver.serve(c);
        hiddenFrom[c] = solver.variableCount();
        post(constraint);
        hiddenTo[c] = solver.variableCount();
      }
    }
  }

  private void post(Constraint constraint) {
    Var[] scope = new Var[constraint.arity()];
    for (int i = 0; i < scope.length; i++) {
      scope[i] = solver.variable(constraint.variable(i));
    }
    if (!poster.direct(scope, constraint.relation(), constraint) && !postParts(constraint, scope)) {
      poster.generic(scope, constraint.relation(), constraint);
    }
  }

  /** Posts what a constraint can be broken into. Returns whether that is all that it needs. */
  private boolean postParts(Constraint constraint, Var[] scope) {
    if (constraint.relation() instanceof Conjunction conjunction) {
      conjunction.parts().forEach(this::post);
      return poster.budget.isForSearch();
    }
    if (constraint.relation() instanceof Formula formula
        && (scope.length > 2 || formula.condition() instanceof Expression.And)
        && Poster.isSafe(formula, scope)) {
      Decomposition parts = new Decomposition(poster, scope, constraint);
      parts.require(formula.condition());
      return parts.isTree() || poster.budget.isForSearch();
    }
    return false;
  }
}
