package arcwise.server.pages;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.javalin.http.Context;
import java.util.Map;

/** Renders the templates in {@code web/templates}, which escape all text for HTML. */
public final class Templates {
  private static final TemplateEngine ENGINE =
      TemplateEngine.createPrecompiled(null, ContentType.Html, Templates.class.getClassLoader());

  private static final String BASE = "<base href=\"./\">";

  private Templates() {}

  /** Answers with a page, whose addresses then start from the site's root, wherever that is. */
  public static void render(Context context, String template, Map<String, Object> parameters) {
    long depth = context.path().chars().filter(c -> c == '/').count() - 1;
    String base = depth > 0 ? "<base href=\"" + "../".repeat((int) depth) + "\">" : BASE;
    context
        .contentType("text/html; charset=utf-8")
        .result(page(template, parameters).replace(BASE, base));
  }

  /** A page as this server sends it from its root. */
  public static String page(String template, Map<String, Object> parameters) {
    return Edition.of(html(template, parameters));
  }

  public static String html(String template, Map<String, Object> parameters) {
    StringOutput page = new StringOutput();
    ENGINE.render(template + ".jte", parameters, page);
    return page.toString();
  }
}
