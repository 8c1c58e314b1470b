package arcwise.cli;

import arcwise.network.Domain;
import arcwise.network.Network;
import arcwise.propagation.Findings;
import arcwise.step.Change;
import arcwise.step.Step;
import arcwise.step.Words;
import arcwise.teaching.Rows;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Writes an answer as the fields of a JSON object. */
final class JsonReport {
  private final JsonGenerator json;

  JsonReport(JsonGenerator json) {
    this.json = json;
  }

  void answer(Answer answer) throws IOException {
    json.writeStringField("algorithm", answer.run().setup().algorithm().name());
    json.writeStringField("outcome", Words.of(answer.result().outcome()));
    if (answer.byEngine()) {
      json.writeBooleanField("engine", true);
    }
    tooWide(answer);
    domains(answer);
    stats(answer);
    steps(answer);
    if (!answer.result().findings().relations().isEmpty()) {
      relations(answer.network(), answer.result().findings().relations());
    }
  }

  private void tooWide(Answer answer) throws IOException {
    if (answer.tooWide().length == 0) {
      return;
    }
    json.writeArrayFieldStart("tooWide");
    for (int c : answer.tooWide()) {
      json.writeStartObject();
      json.writeNumberField("constraint", c + 1);
      json.writeStringField("text", answer.network().constraint(c).text());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void relations(Network network, List<Findings.Tightened> relations) throws IOException {
    json.writeArrayFieldStart("relations");
    for (Findings.Tightened relation : relations) {
      json.writeStartObject();
      json.writeArrayFieldStart("scope");
      for (int x : relation.scope()) {
        json.writeString(network.name(x));
      }
      json.writeEndArray();
      json.writeArrayFieldStart("tuples");
      for (int[] tuple : relation.tuples()) {
        json.writeStartArray();
        for (int i = 0; i < tuple.length; i++) {
          value(network.domain(relation.scope().get(i)), tuple[i]);
        }
        json.writeEndArray();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void domains(Answer answer) throws IOException {
    Network network = answer.network();
    json.writeObjectFieldStart("domains");
    for (int x = 0; x < network.variables().size(); x++) {
      json.writeArrayFieldStart(network.name(x));
      for (int a : answer.valuesLeft(x).toArray()) {
        value(network.domain(x), a);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private void stats(Answer answer) throws IOException {
    json.writeObjectFieldStart("stats");
    json.writeNumberField("checks", answer.counts().checks);
    json.writeNumberField("revisions", answer.counts().revisions);
    json.writeNumberField("removed", answer.counts().removed);
    json.writeNumberField("valuesLeft", answer.valuesLeft());
    json.writeEndObject();
    json.writeObjectFieldStart("tables");
    for (Map.Entry<String, Long> table : answer.result().work().tableSizes().entrySet()) {
      json.writeNumberField(table.getKey(), table.getValue());
    }
    json.writeEndObject();
  }

  /** The units of work, if they were asked for. Node consistency and passes are left out. */
  void steps(Answer answer) throws IOException {
    Network network = answer.network();
    List<Trace.Unit> units = answer.units();
    if (units == null) {
      return;
    }
    json.writeArrayFieldStart("steps");
    for (Trace.Unit unit : units) {
      if (unit.opening() instanceof Step.OnArc step) {
        onArc(network, step.arc(), unit);
      } else if (unit.opening() instanceof Step.Propagate step) {
        onLoss(network, step, unit);
      } else if (!(unit.opening() instanceof Step.Unary || unit.opening() instanceof Step.Pass)) {
        json.writeStartObject();
        json.writeStringField("step", Rows.heading(network, unit.opening()));
        json.writeStringField("result", TextReport.result(network, unit));
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private void onArc(Network network, int arc, Trace.Unit unit) throws IOException {
    json.writeStartObject();
    json.writeFieldName("arc");
    arc(network, arc);
    json.writeArrayFieldStart("removed");
    for (Change.Remove run : unit.removals()) {
      for (int a = run.from(); a <= run.to(); a++) {
        value(network.domain(run.variable()), a);
      }
    }
    json.writeEndArray();
    json.writeArrayFieldStart("queued");
    for (int queued : unit.queued()) {
      arc(network, queued);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void onLoss(Network network, Step.Propagate loss, Trace.Unit unit) throws IOException {
    json.writeStartObject();
    json.writeFieldName("lost");
    entry(network, loss.variable(), loss.value());
    json.writeArrayFieldStart("listed");
    for (Change.Remove run : unit.removals()) {
      for (int a = run.from(); a <= run.to(); a++) {
        entry(network, run.variable(), a);
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void arc(Network network, int arc) throws IOException {
    json.writeStartArray();
    json.writeString(network.name(network.variableOf(arc)));
    json.writeNumber(network.constraintOf(arc) + 1);
    json.writeEndArray();
  }

  private void entry(Network network, int x, int a) throws IOException {
    json.writeStartArray();
    json.writeString(network.name(x));
    value(network.domain(x), a);
    json.writeEndArray();
  }

  private void value(Domain domain, int a) throws IOException {
    json.writeObject(domain.value(a));
  }
}
