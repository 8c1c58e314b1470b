package arcwise.server.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import arcwise.gallery.Card;
import arcwise.gallery.Gallery;
import io.javalin.http.Context;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** {@code /examples}. The filter asks for this same page, and htmx takes the cards out of it. */
final class GalleryPage {
  static final String ROUTE = "examples";

  private final Lazy<List<Card>> cards;

  GalleryPage(Gallery gallery) {
    cards = new Lazy<>(() -> gallery.samples().stream().map(Card::of).toList());
  }

  void show(Context context) {
    String query = Objects.requireNonNullElse(context.queryParam("q"), "").strip();
    List<Card> found = cards.get().stream().filter(card -> card.matches(query)).toList();
    context.header(
        "HX-Replace-Url",
        query.isEmpty() ? ROUTE : ROUTE + "?q=" + URLEncoder.encode(query, UTF_8));
    Templates.render(
        context, "gallery", Map.of("query", query, "cards", found, "total", cards.get().size()));
  }
}
