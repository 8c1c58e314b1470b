package arcwise.engine.model;

import static arcwise.engine.core.Var.NONE;

import arcwise.engine.constraints.Budget;
import arcwise.engine.constraints.Nodes;
import arcwise.engine.constraints.PairTable;
import arcwise.engine.constraints.Recipe;
import arcwise.engine.constraints.Rows;
import arcwise.engine.core.Meter;
import arcwise.engine.core.Var;
import arcwise.network.Formula;
import arcwise.network.Relation;
import arcwise.network.Table;
import java.util.BitSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns a relation into bits: from its rows if it has them, or else by testing every tuple. */
final class Tabulation {
  private static final double MOST_PAIRS = 1 << 20;
  private static final double MOST_TUPLES = 1 << 14;
  private static final double MOST_TUPLES_OF_A_TABLE = 1 << 18;
  private static final double LARGEST_MATRIX = 16 << 20; // bytes
  private static final int LOOKUP_COST = 8;

  private final Relation relation;
  private final Var[] scope;
  private final Budget budget;
  private final Meter meter;

  Tabulation(Relation relation, Var[] scope, Budget budget, Meter meter) {
    this.relation = relation;
    this.scope = scope;
    this.budget = budget;
    this.meter = meter;
  }

  /** Nothing if it would take too long or too much room. */
  @Nullable Recipe recipe() {
    if (relation instanceof Table table) {
      if (scope.length == 2 && hasRoomForPairs()) {
        return pairsOf(table);
      }
      if (table.allowsRows()) {
        return rowsOf(table);
      }
    }
    try {
      return byTesting();
    } catch (ArithmeticException overflow) {
      return null; // it is an error only if propagation comes to that tuple
    }
  }

  private boolean hasRoomForPairs() {
    double bytes = PairTable.bytes(scope[0].declared(), scope[1].declared());
    return bytes <= LARGEST_MATRIX && budget.reserve(bytes);
  }

  private Recipe pairsOf(Table table) {
    Var x = scope[0];
    Var y = scope[1];
    PairTable pairs = new PairTable(x.declared(), y.declared());
    table.forEachRowAsGiven(
        2,
        (codes, fixed) -> {
          int a = fixed.get(0) ? x.indexOf(codes[0]) : 0;
          int b = fixed.get(1) ? y.indexOf(codes[1]) : 0;
          if (a == NONE || b == NONE) {
            return;
          }
          if (fixed.get(0) && fixed.get(1)) {
            pairs.mark(a, b);
          } else {
            markAll(
                pairs,
                a,
                fixed.get(0) ? a : x.declared() - 1,
                b,
                fixed.get(1) ? b : y.declared() - 1);
          }
        });
    meter.spend(x.declared());
    return pairs.finish(table.allowsRows());
  }

  private void markAll(PairTable pairs, int firstA, int lastA, int firstB, int lastB) {
    for (int a = firstA; a <= lastA; a++) {
      for (int b = firstB; b <= lastB; b++) {
        pairs.mark(a, b);
      }
    }
    meter.spend((lastA - firstA + 1L) * (lastB - firstB + 1L) / Long.SIZE);
  }

  private @Nullable Recipe rowsOf(Table table) {
    Rows rows = new Rows(scope.length);
    int[] row = new int[scope.length];
    table.forEachRowAsGiven(
        scope.length,
        (codes, fixed) -> {
          if (translate(codes, fixed, row)) {
            rows.add(row);
          }
        });
    meter.spend(rows.bytes() / 16);
    return budget.reserve((double) rows.bytes()) ? rows : null;
  }

  /** Returns false if a code is not among its variable's. */
  private boolean translate(long[] codes, BitSet fixed, int[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = fixed.get(i) ? scope[i].indexOf(codes[i]) : Rows.ANY;
      if (row[i] == NONE && fixed.get(i)) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Recipe byTesting() {
    double tuples = 1;
    for (Var x : scope) {
      tuples *= x.declared();
    }
    double most = relation instanceof Table ? MOST_TUPLES_OF_A_TABLE : MOST_TUPLES;
    if (tuples > (scope.length == 2 ? MOST_PAIRS : most)) {
      return null;
    }
    int cost = relation instanceof Formula formula ? Nodes.size(formula.condition()) : LOOKUP_COST;
    if (!budget.tabulate(tuples * cost)) {
      return null;
    }
    if (scope.length == 2 && hasRoomForPairs()) {
      PairTable pairs = new PairTable(scope[0].declared(), scope[1].declared());
      forEachAllowed(tuple -> pairs.mark(tuple[0], tuple[1]));
      return pairs.finish(true);
    }
    if (!budget.reserve(4 * tuples * scope.length + 200)) {
      return null;
    }
    Rows rows = new Rows(scope.length);
    forEachAllowed(rows::add);
    return rows;
  }

  private void forEachAllowed(Consumer<int[]> action) {
    int[] tuple = new int[scope.length];
    long[] codes = new long[scope.length];
    for (int i = 0; i < scope.length; i++) {
      codes[i] = scope[i].code(0);
    }
    int i;
    do {
      meter.check();
      if (relation.allows(codes)) {
        action.accept(tuple);
      }
      for (i = scope.length - 1; i >= 0; i--) {
        tuple[i] = tuple[i] + 1 == scope[i].declared() ? 0 : tuple[i] + 1;
        codes[i] = scope[i].code(tuple[i]);
        if (tuple[i] > 0) {
          break;
        }
      }
    } while (i >= 0);
  }
}
