package arcwise.export.trace;

import static java.util.stream.Collectors.joining;

import arcwise.propagation.Algorithm;
import arcwise.replay.Delta;
import arcwise.step.Panel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The columns that fit an algorithm. They follow from its panels, so a new one needs no entry. */
final class Layout {
  private static final Map<Panel.Item, Integer> NUMBERS_PER_ITEM =
      Map.of(Panel.Item.ARC, 1, Panel.Item.VALUE, 2, Panel.Item.TRIPLE, 3);

  private final List<Panel> panels;
  private final Names names;
  private final List<Sheet.Column> columns = new ArrayList<>();
  private final List<Function<Line, String>> cells = new ArrayList<>();
  private final Map<List<Integer>, String> waiting = new LinkedHashMap<>();
  private int list = -1; // the panel of the work that waits
  private int table = -1; // the panel of counters or supports

  /** Whether each unit of work is the revision of an arc, and has that number. */
  final boolean byRevision;

  Layout(Algorithm algorithm, List<Panel> panels, Names names) {
    this.panels = panels;
    this.names = names;
    for (int id = 0; id < panels.size(); id++) {
      Panel panel = panels.get(id);
      if (panel.shape() == Panel.Shape.LIST && NUMBERS_PER_ITEM.containsKey(panel.item())) {
        list = id;
      } else if (panel.shape() == Panel.Shape.BY_ARC || panel.shape() == Panel.Shape.IN_DIAGRAM) {
        table = panel.shown() && has(Panel.Item.VALUE) ? id : -1;
      }
    }
    byRevision = algorithm.family() == Algorithm.Family.ARCS && !has(Panel.Item.VALUE);
    add("No.", 3, line -> line.number);
    add(byRevision ? "Arc" : "Step", 10, line -> line.subject);
    add("Values removed", 8, line -> orNone(line, names.losses(line.removed)));
    if (has(Panel.Item.DROPPED_PAIR) || has(Panel.Item.NOGOOD)) {
      String heading = has(Panel.Item.NOGOOD) ? "Forbidden" : "Pairs removed";
      add(heading, 12, line -> orNone(line, String.join(", ", line.forbidden)));
    }
    if (table >= 0) {
      add(panels.get(table).title(), 20, this::entries);
    }
    if (list >= 0) {
      add(joinedHeading(), 10, line -> orNone(line, String.join(", ", line.joined)));
      add(
          panels.get(list).title(),
          20,
          line -> waiting.isEmpty() ? "empty" : String.join(", ", waiting.values()));
    }
    if (algorithm.family() != Algorithm.Family.ARCS && !has(Panel.Item.DROPPED_PAIR)) {
      add("Result", 14, line -> line.result);
    }
  }

  private boolean has(Panel.Item item) {
    return panels.stream().anyMatch(panel -> panel.item() == item);
  }

  private void add(String heading, int share, Function<Line, String> cell) {
    columns.add(new Sheet.Column(heading, share));
    cells.add(cell);
  }

  private static String orNone(Line line, String text) {
    return text.isEmpty() && line.work ? "none" : text;
  }

  private String joinedHeading() {
    return switch (panels.get(list).item()) {
      case ARC -> "Arcs queued";
      case TRIPLE -> "Triples queued";
      default -> "Values listed";
    };
  }

  private String entries(Line line) {
    Panel.Item kind = panels.get(table).item();
    return line.entries.entrySet().stream()
        .map(
            cell -> names.entry(kind, cell.getKey().row(), cell.getKey().column(), cell.getValue()))
        .collect(joining("; "));
  }

  List<Sheet.Column> columns() {
    return columns;
  }

  boolean hasList() {
    return list >= 0;
  }

  boolean isTable(Delta.Spliced change) {
    return change.panel() == table;
  }

  boolean takesFromList(Delta delta) {
    return delta instanceof Delta.Spliced change
        && change.panel() == list
        && change.before().length > 0;
  }

  /** Follows a change to the list, and returns the items that joined it. */
  List<String> follow(Delta.Spliced change) {
    if (change.panel() != list) {
      return List.of();
    }
    items(change.before()).forEach(waiting::remove);
    List<String> joined = new ArrayList<>();
    for (List<Integer> item : items(change.after())) {
      String name = names.item(panels.get(list).item(), item);
      waiting.put(item, name);
      joined.add(name);
    }
    return joined;
  }

  private List<List<Integer>> items(int[] numbers) {
    int width = NUMBERS_PER_ITEM.getOrDefault(panels.get(list).item(), 1);
    return IntStream.range(0, numbers.length / width)
        .mapToObj(i -> IntStream.range(0, width).mapToObj(j -> numbers[i * width + j]).toList())
        .toList();
  }

  /** A row's cells, with the list as it stands now. */
  List<String> cells(Line line) {
    return cells.stream().map(cell -> cell.apply(line)).toList();
  }
}
