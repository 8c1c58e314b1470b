package arcwise.teaching;

import static arcwise.teaching.Wording.count;

import arcwise.step.EngineStep;

/** The fast engine in words. */
final class EnginePhrases {
  private static final int MOST_NAMED = 3;

  private EnginePhrases() {}

  static void addTo(Phrasebook book) {
    book.add(
        EngineStep.Filter.class,
        (step, scene) ->
            Sentence.plain(
                "Filter %s by %s.".formatted(scene.x(step), scene.c(step)),
                "Some of its values have no support. The engine shows only the revisions that"
                    + " remove something."));
    book.add(
        EngineStep.Filtered.class,
        (step, scene) -> Sentence.loss(Losses.loses(scene), Losses.why(scene)));
    book.add(EngineStep.TooWide.class, EnginePhrases::tooWide);
  }

  private static Sentence tooWide(EngineStep.TooWide step, Scene scene) {
    int[] wide = step.constraints();
    long left = scene.network().valueCount() - scene.board().counts().removed;
    String names = Wording.series(wide.length, MOST_NAMED, i -> scene.words().constraint(wide[i]));
    return Sentence.plain(
            "Open, with %s left, and perhaps not arc consistent.".formatted(count(left, "value")),
            "%s %s too wide to test in full, so some values left may have no support there."
                .formatted(names, wide.length == 1 ? "is" : "are"))
        .aside("No solution has been lost. Narrower domains would let the engine finish.");
  }
}
