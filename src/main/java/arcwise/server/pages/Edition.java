package arcwise.server.pages;

import arcwise.gallery.Bundled;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * Pages name their scripts and styles under {@code v/} and the jar's checksum. A browser can then
 * keep them for good, since an upgrade changes every address. Imports are relative, and follow.
 */
public final class Edition {
  private static final String UNPACKAGED = "source";
  private static final String NAME = name(Bundled.home());

  /** Users' text cannot match, as templates escape its angle brackets. */
  private static final Pattern LOADING_TAG =
      Pattern.compile("(<(?:link|script)\\b[^<>]*? (?:href|src)=\")((?:static|vendor)/[^\"]+)");

  private static final Map<String, Set<String>> NEEDS = new ConcurrentHashMap<>();

  private Edition() {}

  /** What stands before a file's plain route in an edition. */
  public static String route(String edition) {
    return "v/" + edition + "/";
  }

  /** Whether an edition is this one, and its files cannot change. */
  public static boolean isFixed(String edition) {
    return edition.equals(NAME) && !NAME.equals(UNPACKAGED);
  }

  /** A page that loads this edition's files, and asks for all of its modules at once. */
  static String of(String page) {
    Set<String> asked = new HashSet<>();
    return LOADING_TAG.matcher(page).replaceAll(tag -> Matcher.quoteReplacement(moved(tag, asked)));
  }

  private static String moved(MatchResult tag, Set<String> asked) {
    String moved = tag.group(1) + route(NAME) + tag.group(2);
    return tag.group(1).contains("type=\"module\"") ? preloads(tag.group(2), asked) + moved : moved;
  }

  /** Otherwise a browser learns of each level of imports only when the one above has come. */
  private static String preloads(String entry, Set<String> asked) {
    StringBuilder links = new StringBuilder();
    for (String module :
        isFixed(NAME) ? NEEDS.computeIfAbsent(entry, Modules::neededBy) : Modules.neededBy(entry)) {
      if (asked.add(module)) {
        links.append("<link rel=\"modulepreload\" href=\"").append(route(NAME)).append(module);
        links.append("\">\n");
      }
    }
    return links.toString();
  }

  private static String name(Path home) {
    if (Files.isDirectory(home)) {
      return UNPACKAGED;
    }
    CRC32 sum = new CRC32();
    byte[] block = new byte[1 << 16];
    try (InputStream jar = Files.newInputStream(home)) {
      for (int length = jar.read(block); length >= 0; length = jar.read(block)) {
        sum.update(block, 0, length);
      }
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
    return Long.toHexString(sum.getValue());
  }
}
