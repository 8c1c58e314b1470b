package arcwise.gallery;

import static arcwise.teaching.Wording.count;
import static java.nio.charset.StandardCharsets.UTF_8;

import arcwise.export.Figure;
import arcwise.export.Thumbnail;
import arcwise.network.Domain;
import arcwise.network.Network;
import arcwise.network.Rewrites;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the gallery shows of a sample. */
public record Card(String slug, String title, String lesson, List<String> facts, Figure thumbnail) {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

  public static Card of(Sample sample) {
    return new Card(
        sample.slug(),
        sample.title(),
        sample.document().presentation().note(),
        facts(sample.document().network()),
        Thumbnail.of(sample.document()));
  }

  /** The slug is a file's name, which may hold anything. */
  public String route() {
    return "examples/" + URLEncoder.encode(slug, UTF_8).replace("+", "%20");
  }

  private static List<String> facts(Network network) {
    List<String> facts = new ArrayList<>();
    facts.add(count(network.variables().size(), "variable"));
    facts.add(count(network.constraints().size(), "constraint"));
    network.variables().stream()
        .map(variable -> variable.domain().kind())
        .distinct()
        .sorted()
        .forEach(kind -> facts.add(plural(kind)));
    facts.add(network.isBinary() ? "binary" : "non-binary");
    if (Rewrites.hasAllDifferent(network)) {
      facts.add("alldifferent");
    }
    return List.copyOf(facts);
  }

  private static String plural(Domain.Kind kind) {
    return switch (kind) {
      case INTEGER -> "numbers";
      case BOOLEAN -> "Booleans";
      case SYMBOL -> "symbols";
    };
  }

  /** Whether every word of a query begins some word of the title, slug, lesson or facts. */
  public boolean matches(String query) {
    List<String> own = words(String.join(" ", title, slug, lesson, String.join(" ", facts)));
    return words(query).stream().allMatch(word -> own.stream().anyMatch(w -> w.startsWith(word)));
  }

  /** Two kinds of hyphen join: "ac3" should find AC-3, and "binary" should not find non-binary. */
  private static List<String> words(String text) {
    String joined =
        text.toLowerCase(Locale.ROOT).replaceAll("(?<=\\bnon)-|(?<=\\p{L})-(?=\\d)", "");
    return BETWEEN_WORDS.splitAsStream(joined).filter(word -> !word.isEmpty()).toList();
  }
}
