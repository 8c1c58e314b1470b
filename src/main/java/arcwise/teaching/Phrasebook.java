package arcwise.teaching;

import arcwise.network.Network;
import arcwise.step.Step;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The sentence for each kind of step and, for some, a few words for "steps so far". */
final class Phrasebook {
  static final Phrasebook ALL = new Phrasebook();

  static {
    OutcomePhrases.addTo(ALL);
    NodePhrases.addTo(ALL);
    RevisionPhrases.addTo(ALL);
    QueuePhrases.addTo(ALL);
    LastPhrases.addTo(ALL);
    SupportListPhrases.addTo(ALL);
    BoundsPhrases.addTo(ALL);
    PathPhrases.addTo(ALL);
    StrongPhrases.addTo(ALL);
    SearchPhrases.addTo(ALL);
    EnginePhrases.addTo(ALL);
  }

  private final Map<Class<?>, Function<Scene, Sentence>> phrases = new HashMap<>();
  private final Map<Class<?>, BiFunction<Step, Network, String>> captions = new HashMap<>();

  <S extends Step> void add(Class<S> kind, BiFunction<S, Scene, Sentence> phrase) {
    phrases.put(kind, scene -> phrase.apply(kind.cast(scene.board().step()), scene));
  }

  /** For an opening step, what its row is about; for a closing one, what else the row has lost. */
  <S extends Step> void caption(Class<S> kind, BiFunction<S, Network, String> caption) {
    captions.put(kind, (step, network) -> caption.apply(kind.cast(step), network));
  }

  Sentence tell(Scene scene) {
    Class<?> kind = scene.board().step().getClass();
    return Objects.requireNonNull(phrases.get(kind), kind::getName).apply(scene);
  }

  Optional<String> captionOf(Step step, Network network) {
    return Optional.ofNullable(captions.get(step.getClass()))
        .map(caption -> caption.apply(step, network))
        .filter(words -> !words.isEmpty());
  }
}
