package arcwise.export.trace;

import arcwise.network.Network;
import arcwise.propagation.Run;
import arcwise.replay.Board;
import arcwise.replay.Delta;
import arcwise.replay.Walk;
import arcwise.step.Counts;
import arcwise.step.Panel;
import arcwise.step.Step;
import arcwise.step.Words;
import arcwise.teaching.Focus;
import arcwise.teaching.Narrator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Every step as one line of JSON, with variables, values and arcs as {@code run --json} has them.
 */
public final class StepLines {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Run run;
  private final Network network;
  private final Narrator narrator;

  private StepLines(Run run) {
    this.run = run;
    network = run.network();
    narrator = new Narrator(run);
  }

  /** Writes the steps up to {@code last}, which may be {@link Walk#END}. */
  public static void write(Run run, long last, Consumer<String> out) {
    StepLines lines = new StepLines(run);
    Walk.to(run, last, walk -> out.accept(lines.line(walk) + "\n"));
  }

  private ObjectNode line(Walk walk) {
    Board board = walk.board();
    Step step = board.step();
    ObjectNode line = JSON.createObjectNode();
    line.put("step", board.number())
        .put(
            "kind",
            step.getClass()
                .getSimpleName()
                .replaceAll("\\B(?=[A-Z])", "-")
                .toLowerCase(Locale.ROOT))
        .put("line", run.setup().algorithm().pseudocode().lineOf(step))
        .put("said", narrator.tell(board).toString());
    focus(line, step);
    for (Delta delta : walk.deltas()) {
      change(line, delta, walk.panels());
    }
    if (step instanceof Step.End end) {
      line.put("outcome", Words.of(end.outcome()));
    }
    if (step instanceof Step.Start || step instanceof Step.End) {
      ObjectNode domains = line.putObject("domains");
      for (int x = 0; x < network.variables().size(); x++) {
        addValues(domains, x, board.domain(x).stream());
      }
    }
    Counts counts = board.counts();
    line.putObject("stats")
        .put("checks", counts.checks)
        .put("revisions", counts.revisions)
        .put("removed", counts.removed);
    return line;
  }

  private void focus(ObjectNode line, Step step) {
    Focus focus = Focus.of(network, step);
    if (focus.arc() >= 0) {
      line.set("arc", arc(focus.arc()));
    }
    if (focus.constraint() >= 0) {
      line.put("constraint", focus.constraint() + 1);
    }
    if (focus.variable() >= 0) {
      line.put("variable", network.name(focus.variable()));
    }
    if (focus.value() >= 0) {
      line.putPOJO("value", network.domain(focus.variable()).value(focus.value()));
    }
    if (step instanceof Step.OnVariables together) {
      IntStream.of(together.variables())
          .mapToObj(network::name)
          .forEach(line.putArray("variables")::add);
      tuple(line, together.variables(), together.values(), together.passes());
    } else if (!focus.tuple().isEmpty()) {
      int[] values = focus.tuple().stream().mapToInt(Integer::intValue).toArray();
      tuple(line, network.constraint(focus.constraint()).scope(), values, focus.passes());
    }
  }

  private void tuple(ObjectNode line, int[] variables, int[] values, boolean passes) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] >= 0) {
        line.put("passes", passes)
            .withObjectProperty("tuple")
            .putPOJO(network.name(variables[i]), network.domain(variables[i]).value(values[i]));
      }
    }
  }

  private void change(ObjectNode line, Delta delta, List<Panel> panels) {
    if (delta instanceof Delta.Removed d) {
      addValues(
          line.withObjectProperty("removed"),
          d.variable(),
          IntStream.rangeClosed(d.from(), d.to()));
    } else if (delta instanceof Delta.Excluded d) {
      addValues(
          line.withObjectProperty("excluded"),
          d.variable(),
          IntStream.rangeClosed(d.from(), d.to()));
    } else if (delta instanceof Delta.Restored d) {
      addValues(
          line.withObjectProperty("restored"),
          d.variable(),
          IntStream.rangeClosed(d.from(), d.to()));
    } else if (delta instanceof Delta.Marked d) {
      line.withArrayProperty("arcs").add(arc(d.arc()).add(Words.of(d.after())));
    } else if (delta instanceof Delta.Spliced d && panels.get(d.panel()).item() == Panel.Item.ARC) {
      IntStream.of(d.before()).forEach(arc -> line.withArrayProperty("dequeued").add(arc(arc)));
      IntStream.of(d.after()).forEach(arc -> line.withArrayProperty("queued").add(arc(arc)));
    } else if (delta instanceof Delta.Spliced d) {
      line.withArrayProperty("cells")
          .addObject()
          .put("panel", panels.get(d.panel()).title())
          .put("row", d.row())
          .put("column", d.column())
          .put("at", d.at())
          .putPOJO("before", d.before())
          .putPOJO("after", d.after());
    }
  }

  private void addValues(ObjectNode byVariable, int x, IntStream values) {
    ArrayNode array = byVariable.withArrayProperty(network.name(x));
    values.forEach(a -> array.addPOJO(network.domain(x).value(a)));
  }

  private ArrayNode arc(int arc) {
    return JSON.createArrayNode()
        .add(network.name(network.variableOf(arc)))
        .add(network.constraintOf(arc) + 1);
  }
}
