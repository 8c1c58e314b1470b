package arcwise.server.exports;

import arcwise.export.text.Plain;
import arcwise.format.Document;
import arcwise.propagation.Run;
import arcwise.replay.Walk;
import arcwise.server.pages.Mode;
import arcwise.server.pages.Templates;
import arcwise.server.socket.Tape;
import java.util.Base64;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The workbench page as one file, with all that it loads and a recorded run inside it. */
final class OfflinePage {
  /** It holds only our own scripts, and may not reach the network. */
  private static final String POLICY =
      "default-src 'none'; script-src data: 'unsafe-inline'; style-src data:; img-src data: blob:";

  private static final String STYLE = "static/css/offline.css";
  private static final Pattern LOADING_TAG = Pattern.compile("<(?:link|script|img)\\b[^>]*>");
  private static final Pattern ADDRESS =
      Pattern.compile("\\b(src|href)=\"((?:static|vendor)/[^\"?]+)[^\"]*\"");

  private final Bundle bundle = new Bundle();

  private OfflinePage() {}

  /** Takes the step to open at, and the rest of the query that a link to the run would have. */
  static String of(String text, Document document, Run run, long step, String query) {
    String tape = Base64.getEncoder().encodeToString(Tape.of(text, document, run));
    long first = step == 0 ? 0 : Walk.to(run, step, passed -> {}).board().number();
    String title = document.presentation().title();
    String page =
        Templates.html(
            "workbench", Mode.OFFLINE.parameters(title.isEmpty() ? "Workbench" : title, ""));
    return new OfflinePage().inlined(page, tape, "step=" + first + "&" + query);
  }

  private String inlined(String page, String tape, String query) {
    String inlined =
        LOADING_TAG
            .matcher(
                page.replace(
                    "</head>", "<link rel=\"stylesheet\" href=\"" + STYLE + "\">\n</head>"))
            .replaceAll(tag -> Matcher.quoteReplacement(inlined(tag)));
    int head = inlined.indexOf("<title>");
    int end = inlined.lastIndexOf("</body>");
    return inlined.substring(0, head)
        + "<meta http-equiv=\"Content-Security-Policy\" content=\""
        + POLICY
        + "\">\n"
        + "<script type=\"importmap\">"
        + bundle.importMap()
        + "</script>\n"
        + inlined.substring(head, end)
        + "<script type=\"text/plain\" id=\"tape\" data-query=\""
        + Plain.xml(query)
        + "\">"
        + tape
        + "</script>\n"
        + inlined.substring(end);
  }

  private String inlined(MatchResult found) {
    String tag = found.group();
    Matcher address = ADDRESS.matcher(tag);
    if (tag.matches("(?s).*rel=\"(?:modulepreload|preload|prefetch)\".*")) {
      return "";
    }
    if (!address.find()) {
      return tag;
    }
    String route = address.group(2);
    String url = tag.contains("type=\"module\"") ? bundle.entry(route) : bundle.url(route);
    return tag.replace(address.group(), address.group(1) + "=\"" + url + "\"");
  }
}
