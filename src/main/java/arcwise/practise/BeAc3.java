package arcwise.practise;

import arcwise.propagation.kit.QueueRules;
import arcwise.step.Step;
import java.util.ArrayList;
import java.util.List;

/** The student is AC-3: each revision is a pick, a removal and, if a domain shrank, a re-queue. */
final class BeAc3 {
  private BeAc3() {}

  static Script script(Trace trace, QueueRules.Requeue rule) {
    Telling tell = new Telling(trace.network());
    List<Question> questions = new ArrayList<>();
    for (Trace.Unit unit : trace.units()) {
      if (unit.opening() instanceof Step.Restrict restrict) {
        questions.add(new UnaryQuestion(tell, unit, restrict.constraint()));
        continue;
      }
      questions.add(new PickQuestion(tell, unit));
      RemovalQuestion removal = new RemovalQuestion(tell, unit);
      questions.add(removal);
      unit.all(Step.Requeued.class)
          .forEach(step -> questions.add(new RequeueQuestion(tell, unit, step, removal.removed())));
    }
    OutcomeQuestion outcome = new OutcomeQuestion(tell, trace.end(), trace.now());
    questions.add(outcome);
    return new Script(
        questions,
        "Run AC-3. Apply any unary constraints first. The queue starts with every arc, in the order"
            + " of the constraints, and is first in, first out. "
            + Telling.requeueRule(rule)
            + " Stop if a domain is empty.",
        List.of("Arc", "Values removed", "Arcs queued"),
        List.of(),
        trace.now(),
        outcome.conclusion());
  }
}
