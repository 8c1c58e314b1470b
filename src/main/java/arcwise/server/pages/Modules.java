package arcwise.server.pages;

import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows the static imports of our ES modules. */
public final class Modules {
  /** Group 1 is the address that an import statement names. */
  public static final Pattern IMPORT =
      Pattern.compile("^(?:import|export)\\b[^\"=;(]*\"(\\.[^\"]+)\";", Pattern.MULTILINE);

  private Modules() {}

  /**
   * The source of each of our modules that an entry needs before it can run, by its route.
   *
   * @param entry as in {@code static/js/workbench/main.js}
   */
  public static Map<String, String> neededBy(String entry) {
    Map<String, String> sources = new LinkedHashMap<>();
    add(entry, sources);
    return sources;
  }

  private static void add(String route, Map<String, String> sources) {
    if (!route.startsWith("static/") || sources.containsKey(route)) {
      return;
    }
    String source = SiteFiles.read(route).orElseThrow();
    sources.put(route, source);
    for (Matcher found = IMPORT.matcher(source); found.find(); ) {
      add(URI.create(route).resolve(found.group(1)).getPath(), sources);
    }
  }
}
