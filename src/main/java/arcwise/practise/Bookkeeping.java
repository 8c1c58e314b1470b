package arcwise.practise;

import arcwise.network.AllDifferent;
import arcwise.network.Constraint;
import arcwise.network.Network;
import arcwise.propagation.kit.QueueRules;
import arcwise.step.Step;
import java.util.ArrayList;
import java.util.List;

/** The student keeps the table of AC-4, AC-6 or AC-2001, one unit of its run at a time. */
final class Bookkeeping {
  private static final int MOST_TUPLES_OFFERED = 100;

  private final Kind kind;
  private final Telling tell;
  private final Network network;
  private final Ledger ledger;
  private final List<String> listed = new ArrayList<>(); // removed, and not yet passed on

  private Bookkeeping(Kind kind, Network network) {
    this.kind = kind;
    this.network = network;
    tell = new Telling(network);
    ledger = new Ledger(tell, kind == Kind.AC4 ? "count" : kind == Kind.AC6 ? "support" : "Last");
  }

  static Script script(Kind kind, Trace trace, QueueRules.Requeue rule) {
    return new Bookkeeping(kind, trace.network()).write(trace, rule);
  }

  private Script write(Trace trace, QueueRules.Requeue rule) {
    requireSupportsInOrder();
    List<Question> questions = new ArrayList<>();
    List<Grid> firstRound = List.of();
    for (Trace.Unit unit : trace.units()) {
      if (!(unit.opening() instanceof Step.Restrict)) {
        questions.add(ask(unit));
        unit.steps().forEach(this::enter);
        if (questions.size() <= network.arcCount()) {
          firstRound = ledger.grids(-1);
        }
      }
    }
    if (questions.isEmpty()) {
      throw new Unfit(
          network.arcCount() == 0
              ? "This network has no arc, so there is no table to fill in."
              : "A domain is empty before any arc is looked at, so there is no table to fill in.");
    }
    Scene end = trace.now().showing(List.of(), ledger.grids(-1));
    OutcomeQuestion outcome = new OutcomeQuestion(tell, trace.end(), end);
    questions.add(outcome);
    List<String> columns =
        kind == Kind.AC2001
            ? List.of("Arc", "Last", "Values removed, arcs queued")
            : List.of(
                "Arc, or value from the list",
                kind == Kind.AC4 ? "Counters" : "Supports",
                "Values removed");
    return new Script(questions, task(rule), columns, firstRound, end, outcome.conclusion());
  }

  /** A student can name a support only if it is found in order, among a list's worth of tuples. */
  private void requireSupportsInOrder() {
    for (int arc = 0; arc < network.arcCount() && kind != Kind.AC4; arc++) {
      Constraint constraint = tell.constraintOf(arc);
      if (kind == Kind.AC2001 && constraint.relation() instanceof AllDifferent) {
        throw new Unfit(
            "%s finds its supports by matching, so its Last follows no order that you could work out."
                .formatted(tell.rule(arc)),
            true);
      }
      long own = Math.max(1, network.domain(network.variableOf(arc)).size());
      ByHand.within(
          "a value of " + tell.words.arc(arc) + " has",
          ByHand.tuples(network, constraint) / own,
          "possible support",
          MOST_TUPLES_OFFERED);
    }
  }

  private Question ask(Trace.Unit unit) {
    if (unit.opening() instanceof Step.Propagate loss) {
      listed.remove(0);
      Scene scene = unit.before().lighting(-1, loss.variable()).showing(listed, ledger.grids(-1));
      return kind == Kind.AC4
          ? new CountDownQuestion(tell, unit, scene, ledger.copy())
          : new SupportQuestion(tell, unit, scene, ledger.copy());
    }
    int arc = unit.arc();
    List<String> waiting =
        kind == Kind.AC2001 ? unit.queue().stream().skip(1).map(tell.words::arc).toList() : listed;
    Scene scene =
        unit.before()
            .lighting(network.constraintOf(arc), network.variableOf(arc))
            .showing(waiting, ledger.grids(arc));
    return kind == Kind.AC4
        ? new CountQuestion(tell, unit, scene)
        : new SupportQuestion(tell, unit, scene, ledger.copy());
  }

  private void enter(Step step) {
    ledger.enter(step);
    if (step instanceof Step.Removal
        && step instanceof Step.OnArc on
        && step instanceof Step.OnValue gone) {
      listed.add(tell.words.entry(network.variableOf(on.arc()), gone.value()));
    }
  }

  private String task(QueueRules.Requeue rule) {
    String rest =
        " Then take the removed values first in, first out, and write down what each one changes.";
    return "Run %s. Apply any unary constraints first, and take the arcs in the order of the tables. "
            .formatted(kind.algorithm().title())
        + switch (kind) {
          case AC4 ->
              "Fill in each value’s count of supports. A value with none goes at once, and later"
                  + " arcs skip it."
                  + rest;
          case AC6 ->
              "Fill in each value’s first support. A value with none goes at once, and later arcs"
                  + " skip it."
                  + rest;
          default ->
              "Fill in Last as each arc’s first revision leaves it. Then write down each later"
                  + " revision, first in, first out. "
                  + Telling.requeueRule(rule);
        }
        + " Stop if a domain is empty.";
  }
}
