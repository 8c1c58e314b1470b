package arcwise.bench;

import arcwise.network.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;

/**
 * A network of tables of allowed rows, on values from 0. Constraints may share an array of rows.
 */
record Tables(int variables, int values, List<int[]> scopes, List<int[][]> rows) {
  /** Distinct random scopes, each with so many distinct random rows. */
  static Tables random(
      int seed, int variables, int values, int constraints, int arity, int allowed) {
    Random random = new Random(seed);
    Tables tables = new Tables(variables, values, new ArrayList<>(), new ArrayList<>());
    Set<String> used = new HashSet<>();
    while (used.size() < constraints) {
      int[] scope = random.ints(0, variables).distinct().limit(arity).sorted().toArray();
      if (used.add(Arrays.toString(scope))) {
        tables.scopes.add(scope);
        tables.rows.add(
            random
                .ints(0, (int) Math.pow(values, arity))
                .distinct()
                .limit(allowed)
                .sorted()
                .mapToObj(number -> digits(number, values, arity))
                .toArray(int[][]::new));
      }
    }
    return tables;
  }

  private static int[] digits(int number, int base, int length) {
    int[] digits = new int[length];
    for (int i = length - 1, rest = number; i >= 0; i--, rest /= base) {
      digits[i] = rest % base;
    }
    return digits;
  }

  Arcwise forArcwise() {
    Arcwise model = new Arcwise().declare(variables, Arcwise.range(0, values - 1));
    IdentityHashMap<int[][], Table> made = new IdentityHashMap<>();
    for (int c = 0; c < scopes.size(); c++) {
      model.post(made.computeIfAbsent(rows.get(c), Tables::table), scopes.get(c));
    }
    return model;
  }

  private static Table table(int[][] rows) {
    Table.Builder builder = new Table.Builder();
    long[] codes = new long[rows[0].length];
    BitSet fixed = new BitSet();
    fixed.set(0, codes.length);
    for (int[] row : rows) {
      for (int i = 0; i < codes.length; i++) {
        codes[i] = row[i];
      }
      builder.add(codes, fixed);
    }
    return builder.build(true);
  }

  IntVar[] forChoco(Model model, String algorithm) {
    IntVar[] all = model.intVarArray(variables, 0, values - 1, false);
    IdentityHashMap<int[][], Tuples> made = new IdentityHashMap<>();
    for (int c = 0; c < scopes.size(); c++) {
      Tuples tuples = made.computeIfAbsent(rows.get(c), Tables::tuples);
      IntVar[] scope = Arrays.stream(scopes.get(c)).mapToObj(x -> all[x]).toArray(IntVar[]::new);
      if (algorithm.startsWith("AC")) {
        model.table(scope[0], scope[1], tuples, algorithm).post();
      } else {
        model.table(scope, tuples, algorithm).post();
      }
    }
    return all;
  }

  private static Tuples tuples(int[][] rows) {
    Tuples tuples = new Tuples(true);
    tuples.add(rows);
    return tuples;
  }
}
