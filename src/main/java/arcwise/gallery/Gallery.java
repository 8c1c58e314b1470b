package arcwise.gallery;

import arcwise.format.Document;
import arcwise.format.SourceText;
import arcwise.format.csp.CspReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A lecturer's own networks, then whatever is in {@code samples/}, the smallest first. */
public final class Gallery {
  /** The network on the start page. */
  public static final String FIRST = "four-in-order";

  private static final String SUFFIX = ".csp";

  private final List<Sample> own = new ArrayList<>();
  private final Map<String, byte[]> files = Bundled.folder("samples", SUFFIX);
  private final Map<String, Sample> read = new ConcurrentHashMap<>(); // each on first use

  /**
   * Puts a lecturer's file after their earlier ones. The manual links to the bundled samples, so a
   * name that is taken gets a number.
   */
  public Sample addOwn(String name, String text, Document document) {
    String slug = name;
    for (int number = 2; find(slug).isPresent(); number++) {
      slug = name + "-" + number;
    }
    Sample sample = new Sample(slug, text, document);
    own.add(sample);
    return sample;
  }

  public List<Sample> samples() {
    Stream<Sample> bundled =
        files.keySet().stream()
            .flatMap(slug -> bundled(slug).stream())
            .sorted(
                Comparator.comparingInt((Sample sample) -> sample.document().network().arcCount())
                    .thenComparingLong(sample -> sample.document().network().valueCount()));
    return Stream.concat(own.stream(), bundled).toList();
  }

  public Optional<Sample> find(String slug) {
    return bundled(slug)
        .or(() -> own.stream().filter(sample -> sample.slug().equals(slug)).findFirst());
  }

  private Optional<Sample> bundled(String slug) {
    return Optional.ofNullable(files.get(slug))
        .map(bytes -> read.computeIfAbsent(slug, unread -> sample(slug, SourceText.decode(bytes))));
  }

  private static Sample sample(String slug, String text) {
    return new Sample(slug, text, CspReader.read(text));
  }
}
