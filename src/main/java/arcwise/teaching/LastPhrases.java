package arcwise.teaching;

import arcwise.network.AllDifferent;
import arcwise.step.Step;

/** AC-2001's Last pointers in words. */
final class LastPhrases {
  private LastPhrases() {}

  static void addTo(Phrasebook book) {
    book.add(
        Step.LastHolds.class,
        (step, scene) ->
            Sentence.good(
                scene.own(step, step.tuple()) + " stays, with no check.",
                "Its last support, %s, is still there."
                    .formatted(scene.others(step, step.tuple()))));
    book.add(
        Step.LastGone.class,
        (step, scene) ->
            Sentence.plain(
                "%s has lost its remembered support.".formatted(scene.own(step, step.tuple())),
                "That was %s; %s."
                    .formatted(
                        scene.others(step, step.tuple()),
                        scene.constraint(step).relation() instanceof AllDifferent
                            ? "a new matching is needed"
                            : "the search goes on from there")));
    book.add(
        Step.LastSet.class,
        (step, scene) ->
            RevisionPhrases.supported(scene, step, step.tuple())
                .aside(
                    "Last remembers this support: until it goes, no more checks are needed for it."));
  }
}
