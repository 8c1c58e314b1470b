package arcwise.server.exports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import arcwise.server.pages.SiteFiles;
import java.net.URI;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns the site's files into {@code data:} addresses, with all that they load in turn.
 *
 * <p>A module under {@code workbench/offline/} stands in for its namesake under {@code workbench/}.
 * Only the stand-in itself still gets the original.
 */
final class Bundle {
  private static final String WORKBENCH = "static/js/workbench/";
  private static final String STAND_INS = WORKBENCH + "offline/";

  /** Stands in for {@code js/site.js}, which is outside the workbench. */
  private static final Map.Entry<String, String> SITE =
      Map.entry("static/js/site.js", STAND_INS + "site.js");

  // In each, group 1 comes before the address, which is group 2.
  private static final Pattern IMPORT =
      Pattern.compile("(\\b(?:from\\s*|import\\s*\\(?\\s*)\")(\\.\\.?/[^\"]+)(?=\")");
  private static final Pattern NAMED_FILE =
      Pattern.compile("(\")((?:static|vendor)/[\\w./-]+\\.(?:css|m?js|svg))(?=\")");
  private static final Pattern TYPE_COMMENT = Pattern.compile("(?m)^/\\*\\* @import .*\\*/\\R");

  private final Map<String, String> modules = new TreeMap<>();

  /** The address of a module that loads one from the import map, and so only once. */
  String entry(String route) {
    return encoded(route, "import \"" + specifier(route) + "\";");
  }

  /** A module in a {@code data:} address has no neighbours, so it imports them by these names. */
  String importMap() {
    return modules.entrySet().stream()
        .map(module -> "\"" + module.getKey() + "\": \"" + module.getValue() + "\"")
        .collect(joining(",\n", "{\"imports\": {\n", "}}"));
  }

  /** The address of a style, an image or a plain script. */
  String url(String route) {
    return encoded(route, read(route));
  }

  private String specifier(String route) {
    if (modules.putIfAbsent(route, "") == null) {
      String source = read(route);
      if (route.startsWith("static/")) {
        source = TYPE_COMMENT.matcher(source).replaceAll("");
        source = replace(source, NAMED_FILE, this::url);
        source = replace(source, IMPORT, address -> specifier(imported(route, address)));
      }
      modules.put(route, encoded(route, source));
    }
    return route;
  }

  private static String imported(String importer, String address) {
    String route = resolve(importer, address);
    return standIn(route).filter(standIn -> !standIn.equals(importer)).orElse(route);
  }

  private static Optional<String> standIn(String route) {
    if (route.equals(SITE.getKey())) {
      return Optional.of(SITE.getValue());
    }
    return Optional.of(route)
        .filter(ours -> ours.startsWith(WORKBENCH))
        .map(ours -> STAND_INS + ours.substring(WORKBENCH.length()))
        .filter(standIn -> SiteFiles.read(standIn).isPresent());
  }

  private static String resolve(String route, String address) {
    return URI.create(route).resolve(address).getPath();
  }

  private static String replace(String source, Pattern pattern, Function<String, String> change) {
    Function<MatchResult, String> changed = found -> found.group(1) + change.apply(found.group(2));
    return pattern.matcher(source).replaceAll(changed.andThen(Matcher::quoteReplacement));
  }

  private static String read(String route) {
    return SiteFiles.read(route)
        .orElseThrow(() -> new IllegalStateException("the build has no " + route));
  }

  private static String encoded(String route, String source) {
    String type =
        route.endsWith(".css")
            ? "text/css"
            : route.endsWith(".svg") ? "image/svg+xml" : "text/javascript";
    return "data:"
        + type
        + ";charset=utf-8;base64,"
        + Base64.getEncoder().encodeToString(source.getBytes(UTF_8));
  }
}
