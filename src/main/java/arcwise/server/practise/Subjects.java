package arcwise.server.practise;

import arcwise.format.Document;
import arcwise.format.csp.CspReader;
import arcwise.gallery.Gallery;
import arcwise.gallery.Sample;
import arcwise.link.Fragment;
import arcwise.link.LinkException;
import arcwise.practise.Seed;
import arcwise.practise.Subject;
import arcwise.practise.Unfit;
import arcwise.teaching.Wording;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Optional;

/** Finds the network of an address. Each move asks again, so recent ones are remembered. */
final class Subjects {
  private static final int REMEMBERED = 500;
  private static final int LONGEST_TEXT = 20_000;

  private record Own(String text, boolean pairs, boolean normalise) {}

  private final Gallery gallery;
  private final Cache<Record, Subject> recent =
      Caffeine.newBuilder().maximumSize(REMEMBERED).build();

  Subjects(Gallery gallery) {
    this.gallery = gallery;
  }

  Subject fresh(Seed seed) {
    return recent.get(seed, key -> seed.subject());
  }

  /**
   * The example or the fragment that an address names.
   *
   * @throws LinkException if there is no such example, or the fragment is damaged
   * @throws Unfit if it is too big
   */
  Subject named(Address address) {
    Optional<Sample> sample =
        Optional.of(address).filter(it -> it.fragment().isEmpty()).map(this::sample);
    String text = sample.map(Sample::text).orElseGet(() -> Fragment.decode(address.fragment()));
    if (text.length() > LONGEST_TEXT) {
      throw Unfit.tooBig("its text has " + Wording.count(text.length(), "character"), LONGEST_TEXT);
    }
    Own own = new Own(text, address.isOn("pairs"), address.isOn("normalise"));
    return recent.get(own, key -> read(own, sample));
  }

  private Sample sample(Address address) {
    String slug = address.get("example");
    return gallery
        .find(slug)
        .orElseThrow(() -> new LinkException("There is no example “%s”.".formatted(slug)));
  }

  /** One at a time, since a short text can stand for a very large network. */
  private synchronized Subject read(Own own, Optional<Sample> sample) {
    Document document = sample.map(Sample::document).orElseGet(() -> CspReader.read(own.text));
    String title = document.presentation().title();
    return new Subject(
        title.isEmpty() ? "Your network" : title, own.text, document, own.pairs, own.normalise);
  }
}
