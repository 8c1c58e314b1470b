package arcwise.bench;

import arcwise.network.AllDifferent;
import arcwise.network.Domain;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** Counts the solutions of puzzles that are known for being hard, so that luck plays no part. */
final class Sudokus implements Contest {
  private static final List<String> PUZZLES =
      List.of(
          "800000000003600000070090200050007000000045700000100030001000068008500010090000400",
          "100007090030020008009600500005300900010080002600004000300000010040000007007000300",
          "100000002090400050006000700050903000000070000000850040700000600030009080002000001",
          "000000039000001005003050800008090006070002000100400000009080050020000600400700000",
          "000000012000000003002300400001800005060070800000009000008500000900040500470006000");

  /** The cells of each row, column and box. */
  private static final int[][] UNITS =
      IntStream.range(0, 27)
          .mapToObj(unit -> IntStream.range(0, 9).map(i -> cell(unit / 9, unit % 9, i)).toArray())
          .toArray(int[][]::new);

  private static int cell(int kind, int unit, int i) {
    return switch (kind) {
      case 0 -> 9 * unit + i;
      case 1 -> 9 * i + unit;
      default -> unit / 3 * 27 + unit % 3 * 3 + i / 3 * 9 + i % 3;
    };
  }

  @Override
  public Result arcwise() {
    return PUZZLES.stream().map(Sudokus::arcwise).reduce(NOTHING, Result::and);
  }

  private static Result arcwise(String puzzle) {
    Arcwise model = new Arcwise();
    Domain digits = Arcwise.range(1, 9);
    puzzle
        .chars()
        .forEach(c -> model.declare(1, c == '0' ? digits : Arcwise.range(c - '0', c - '0')));
    AllDifferent different = new AllDifferent(Collections.nCopies(9, digits));
    for (int[] unit : UNITS) {
      model.post(different, unit);
    }
    return model.count();
  }

  @Override
  public Result choco(String option) {
    return PUZZLES.stream().map(puzzle -> choco(puzzle, option)).reduce(NOTHING, Result::and);
  }

  private static Result choco(String puzzle, String option) {
    Model model = Choco.model();
    IntVar[] cells =
        puzzle
            .chars()
            .mapToObj(c -> c == '0' ? model.intVar(1, 9, false) : model.intVar(c - '0'))
            .toArray(IntVar[]::new);
    for (int[] unit : UNITS) {
      IntVar[] scope = Arrays.stream(unit).mapToObj(i -> cells[i]).toArray(IntVar[]::new);
      model.allDifferent(scope, Choco.propagator(option)).post();
    }
    return Choco.count(model, cells, option);
  }

  @Override
  public List<String> options() {
    return Contest.each(
        List.of("NEQS", "FC", "BC", "AC", "AC_REGIN", "AC_ZHANG", "DEFAULT"),
        Choco.SEARCHES.subList(0, 3));
  }
}
