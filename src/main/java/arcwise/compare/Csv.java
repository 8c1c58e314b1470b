package arcwise.compare;

import static java.util.stream.Collectors.joining;

import arcwise.export.text.CsvLine;
import arcwise.patterns.Shape;
import arcwise.propagation.Setup;
import arcwise.search.Search;
import arcwise.step.Counts;
import arcwise.step.Words;
import java.util.List;
import java.util.stream.Stream;

/** Comparisons as RFC 4180 tables, a row to a run. What was not counted is left empty. */
public final class Csv {
  private static final String RUN_COLUMNS =
      "algorithm,queue,requeue,outcome,checks,checks_more_than,revisions,removed,table_entries,"
          + "tables,remark\r\n";
  private static final String SEARCH_COLUMNS =
      "network,pairs,normalise,algorithm,order,goal,status,solutions,nodes,nodes_more_than,checks,"
          + "checks_more_than,remark\r\n";

  private Csv() {}

  public static String of(String title, Race race) {
    StringBuilder csv = new StringBuilder("network,pairs,normalise," + RUN_COLUMNS);
    for (Race.Entry entry : race.entries()) {
      Setup setup = entry.setup();
      csv.append(row(List.of(title, setup.pairs(), setup.normalise()), setup, entry.result()));
    }
    return csv.toString();
  }

  public static String of(Growth growth) {
    Sweep sweep = growth.sweep();
    boolean seeded = sweep.family().seeded();
    StringBuilder csv = new StringBuilder("family,n,d,seed,tightness," + RUN_COLUMNS);
    for (Growth.Line line : growth.lines()) {
      for (int i = 0; i < line.results().size(); i++) {
        Shape shape = sweep.shape(sweep.sizes().get(i));
        List<?> network =
            List.of(
                Words.of(sweep.family()),
                shape.variables(),
                shape.values(),
                seeded ? shape.seed() : "",
                seeded ? shape.tightness() : "");
        csv.append(row(network, line.setup(), line.results().get(i)));
      }
    }
    return csv.toString();
  }

  public static String of(String title, Savings savings) {
    StringBuilder csv = new StringBuilder(SEARCH_COLUMNS);
    for (Savings.Level level : savings.levels()) {
      Setup setup = level.setup();
      List<?> search =
          List.of(
              title,
              setup.pairs(),
              setup.normalise(),
              setup.algorithm().name(),
              setup.chosen(Search.ORDER),
              setup.chosen(Search.GOAL));
      csv.append(line(Stream.of(search, searched(level))));
    }
    return csv.toString();
  }

  private static List<?> searched(Savings.Level level) {
    if (level.result() instanceof Result.Missing missing) {
      return List.of("none", "", "", "", "", "", missing.reason());
    }
    if (!level.finished()) {
      return List.of("stopped", "", "", level.nodes(), "", level.checks(), level.answer());
    }
    String status = level.solutions() > 0 ? "sat" : "unsat";
    return List.of(status, level.solutions(), level.nodes(), "", level.checks(), "", "");
  }

  private static String row(List<?> network, Setup setup, Result result) {
    boolean queued = setup.algorithm().queued();
    List<?> lane =
        List.of(
            setup.algorithm().name(),
            queued ? Words.of(setup.rules().order()) : "",
            queued ? Words.of(setup.rules().requeue()) : "");
    return line(Stream.of(network, lane, figures(result)));
  }

  private static String line(Stream<List<?>> parts) {
    return CsvLine.of(parts.flatMap(List::stream).map(Object::toString).toList());
  }

  private static List<?> figures(Result result) {
    if (result instanceof Result.Finished finished) {
      Counts counts = finished.counts();
      return List.of(
          Words.of(finished.outcome()),
          counts.checks,
          "",
          counts.revisions,
          counts.removed,
          finished.tables().values().stream().mapToLong(Long::longValue).sum(),
          finished.tables().entrySet().stream()
              .map(table -> table.getKey() + " " + table.getValue())
              .collect(joining("; ")),
          "");
    }
    if (result instanceof Result.Stopped stopped) {
      return List.of("stopped", "", stopped.moreThan(), "", "", "", "", stopped.summary());
    }
    return List.of("none", "", "", "", "", "", "", ((Result.Missing) result).reason());
  }
}
