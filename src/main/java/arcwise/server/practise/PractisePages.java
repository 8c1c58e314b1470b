package arcwise.server.practise;

import static io.javalin.http.servlet.JavalinServletContextKt.splitKeyValueStringAndGroupByKey;
import static java.nio.charset.StandardCharsets.UTF_8;

import arcwise.gallery.Gallery;
import arcwise.link.LinkException;
import arcwise.network.InputException;
import arcwise.network.Problem;
import arcwise.practise.Attempt;
import arcwise.practise.Exercise;
import arcwise.practise.Kind;
import arcwise.practise.Move;
import arcwise.practise.Subject;
import arcwise.practise.Unfit;
import arcwise.server.pages.Desk;
import arcwise.server.pages.Templates;
import arcwise.step.Words;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The page {@code /practise}. It answers a link and a form alike, by replaying the moves that they
 * hold; the form adds one move, and the fragment that a browser leaves out of a request.
 */
public final class PractisePages {
  private static final int SEEDS_SUGGESTED = 10_000;
  private static final int MOST_FORM_BYTES = 1 << 20;

  private final Subjects subjects;

  private PractisePages(Gallery gallery) {
    subjects = new Subjects(gallery);
  }

  public static void serve(JavalinConfig config, Gallery gallery) {
    PractisePages pages = new PractisePages(gallery);
    String route = "/" + Address.ROUTE;
    Desk desk = new Desk(Math.max(2, Runtime.getRuntime().availableProcessors()));
    config.routes.get(
        route,
        context -> desk.take(context, 0, none -> pages.answer(context, context.queryParamMap())));
    config.routes.post(
        route,
        context -> desk.take(context, MOST_FORM_BYTES, form -> pages.answerForm(context, form)));
  }

  private void answerForm(Context context, byte[] form) {
    if (form.length > MOST_FORM_BYTES) {
      refuse(context, Address.read(name -> ""), "This link is over an exercise’s limit of 1 MB.");
    } else {
      answer(context, splitKeyValueStringAndGroupByKey(new String(form, UTF_8), UTF_8.name()));
    }
  }

  private void answer(Context context, Map<String, List<String>> request) {
    Address address = Address.read(name -> first(request, name));
    try {
      if (address.get("kind").isEmpty() && address.seed().isEmpty()) {
        home(context, address, address.namesNetwork() ? subjects.named(address) : null, "", "");
      } else if (address.namesNetwork() || address.seed().isPresent()) {
        exercise(context, address, request);
      } else {
        Templates.render(context, "practise/awaiting", Map.of());
      }
    } catch (Unfit unfit) {
      home(context, address, null, String.valueOf(unfit.getMessage()), "");
    } catch (LinkException damaged) {
      refuse(context, address, String.valueOf(damaged.getMessage()));
    } catch (InputException mistakes) {
      Problem first = mistakes.problems().get(0);
      refuse(
          context,
          address,
          "This network has a mistake on line %d. %s"
              .formatted(first.place().line(), first.message()));
    }
  }

  private static String first(Map<String, List<String>> request, String name) {
    return request.getOrDefault(name, List.of()).stream().findFirst().orElse("");
  }

  private void exercise(Context context, Address address, Map<String, List<String>> request) {
    Subject subject = address.seed().map(subjects::fresh).orElseGet(() -> subjects.named(address));
    try {
      show(context, address, new Exercise(address.kind(), subject, address.requeue()), request);
    } catch (Unfit unfit) {
      home(context, address.home(), subject, String.valueOf(unfit.getMessage()), "");
    }
  }

  private static void show(
      Context context, Address address, Exercise exercise, Map<String, List<String>> request) {
    if (!address.get("print").isEmpty()) {
      Paper paper = Paper.of(exercise, address.choice("print", Paper.Side.WORKSHEET));
      Templates.render(context, "practise/printing", Map.of("address", address, "paper", paper));
      return;
    }
    List<Move> moves = new ArrayList<>(Move.parse(address.get("moves")));
    move(request).ifPresent(moves::add);
    Attempt attempt = new Attempt(exercise, moves);
    if (first(request, "do").equals("back")) {
      attempt = new Attempt(exercise, attempt.undone().orElse(moves));
    }
    Templates.render(
        context,
        "practise/exercise",
        Map.of("address", address.with(attempt.moves()), "attempt", attempt));
  }

  /**
   * The move that a form makes. Each row of options has a name of its own, as radio buttons need.
   */
  private static Optional<Move> move(Map<String, List<String>> request) {
    if (request.containsKey("pick")) {
      return Optional.of(Move.of(Move.Type.PICK, List.of(first(request, "pick"))));
    }
    List<String> chosen =
        request.entrySet().stream()
            .filter(field -> field.getKey().startsWith("row"))
            .flatMap(field -> field.getValue().stream())
            .filter(id -> !id.isEmpty())
            .toList();
    return Words.parse(Move.Type.class, first(request, "do"))
        .or(() -> chosen.isEmpty() ? Optional.empty() : Optional.of(Move.Type.ANSWER))
        .filter(type -> !first(request, "do").equals("back"))
        .map(type -> Move.of(type, chosen));
  }

  private static void refuse(Context context, Address address, String why) {
    if (context.header("HX-Request") == null) { // htmx shows only what succeeds
      context.status(HttpStatus.BAD_REQUEST);
    }
    home(context, address, null, why, address.get("moves").isEmpty() ? "" : address.start().link());
  }

  private static void home(
      Context context, Address address, @Nullable Subject subject, String refusal, String remedy) {
    Map<String, Object> page = new HashMap<>();

    page.put("refusal", refusal);
    page.put("remedy", remedy);
    page.put("seed", ThreadLocalRandom.current().nextInt(1, SEEDS_SUGGESTED));
    if (subject != null) {
      page.put("subject", subject);
      page.put(
          "offers",
          Stream.of(Kind.values()).map(kind -> Offer.of(kind, subject, address)).toList());
    }
    Templates.render(context, "practise/home", page);
  }
}
