package arcwise.server.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import arcwise.gallery.Bundled;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;

/** The pages in {@code web/docs}. Their order and groups are those of the links in the index. */
public final class Manual {
  /** Where the folder's other files are, such as images. */
  public static final String FILES_ROUTE = "docs/files";

  static final String INDEX = "index";

  private final Map<String, Chapter> byRoute = new HashMap<>();
  private final List<Chapter.Group> groups = new ArrayList<>();

  /** Takes the Markdown of each page by its name. */
  Manual(Map<String, String> sources) {
    sources.forEach((name, source) -> byRoute.put(route(name), Markdown.render(name, source)));
    Markdown.parse(sources.getOrDefault(INDEX, "")).accept(new Contents());
    groups.removeIf(group -> group.entries().isEmpty());
  }

  static Manual bundled() {
    Map<String, String> sources = new HashMap<>();
    Bundled.folder("web/docs", ".md")
        .forEach((name, bytes) -> sources.put(name, new String(bytes, UTF_8)));
    return new Manual(sources);
  }

  static String route(String name) {
    return name.equals(INDEX) ? "docs" : "docs/" + name;
  }

  List<Chapter.Group> groups() {
    return groups;
  }

  void show(Context context, String name) {
    Chapter chapter = byRoute.get(route(name));
    if (chapter == null) {
      throw new NotFoundResponse();
    }
    Templates.render(context, "manual", Map.of("chapter", chapter, "groups", groups));
  }

  /** Each second-level heading starts a group, and the first link to a page places it. */
  private final class Contents extends AbstractVisitor {
    @Override
    public void visit(Heading heading) {
      if (heading.getLevel() == 2) {
        groups.add(new Chapter.Group(Markdown.text(heading), new ArrayList<>()));
      }
    }

    @Override
    public void visit(Link link) {
      String route = Markdown.route(link.getDestination());
      boolean placed =
          groups.stream()
              .flatMap(group -> group.entries().stream())
              .anyMatch(entry -> entry.href().equals(route));
      if (!groups.isEmpty() && byRoute.containsKey(route) && !placed) {
        groups.get(groups.size() - 1).entries().add(new Chapter.Entry(route, Markdown.text(link)));
      }
    }
  }
}
