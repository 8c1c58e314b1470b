package arcwise.export.trace;

import static java.util.stream.Collectors.joining;

import arcwise.export.text.Values;
import arcwise.network.Network;
import arcwise.step.Panel;
import arcwise.teaching.Wording;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What a table calls things: as the workbench does, but never two things alike. */
final class Names {
  private final Network network;
  private final Wording words;
  private final String[] labels;

  Names(Network network) {
    this.network = network;
    words = new Wording(network);
    labels =
        IntStream.range(0, network.constraints().size())
            .mapToObj(words::label)
            .toArray(String[]::new);
    Map<String, Integer> uses = new HashMap<>();
    for (String label : labels) {
      uses.merge(label, 1, Integer::sum);
    }
    for (int c = 0; c < labels.length; c++) {
      labels[c] += uses.getOrDefault(labels[c], 0) > 1 ? " #" + (c + 1) : "";
    }
  }

  String arc(int arc) {
    return "⟨"
        + network.name(network.variableOf(arc))
        + ", "
        + labels[network.constraintOf(arc)]
        + "⟩";
  }

  /** An item of a list of arcs, values or triples. */
  String item(Panel.Item kind, List<Integer> item) {
    return switch (kind) {
      case ARC -> arc(item.get(0));
      case VALUE -> words.entry(item.get(0), item.get(1));
      default -> item.stream().map(network::name).collect(joining(", ", "(", ")"));
    };
  }

  /** {@code x: 1, 2; y: 3}. */
  String losses(Map<Integer, BitSet> lost) {
    return lost.entrySet().stream()
        .map(loss -> network.name(loss.getKey()) + ": " + values(loss.getKey(), loss.getValue()))
        .collect(joining("; "));
  }

  String domain(int x, BitSet values) {
    return "D(" + network.name(x) + ") = {" + values(x, values) + "}";
  }

  private String values(int x, BitSet values) {
    return Values.list(network.domain(x), values);
  }

  /** {@code x = 1, y = 2}, without the variables whose value is -1. */
  String assignment(int[] variables, int[] values) {
    return IntStream.range(0, values.length)
        .filter(i -> values[i] >= 0)
        .mapToObj(i -> words.assignment(variables[i], values[i]))
        .collect(joining(", "));
  }

  /** A cell of a table by arc: a value, and its counter or its support. */
  String entry(Panel.Item kind, int arc, int a, int[] held) {
    int x = network.variableOf(arc);
    String subject = arc(arc) + " " + words.assignment(x, a);
    if (held.length == 0 || held[0] < 0) {
      return subject + ": none";
    }
    if (kind == Panel.Item.NUMBER) {
      return subject + ": " + held[0];
    }
    int[] others = held.clone();
    others[network.positionOf(arc)] = -1;
    return subject
        + ": "
        + assignment(network.constraint(network.constraintOf(arc)).scope(), others);
  }
}
