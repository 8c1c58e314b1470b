package arcwise.server.practise;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import arcwise.link.Fragment;
import arcwise.link.LinkException;
import arcwise.link.Options;
import arcwise.network.Limits;
import arcwise.practise.Attempt;
import arcwise.practise.Kind;
import arcwise.practise.Level;
import arcwise.practise.Move;
import arcwise.practise.Seed;
import arcwise.propagation.kit.QueueRules;
import arcwise.step.Words;
import java.net.URLEncoder;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that a page of practice depends on. The server keeps nothing else.
 *
 * @param parts the query, by name
 * @param fragment the user's own network, or empty
 */
public record Address(Map<String, String> parts, String fragment) {
  static final String ROUTE = "practise";

  private static final List<String> NAMES =
      List.of(
          "example", "kind", "level", "seed", "pairs", "normalise", "requeue", "moves", "print");

  /** Takes what a request gives for each name. A form sends the fragment as {@code network}. */
  static Address read(Function<String, @Nullable String> request) {
    Address address =
        new Address(Map.of(), Objects.requireNonNullElse(request.apply("network"), ""));
    for (String name : NAMES) {
      address = address.with(name, Objects.requireNonNullElse(request.apply(name), "").strip());
    }
    return address;
  }

  public static Address of(Seed seed) {
    return new Address(Map.of(), "").with(seed);
  }

  /** The same but for one part, which an empty word takes out. */
  public Address with(String name, String word) {
    Map<String, String> changed = new TreeMap<>(Comparator.comparingInt(NAMES::indexOf));
    changed.putAll(parts);
    changed.put(name, word);
    changed.values().removeIf(String::isEmpty);
    return new Address(changed, fragment);
  }

  public Address with(Seed seed) {
    return with("kind", Words.of(seed.kind()))
        .with("level", Words.of(seed.level()))
        .with("seed", String.valueOf(seed.number()));
  }

  public Address with(List<Move> moves) {
    return with("moves", Move.write(moves));
  }

  /** The exercise before any move. */
  public Address start() {
    return with("moves", "").with("print", "");
  }

  /** The page that offers every kind of exercise on the same network. */
  public Address home() {
    return start().with("kind", "").with("level", "").with("seed", "");
  }

  public String get(String name) {
    return parts.getOrDefault(name, "");
  }

  boolean isOn(String name) {
    return !List.of("", "0", "false").contains(get(name));
  }

  boolean namesNetwork() {
    return !fragment.isEmpty() || parts.containsKey("example");
  }

  /** The seed of a fresh exercise. Of its level and number, one may be left out. */
  public Optional<Seed> seed() {
    if (namesNetwork() || !(parts.containsKey("seed") || parts.containsKey("level"))) {
      return Optional.empty();
    }
    String number = parts.getOrDefault("seed", "1");
    if (!number.matches("\\d{1,9}")) {
      throw new LinkException(
          "The seed “%s” is not a whole number from 0 to %s."
              .formatted(number, Limits.figure(Seed.LARGEST)));
    }
    return Optional.of(new Seed(kind(), choice("level", Level.EASY), Integer.parseInt(number)));
  }

  Kind kind() {
    return choice("kind", Kind.AC3);
  }

  QueueRules.Requeue requeue() {
    return choice("requeue", QueueRules.Requeue.OTHERS);
  }

  <E extends Enum<E>> E choice(String name, E unlessNamed) {
    Class<E> type = unlessNamed.getDeclaringClass();
    return !parts.containsKey(name)
        ? unlessNamed
        : Words.parse(type, get(name))
            .orElseThrow(
                () ->
                    new LinkException(
                        "This link has “%s” for its %s. Choose one of %s."
                            .formatted(get(name), name, Words.choices(type))));
  }

  /** The link from the site's root. */
  public String link() {
    String query =
        parts.entrySet().stream()
            .map(part -> part.getKey() + "=" + URLEncoder.encode(part.getValue(), UTF_8))
            .collect(joining("&"));
    return ROUTE
        + (query.isEmpty() ? "" : "?" + query)
        + (fragment.isEmpty() ? "" : "#" + fragment);
  }

  /** The link that opens an attempt's network in the workbench, with its arcs in the same order. */
  public String workbench(Attempt attempt) {
    String query = "?" + Options.query(attempt.setup());
    return fragment.isEmpty() && parts.containsKey("example")
        ? "examples/" + URLEncoder.encode(get("example"), UTF_8).replace("+", "%20") + query
        : "./" + query + "#" + Fragment.encode(attempt.exercise().subject().text());
  }
}
