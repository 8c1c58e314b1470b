package arcwise.export.picture;

import static java.nio.charset.StandardCharsets.UTF_8;

import arcwise.network.Domain;
import arcwise.network.Network;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** The colours that values stand for, as the workbench gives them out. */
final class Colouring {
  private static final String NAMES = "/web/static/js/workbench/pictures/colour-names.js";
  private static final Map<String, Integer> NAMED = named();
  private static final int[] PALETTE = {
    0xe69f00, 0x56b4e9, 0x009e73, 0xf0e442, 0x0072b2, 0xd55e00, 0xcc79a7, 0x000000
  };
  private static final double GOLDEN_ANGLE = 137.508;
  private static final double MIDDLE_LUMINANCE = 0.179;

  private final Network network;
  private final boolean asked;
  private final Map<String, Integer> given = new HashMap<>();

  Colouring(Network network, Set<String> views) {
    this.network = network;
    asked = views.contains("colours") || views.contains("colors");
    for (int x = 0; asked && x < network.variables().size(); x++) {
      for (int a = 0; a < network.domain(x).size() && given.size() < PALETTE.length; a++) {
        fill(x, a);
      }
    }
  }

  /** Reads the page's own table, so that there is only one. */
  private static Map<String, Integer> named() {
    try (InputStream in = Objects.requireNonNull(Colouring.class.getResourceAsStream(NAMES))) {
      Map<String, Integer> named = new HashMap<>();
      Pattern.compile("([a-z]+)(?::|\", \")([0-9a-f]{6})\\b")
          .matcher(new String(in.readAllBytes(), UTF_8))
          .results()
          .forEach(entry -> named.put(entry.group(1), Integer.parseInt(entry.group(2), 16)));
      return named;
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }

  private static int named(String word) {
    return NAMED.getOrDefault(word.toLowerCase(Locale.ROOT).replaceAll("[ _-]", ""), Ink.NONE);
  }

  /** The colour of a value, or {@link Ink#NONE}. */
  int fill(int x, int a) {
    Domain domain = network.domain(x);
    boolean allNamed =
        !asked
            && domain.kind() == Domain.Kind.SYMBOL
            && domain.symbols().stream().allMatch(word -> named(word) >= 0);
    if (!asked && !allNamed) {
      return Ink.NONE;
    }
    int named = named(domain.text(a));
    int next = given.size();
    return named >= 0 ? named : given.computeIfAbsent(domain.text(a), word -> fresh(next));
  }

  private static int fresh(int i) {
    if (i < PALETTE.length) {
      return PALETTE[i];
    }
    int colour = 0;
    for (int phase = 0; phase < 360; phase += 120) {
      double wave = Math.cos(Math.toRadians(i * GOLDEN_ANGLE - phase));
      colour = colour << 8 | (int) Math.round((i % 2 == 1 ? 190 : 90) + 64 * wave);
    }
    return colour;
  }

  /** Black or white, whichever reads better on a colour. */
  static int inkOn(int fill) {
    double luminance =
        0.2126 * light(fill >> 16) + 0.7152 * light(fill >> 8) + 0.0722 * light(fill);
    return luminance > MIDDLE_LUMINANCE ? 0 : Ink.PAPER;
  }

  private static double light(int channel) {
    double part = (channel & 0xff) / 255.0;
    return part <= 0.04045 ? part / 12.92 : Math.pow((part + 0.055) / 1.055, 2.4);
  }
}
