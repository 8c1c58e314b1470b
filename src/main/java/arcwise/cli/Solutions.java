package arcwise.cli;

import static arcwise.teaching.Wording.count;

import arcwise.engine.Engine;
import arcwise.network.Network;
import arcwise.propagation.Findings;
import arcwise.propagation.Setup;
import arcwise.step.Counts;
import arcwise.teaching.Wording;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code solve}.
 *
 * @param counts its own count is the nodes
 * @param run the textbook search that gave it, or null if the engine did
 */
record Solutions(
    Setup setup,
    Network network,
    Engine.Count found,
    boolean counted,
    Counts counts,
    @Nullable Answer run)
    implements Job.Report {
  static Solutions of(Answer run, boolean counted) {
    Findings findings = run.result().findings();
    Engine.Count found =
        new Engine.Count(
            BigInteger.valueOf(findings.solutions()),
            findings.solutions() > 0 ? Optional.of(findings.first()) : Optional.empty());
    return new Solutions(run.run().setup(), run.network(), found, counted, run.counts(), run);
  }

  @Override
  public void json(JsonGenerator json) throws IOException {
    boolean satisfiable = found.example().isPresent();
    json.writeStringField("status", satisfiable ? "sat" : "unsat");
    if (counted || !satisfiable) {
      json.writeNumberField("solutions", found.solutions());
    }
    if (satisfiable) {
      List<Integer> first = found.example().get();
      json.writeObjectFieldStart("first");
      for (int x = 0; x < first.size(); x++) {
        json.writeObjectField(network.name(x), network.domain(x).value(first.get(x)));
      }
      json.writeEndObject();
    }
    json.writeObjectFieldStart("stats");
    json.writeNumberField("nodes", counts.own);
    json.writeNumberField("checks", counts.checks);
    json.writeNumberField("revisions", counts.revisions);
    json.writeEndObject();
    if (run == null) {
      json.writeBooleanField("engine", true);
    } else {
      new JsonReport(json).steps(run);
    }
  }

  @Override
  public void text(PrintWriter out) {
    if (run == null) {
      out.println(TextReport.describe(setup));
    } else {
      new TextReport(out).introduce(run);
    }
    Wording words = new Wording(network);
    List<Integer> first = found.example().orElse(List.of());
    for (int x = 0; x < first.size(); x++) {
      out.println("  " + words.assignment(x, first.get(x)));
    }
    out.println(verdict());
    out.println(
        count(counts.own, "node")
            + ", "
            + (run == null ? count(counts.revisions, "revision") : count(counts.checks, "check"))
            + ".");
  }

  private String verdict() {
    if (found.example().isEmpty()) {
      return "There is no solution.";
    }
    if (!counted) {
      return "That is the first solution; --count tells whether there are more.";
    }
    return found.solutions().equals(BigInteger.ONE)
        ? "That is the only solution."
        : String.format(
            Locale.ROOT, "Exactly %,d solutions; the first is above.", found.solutions());
  }
}
