package arcwise.server.editing;

import arcwise.network.Limits;
import arcwise.patterns.Pattern;
import arcwise.patterns.Size;
import arcwise.step.Words;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the patterns, and writes a network of each. */
final class Patterns {
  private record Listed(String name, String title, String idea, List<Size> sizes) {}

  private Patterns() {}

  static void serve(JavalinConfig config) {
    List<Listed> all =
        Stream.of(Pattern.values())
            .map(each -> new Listed(Words.of(each), each.title(), each.idea(), each.sizes()))
            .toList();
    config.routes.get("/patterns", context -> context.json(all));
    for (Pattern pattern : Pattern.values()) {
      config.routes.get(
          "/patterns/" + Words.of(pattern), context -> written(pattern, context).send(context));
    }
  }

  private static Reply written(Pattern pattern, Context context) {
    try {
      String text = pattern.text(size -> chosen(size, context.queryParam(size.name())));
      return Reply.of(Map.of("text", text));
    } catch (IllegalArgumentException outOfBounds) {
      return Reply.refusing(outOfBounds, Map.of());
    }
  }

  private static int chosen(Size size, @Nullable String asked) {
    if (asked == null) {
      return size.usual();
    }
    int number = asked.matches("[0-9]{1,9}") ? Integer.parseInt(asked) : -1;
    if (number < size.least() || number > size.most()) {
      throw new IllegalArgumentException(
          "For \"%s\", give a whole number from %d up to the limit of %s."
              .formatted(size.label(), size.least(), Limits.figure(size.most())));
    }
    return number;
  }
}
