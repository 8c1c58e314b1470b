package arcwise.server.editing;

import arcwise.format.csp.EditRefused;
import arcwise.network.InputException;
import arcwise.network.Limits;
import arcwise.server.pages.Desk;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Map;
import java.util.function.Function;

/** The routes that turn a file, a pattern or an edit into text. */
public final class EditingRoutes {
  private static final Map<String, Function<EditRequest, Object>> EDITS =
      Map.of(
          "about-variable", EditRequest::aboutVariable,
          "about-constraint", EditRequest::aboutConstraint,
          "matrix", EditRequest::matrix,
          "variable", EditRequest::saveVariable,
          "constraint", EditRequest::saveConstraint,
          "delete", EditRequest::delete);

  private EditingRoutes() {}

  public static void serve(JavalinConfig config) {
    Patterns.serve(config);
    Desk files = new Desk(1); // of their own, so that a large one holds up nobody's drawing
    config.routes.post(
        "/import",
        context -> {
          String colours = context.queryParam("colours");
          files.take(
              context, Limits.SOURCE_BYTES, bytes -> Imports.reply(bytes, colours).send(context));
        });
    Desk desk = new Desk(2);
    EDITS.forEach(
        (route, edit) ->
            config.routes.post("/edit/" + route, context -> edit(desk, context, edit)));
  }

  private static void edit(Desk desk, Context context, Function<EditRequest, Object> edit)
      throws IOException {
    desk.take(
        context,
        EditRequest.MOST_BYTES,
        body -> {
          try {
            Reply.of(edit.apply(EditRequest.read(body))).send(context);
          } catch (EditRefused refused) {
            Reply.refusing(refused, Map.of("line", refused.line())).send(context);
          } catch (InputException overflow) {
            Reply.refusing(overflow, Map.of()).send(context);
          }
        });
  }
}
