package arcwise.format.csp;

import static java.util.stream.Collectors.joining;

import arcwise.network.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Takes apart what makes several things at once: {@code A < B < C} or {@code A, B in 1..4}. */
final class Pieces {
  private final Outline outline;
  private final Outline.Part part;
  private final Statement body;

  Pieces(Outline outline, Outline.Part part) {
    this.outline = outline;
    this.part = part;
    body = part.statement().unlabelled();
  }

  /** How many constraints it makes or, if none, how many names it declares. */
  int count() {
    return part.constraints().isEmpty() ? separable() : part.constraints().size();
  }

  private int separable() {
    if (body instanceof Statement.Within within) {
      return within.targets().size();
    }
    return body instanceof Statement.Condition condition ? condition.partCount() : 1;
  }

  /** Refuses unless each thing that it makes has a stretch of text to itself. */
  void requireSeparable() {
    if (body instanceof Statement.Forall || count() != separable()) {
      int line = outline.lineOf(body);
      String source = body instanceof Statement.Forall ? "a forall" : "an array or a list";
      String what = count() > 1 ? Limits.figure(count()) + " constraints" : "its constraint";
      throw new EditRefused(
          "Line %d makes %s from %s, and one cannot be changed alone. Change that line instead."
              .formatted(line, what, source),
          line);
    }
  }

  /** The text of the pieces from {@code from} up to but without {@code to}. */
  String written(int from, int to) {
    if (body instanceof Statement.Within within) {
      return within.targets().subList(from, to).stream()
          .map(outline::written)
          .collect(joining(", ", "", " in " + set(within)));
    }
    if (count() > 1
        && body instanceof Statement.Condition condition
        && condition.condition() instanceof Syntax.Chain chain) {
      List<Syntax> operands = chain.operands();
      return outline.written(Span.of(operands.get(from).start(), operands.get(to).end()));
    }
    return outline.written(body);
  }

  private String set(Statement.Within within) {
    return part.constraints().isEmpty()
        ? new Declaration(outline, part, 0).set()
        : outline.written(within.set());
  }

  void remove(Set<Integer> gone, boolean afresh, Splices splices) {
    requireSeparable();
    if (!afresh && body instanceof Statement.Within within) {
      splices.removeItems(within.targets(), gone::contains);
      return;
    }
    Map<Integer, String> changes = new HashMap<>();
    gone.forEach(piece -> changes.put(piece, ""));
    rewrite(changes, splices);
  }

  /** Puts statements in place of some pieces, keeping the order. An empty one removes its piece. */
  Splices rewrite(Map<Integer, String> changes, Splices splices) {
    List<String> statements = new ArrayList<>();
    for (int from = 0, to; from < count(); from = to) {
      to = from + 1;
      while (to < count() && !changes.containsKey(from) && !changes.containsKey(to)) {
        to++;
      }
      statements.add(changes.containsKey(from) ? changes.get(from) : written(from, to));
    }
    statements.removeIf(String::isEmpty);
    Span replaced = changes.containsKey(0) && count() > 1 ? part.statement() : body;
    boolean alone =
        outline.startsLine(part.statement()) && outline.lexer().at(body.end()).kind().endsLine();
    return splices.replace(replaced, String.join(alone ? "\n" : "; ", statements));
  }
}
