package arcwise.engine.model;

import arcwise.engine.constraints.Budget;
import arcwise.engine.constraints.Elimination;
import arcwise.engine.constraints.HallSets;
import arcwise.engine.constraints.Keys;
import arcwise.engine.constraints.NarrowAllDifferent;
import arcwise.engine.constraints.Ranges;
import arcwise.engine.constraints.Recipe;
import arcwise.engine.constraints.SupportSearch;
import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;
import arcwise.network.AllDifferent;
import arcwise.network.Constraint;
import arcwise.network.Domain;
import arcwise.network.Formula;
import arcwise.network.Network;
import arcwise.network.Relation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Posts one relation as it stands, and shares the work between equal constraints. */
final class Poster {
  private static final int MOST_REMEMBERED = 50_000;

  /** All that a recipe depends on. Domains with the same codes are one object here. */
  private record Shape(Relation relation, List<Domain> domains) {}

  final Solver solver;
  final Budget budget;
  private final Network network;
  private final Map<Shape, Optional<Recipe>> recipes = new HashMap<>();
  private final IdentityHashMap<Domain, Domain> byIdentity = new IdentityHashMap<>();
  private final Map<List<Domain.Range>, Domain> byCodes = new HashMap<>();
  private boolean failed;

  Poster(Network network, Solver solver, Budget budget) {
    this.network = network;
    this.solver = solver;
    this.budget = budget;
  }

  /** Whether a constraint has been found false, or has emptied a domain, as it was posted. */
  boolean failed() {
    return failed;
  }

  void fail() {
    failed = true;
  }

  Var newVar(Domain domain) {
    return solver.newVar(
        byIdentity.computeIfAbsent(
            domain, unseen -> byCodes.computeIfAbsent(unseen.ranges(), codes -> unseen)));
  }

  /** Posts a propagator that is made for the relation. Returns false if there is none. */
  boolean direct(Var[] scope, Relation relation, Constraint origin) {
    solver.meter().spend(scope.length);
    if (scope.length <= 1) {
      failed = failed || !new SupportSearch(solver, scope, relation, origin, budget).propagate();
      return true;
    }
    if (relation instanceof AllDifferent distinct) {
      allDifferent(scope, distinct, origin);
      return true;
    }
    Domain[] domains = new Domain[scope.length];
    Arrays.setAll(domains, i -> scope[i].domain());
    if (recipes.size() == MOST_REMEMBERED) {
      recipes.clear();
    }
    Optional<Recipe> recipe =
        recipes.computeIfAbsent(
            new Shape(relation, Arrays.asList(domains)),
            shape -> Optional.ofNullable(recipe(scope, relation, origin)));
    recipe.ifPresent(found -> found.post(solver, scope, budget));
    return recipe.isPresent();
  }

  /** Posts the search for supports that serves any relation. */
  void generic(Var[] scope, Relation relation, Constraint origin) {
    solver.post(new SupportSearch(solver, scope, relation, origin, budget));
  }

  private @Nullable Recipe recipe(Var[] scope, Relation relation, Constraint origin) {
    Recipe recipe = null;
    if (relation instanceof Formula formula && isSafe(formula, scope)) {
      recipe = Arithmetic.of(formula, scope, origin, budget);
      if (recipe == null && scope.length > 2) {
        recipe = Clauses.of(formula.condition(), scope);
      }
    }
    return recipe == null
        ? new Tabulation(relation, scope, budget, solver.meter()).recipe()
        : recipe;
  }

  /** Whether a formula is of known kinds throughout, and no declared tuple makes it overflow. */
  static boolean isSafe(Formula formula, Var[] scope) {
    long[] lows = new long[scope.length];
    long[] highs = new long[scope.length];
    for (int i = 0; i < scope.length; i++) {
      lows[i] = scope[i].code(0);
      highs[i] = scope[i].code(scope[i].declared() - 1);
    }
    return new Ranges(lows, highs).measure(formula.condition());
  }

  private void allDifferent(Var[] scope, AllDifferent relation, Constraint origin) {
    List<String> first = network.domain(origin.variable(0)).symbols();
    for (int i = 1; i < scope.length; i++) {
      if (!network.domain(origin.variable(i)).symbols().equals(first)) {
        allDifferent(scope, new Keys(scope, relation));
        return;
      }
    }
    allDifferent(scope);
  }

  /** Takes distinct variables whose equal values have equal codes. */
  void allDifferent(Var[] scope) {
    if (!NarrowAllDifferent.post(solver, scope)) {
      allDifferent(scope, new Keys(scope));
    }
  }

  private void allDifferent(Var[] scope, Keys keys) {
    solver.post(new Elimination(solver, scope, keys));
    if (scope.length > 2) {
      solver.post(new HallSets(solver, scope, keys));
    }
  }
}
