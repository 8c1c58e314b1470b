package arcwise.gallery;

import arcwise.format.Document;
import arcwise.format.SourceText;
import arcwise.format.csp.CspReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A lecturer's own networks, then whatever is in {@code samples/}, the smallest first. */
public final class Gallery {
  /** The network on the start page. */
  public static final String FIRST = "four-in-order";

  private static final String SUFFIX = ".csp";

  private final List<Sample> samples = new ArrayList<>();

  private int own;

  public Gallery() {
    Bundled.folder("samples", SUFFIX)
        .forEach(
            (name, bytes) -> {
              String text = SourceText.decode(bytes);
              samples.add(new Sample(name, text, CspReader.read(text)));
            });
    samples.sort(
        Comparator.comparingInt((Sample sample) -> sample.document().network().arcCount())
            .thenComparingLong(sample -> sample.document().network().valueCount()));
  }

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
    samples.add(own++, sample);
    return sample;
  }

  public List<Sample> samples() {
    return List.copyOf(samples);
  }

  public Optional<Sample> find(String slug) {
    return samples.stream().filter(sample -> sample.slug().equals(slug)).findFirst();
  }
}
