package arcwise.teaching;

import static arcwise.network.Limits.figure;
import static arcwise.teaching.Wording.count;

import arcwise.network.AllDifferent;
import arcwise.step.Step;
import java.util.stream.IntStream;

/** Revising an arc in words, and the passes and sweeps in which AC-1 and trees do it. */
final class RevisionPhrases {
  private RevisionPhrases() {}

  static void addTo(Phrasebook book) {
    book.caption(Step.Pass.class, (step, network) -> "Pass " + step.number());
    book.add(Step.Revise.class, RevisionPhrases::revise);
    book.add(
        Step.Rejected.class,
        (step, scene) ->
            Sentence.plain(
                "Try %s for %s: no."
                    .formatted(scene.others(step, step.tuple()), scene.own(step, step.tuple())),
                "Together they break %s.".formatted(scene.c(step))));
    book.add(Step.Supported.class, (step, scene) -> supported(scene, step, step.tuple()));
    book.add(
        Step.Unmatched.class,
        (step, scene) ->
            Sentence.plain(
                "No matching allows %s.".formatted(scene.own(step, step.value())),
                Losses.crowding(scene, step)));
    book.add(
        Step.Unsupported.class,
        (step, scene) -> {
          String when = "when " + scene.own(step, step.value());
          String reason =
              Losses.takenByOthers(scene, step, IntStream.of(step.value()))
                  .orElseGet(() -> Losses.noSupport(scene, step, when));
          return Losses.removal(scene, step, step.value(), reason);
        });
    book.add(Step.Revised.class, (step, scene) -> result(scene, step));
    book.add(Step.Pass.class, RevisionPhrases::pass);
    book.add(Step.PassEnded.class, RevisionPhrases::passEnded);
    book.add(
        Step.ReviseParent.class,
        (step, scene) ->
            Sentence.plain(
                "Going up: revise %s.".formatted(scene.arc(step)),
                "All below %1$s is done, so its parent %2$s keeps only values with a support in %1$s."
                    .formatted(scene.otherNames(step), scene.x(step))));
    book.add(
        Step.ReviseChild.class,
        (step, scene) ->
            Sentence.plain(
                "Going down: revise %s.".formatted(scene.arc(step)),
                "%1$s will not change again, so its child %2$s keeps only values with a support in %1$s."
                    .formatted(scene.otherNames(step), scene.x(step))));
  }

  private static Sentence revise(Step.Revise step, Scene scene) {
    String question =
        scene.byBounds()
            ? "Does each end of %s have a support between the ends of %s?"
            : "Does each value of %s have a support in %s?";
    int size = scene.board().size(scene.network().variableOf(step.arc()));
    String turn =
        switch (step.turn()) {
          case OLDEST -> "This arc has waited longest.";
          case NEWEST -> "This arc joined the queue last.";
          case SMALLEST_DOMAIN ->
              "No waiting arc has a variable with fewer values than the %d of %s."
                  .formatted(size, scene.x(step));
          case PICKED -> "You picked this arc.";
          case ARC_ORDER -> "This arc is next in the pass, whether or not anything has changed.";
        };
    return Sentence.plain(
            "Revise %s.".formatted(scene.arc(step)),
            question.formatted(scene.x(step), scene.otherNames(step)))
        .aside(turn);
  }

  static Sentence supported(Scene scene, Step.OnArc step, int[] tuple) {
    String others = scene.others(step, tuple);
    if (scene.isLogical(scene.constraint(step))) {
      return Sentence.good(
          scene.own(step, tuple).replaceFirst(" = (true|false)$", " can still be $1."),
          "With %s, %s holds.".formatted(others, scene.c(step)));
    }
    String reason =
        scene.constraint(step).relation() instanceof AllDifferent
            ? "A matching supports it: %s.".formatted(others)
            : "It has a support: %s holds with %s.".formatted(scene.c(step), others);
    return Sentence.good(scene.own(step, tuple) + " stays.", reason);
  }

  /** What a revision that has ended did to its variable. */
  static Sentence result(Scene scene, Step.OnArc step) {
    if (scene.row().removed() > 0) {
      return Sentence.loss(Losses.loses(scene), Losses.why(scene));
    }
    String reason =
        scene.board().size(scene.network().variableOf(step.arc())) == 1
            ? "The only value of %s has a support in %s, so this arc is "
            : scene.byBounds()
                ? "Both ends of %s have a support in %s, so this arc is "
                : "Every value of %s has a support in %s, so this arc is ";
    reason += scene.byBounds() ? "bounds consistent." : "consistent.";
    return Sentence.good("No change.", reason.formatted(scene.x(step), scene.c(step)));
  }

  private static Sentence pass(Step.Pass step, Scene scene) {
    String arcs = count(scene.network().arcCount(), "arc");
    return Sentence.plain(
        "Pass %d.".formatted(step.number()),
        step.number() == 1
            ? "Every arc is revised once, in arc order."
            : "AC-1 does not note which arcs the last pass upset, so it revises all %s again."
                .formatted(arcs));
  }

  private static Sentence passEnded(Step.PassEnded step, Scene scene) {
    String wasted =
        "Revisions wasted in this pass: %s of %s."
            .formatted(figure(step.wasted()), figure(scene.network().arcCount()));
    return step.changed()
        ? Sentence.plain(
                "Pass %d removed values.".formatted(step.number()),
                "Arcs revised before a removal may have lost a support, so another pass is needed.")
            .aside(wasted)
        : Sentence.good(
                "Pass %d changed nothing.".formatted(step.number()),
                "That is how AC-1 learns that every arc is consistent.")
            .aside(wasted);
  }
}
