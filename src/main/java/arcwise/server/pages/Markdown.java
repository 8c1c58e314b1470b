package arcwise.server.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Renders a page of the manual, whose links are written to work among the files too. */
final class Markdown {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final Pattern PAGE_LINK = Pattern.compile("(?:\\./)?([\\w-]+)\\.md(#.*)?");
  private static final Pattern NOT_A_FILE = Pattern.compile("[/#]|[a-zA-Z][a-zA-Z0-9+.-]*:");

  private final List<Chapter.Entry> sections = new ArrayList<>();
  private String title = "";

  private final String route;

  private Markdown(String route) {
    this.route = route;
  }

  static Node parse(String source) {
    return Parser.builder().extensions(EXTENSIONS).build().parse(source);
  }

  static Chapter render(String name, String source) {
    Markdown page = new Markdown(Manual.route(name));
    String html =
        HtmlRenderer.builder()
            .extensions(EXTENSIONS) // first, so that headings have their ids by the time we look
            .attributeProviderFactory(context -> page::adjust)
            .escapeHtml(true)
            .sanitizeUrls(true)
            .build()
            .render(parse(source));
    // With raw HTML escaped, these can only be the renderer's own tags.
    String scrollable =
        html.replace("<table>", "<div class=\"scroller\" tabindex=\"0\"><table>")
            .replace("</table>", "</table></div>");
    String title = page.title.isEmpty() ? name : page.title;
    return new Chapter(page.route, title, scrollable, List.copyOf(page.sections));
  }

  private void adjust(Node node, String tag, Map<String, String> attributes) {
    if (node instanceof Link) {
      attributes.computeIfPresent(
          "href", (key, href) -> href.startsWith("#") ? route + href : route(href));
    } else if (node instanceof Image) {
      attributes.computeIfPresent("src", (key, src) -> route(src));
    } else if (tag.equals("pre")) {
      attributes.put("tabindex", "0"); // so that the keyboard can scroll it
    } else if (node instanceof Heading heading && heading.getLevel() == 1 && title.isEmpty()) {
      title = text(heading);
    } else if (node instanceof Heading heading && heading.getLevel() == 2) {
      sections.add(new Chapter.Entry(route + "#" + attributes.get("id"), text(heading)));
    }
  }

  /** Where the server has what a link names: {@code ac3.md#cost} is {@code docs/ac3#cost}. */
  static String route(String destination) {
    Matcher page = PAGE_LINK.matcher(destination);
    if (page.matches()) {
      return Manual.route(page.group(1)) + (page.group(2) == null ? "" : page.group(2));
    }
    if (destination.startsWith("/") && !destination.startsWith("//")) {
      return destination.matches("/\\w.*") ? destination.substring(1) : "." + destination;
    }
    return destination.isEmpty() || NOT_A_FILE.matcher(destination).lookingAt()
        ? destination
        : Manual.FILES_ROUTE + "/" + destination;
  }

  /** The words of a node, without their markup. */
  static String text(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    }
    if (node instanceof Code code) {
      return code.getLiteral();
    }
    StringBuilder words = new StringBuilder();
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      words.append(text(child));
    }
    return words.toString();
  }
}
