package arcwise.server.pages;

import java.net.URI;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows the static imports of our ES modules. */
public final class Modules {
  /** Group 1 is the address that an import statement names. */
  private static final Pattern IMPORT = Pattern.compile("import [^\"]*\"(\\.[^\"]+)\";");

  private static final String START = "\nimport ";

  private Modules() {}

  /**
   * The routes of our modules that an entry needs before it can run.
   *
   * @param entry as in {@code static/js/workbench/main.js}
   */
  public static Set<String> neededBy(String entry) {
    Set<String> routes = new LinkedHashSet<>();
    add(entry, routes);
    return routes;
  }

  private static void add(String route, Set<String> routes) {
    if (!route.startsWith("static/") || !routes.add(route)) {
      return;
    }
    // The first page waits for this, so the pattern is tried only where an import starts.
    String source = "\n" + SiteFiles.read(route).orElseThrow();
    Matcher found = IMPORT.matcher(source);
    for (int at = source.indexOf(START); at >= 0; at = source.indexOf(START, at + 1)) {
      if (found.region(at + 1, source.length()).lookingAt()) {
        add(URI.create(route).resolve(found.group(1)).getPath(), routes);
      }
    }
  }
}
