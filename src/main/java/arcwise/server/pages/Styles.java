package arcwise.server.pages;

import java.net.URI;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts each style sheet that another imports in the import's place, which saves a request. */
final class Styles {
  private static final Pattern IMPORT =
      Pattern.compile("^@import url\\(\"([^\"]+)\"\\);", Pattern.MULTILINE);

  private Styles() {}

  static String joined(String route, String source) {
    return IMPORT
        .matcher(source)
        .replaceAll(
            found -> {
              String imported = URI.create(route).resolve(found.group(1)).getPath();
              return Matcher.quoteReplacement(SiteFiles.read(imported).orElseThrow());
            });
  }
}
