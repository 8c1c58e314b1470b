package arcwise.cli;

import static arcwise.network.Limits.figure;
import static arcwise.teaching.Wording.count;
import static java.util.stream.Collectors.joining;

import arcwise.network.Domain;
import arcwise.network.Network;
import arcwise.propagation.Findings;
import arcwise.propagation.Setup;
import arcwise.step.Change;
import arcwise.step.Step;
import arcwise.teaching.Rows;
import arcwise.teaching.Wording;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** An answer for people. Nothing is left out, but long runs of integers are written as ranges. */
final class TextReport {
  private static final int SHORTEST_RANGE = 6;

  private final PrintWriter out;

  TextReport(PrintWriter out) {
    this.out = out;
  }

  /** Names the algorithm, and lists the units of work if they were asked for. */
  void introduce(Answer answer) {
    out.println(describe(answer.run().setup()) + (answer.byEngine() ? ", by the engine" : ""));
    if (answer.units() != null && !answer.units().isEmpty()) {
      answer.units().forEach(unit -> out.println(line(answer.network(), unit)));
      out.println();
    }
  }

  void answer(Answer answer) {
    Network network = answer.network();
    introduce(answer);
    for (int x = 0; x < network.variables().size(); x++) {
      String values = values(network.domain(x), answer.valuesLeft(x).toArray());
      out.println("  " + network.name(x) + " in {" + values + "}");
    }
    answer.result().findings().relations().forEach(relation -> relation(network, relation));
    out.println(
        switch (answer.result().outcome()) {
          case WIPEOUT -> "Wipe-out: there is no solution.";
          case SOLVED -> "Solved: one value each, and every constraint holds.";
          case OPEN ->
              answer.result().end().provesSolution()
                  ? "Open, but every value left is part of a solution."
                  : "Open: there may be many solutions, one or none.";
        });
    for (int c : answer.tooWide()) {
      out.println(
          "Too wide to make arc consistent, so some values may have no support in constraint %d: %s"
              .formatted(c + 1, network.constraint(c).name()));
    }
    out.println(
        "%s, %s, %s removed, %s left."
            .formatted(
                count(answer.counts().checks, "check"),
                count(answer.counts().revisions, "revision"),
                count(answer.counts().removed, "value"),
                figure(answer.valuesLeft())));
  }

  private void relation(Network network, Findings.Tightened relation) {
    out.print(
        relation.scope().stream()
            .map(network::name)
            .collect(joining(", ", "  table (", ") allow")));
    for (int[] tuple : relation.tuples()) {
      out.print(
          IntStream.range(0, tuple.length)
              .mapToObj(i -> network.domain(relation.scope().get(i)).text(tuple[i]))
              .collect(joining(",", " (", ")")));
    }
    out.println();
  }

  static String describe(Setup setup) {
    return setup.algorithm().title()
        + (setup.pairs() ? ", alldifferent as pairs" : "")
        + (setup.normalise() ? ", normalised" : "");
  }

  private static String line(Network network, Trace.Unit unit) {
    String number = unit.revision() == 0 ? "" : Long.toString(unit.revision());
    String line = "%4s  %s".formatted(number, Rows.heading(network, unit.opening()));
    line = (line + "  " + result(network, unit)).stripTrailing();
    Wording words = new Wording(network);
    return unit.queued().isEmpty()
        ? line
        : line + unit.queued().stream().map(words::arc).collect(joining(" ", "; queues ", ""));
  }

  /** What a unit of work came to. */
  static String result(Network network, Trace.Unit unit) {
    if (!unit.removals().isEmpty()) {
      return "removes " + removals(network, unit);
    }
    return unit.closings().stream()
        .limit(1)
        .flatMap(closing -> Rows.caption(network, closing).stream())
        .findFirst()
        .orElse(unit.opening() instanceof Step.Heading ? "" : "no change");
  }

  private static String removals(Network network, Trace.Unit unit) {
    Map<Integer, IntStream.Builder> byVariable = new LinkedHashMap<>();
    for (Change.Remove run : unit.removals()) {
      IntStream.rangeClosed(run.from(), run.to())
          .forEach(byVariable.computeIfAbsent(run.variable(), none -> IntStream.builder()));
    }
    boolean named = Rows.namesOthers(unit.opening());
    List<String> parts = new ArrayList<>();
    byVariable.forEach(
        (x, gone) ->
            parts.add(
                values(network.domain(x), gone.build().sorted().toArray())
                    + (named ? " from " + network.name(x) : "")));
    return String.join("; ", parts);
  }

  private static String values(Domain domain, int[] indices) {
    StringJoiner text = new StringJoiner(", ");
    for (int start = 0, end = 0; start < indices.length; start = ++end) {
      while (end + 1 < indices.length
          && domain.code(indices[end + 1]) - 1 == domain.code(indices[end])) {
        end++;
      }
      if (domain.kind() == Domain.Kind.INTEGER && end - start + 1 >= SHORTEST_RANGE) {
        text.add(domain.text(indices[start]) + ".." + domain.text(indices[end]));
      } else {
        IntStream.rangeClosed(start, end).forEach(i -> text.add(domain.text(indices[i])));
      }
    }
    return text.toString();
  }
}
