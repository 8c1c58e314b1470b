package arcwise.bench;

import java.util.List;
import java.util.function.Supplier;

/** The cases of the engine's benchmark, each with the options of Choco's that contend for best. */
@SuppressWarnings("ImmutableEnumChecker") // the suppliers hold no state
public enum Case {
  CYCLE("x < y < z < x on 1..100000", "bounded", Cycle::new),
  DOMINO("domino, 500 variables of 500 values", "STR2+, AC2001", () -> TableContest.domino(500)),
  BINARY_ROOT(
      "random binary at the root, 150 variables",
      "CT+, AC2001",
      () -> TableContest.propagated(Tables.random(1, 150, 50, 500, 2, 2500 - 2296))),
  QUEENS("all solutions of 12 queens", "binary dom, table-FC dom", () -> new Queens(12)),
  BINARY_SEARCH(
      "random binary search, 8 networks",
      "FC wdeg, FC wdeg-ca",
      () -> TableContest.searched(8, seed -> Tables.random(seed, 30, 12, 200, 2, 99))),
  TERNARY_SEARCH(
      "random ternary search, 8 networks",
      "FC wdeg, FC wdeg-ca",
      () -> TableContest.searched(8, seed -> Tables.random(seed, 20, 8, 60, 3, 256))),
  SUDOKU("5 hard Sudokus, each proved unique", "AC dom, AC wdeg-ca", Sudokus::new);

  final String title;
  final List<String> options;
  private final Supplier<Contest> maker;

  Case(String title, String options, Supplier<Contest> maker) {
    this.title = title;
    this.options = List.of(options.split(", ", -1));
    this.maker = maker;
  }

  Contest prepare() {
    return maker.get();
  }
}
