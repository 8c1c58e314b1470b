package arcwise.room;

import java.util.Locale;
import java.util.regex.Pattern;

/** A room's name: six characters, with no vowels to spell words and none that look alike. */
public final class Code {
  public static final String MALFORMED =
      "That is not a room's code. A code has six letters and digits, and no vowels.";

  private static final Pattern SHAPE = Pattern.compile("[BCDFGHJKMNPQRSTVWXZ2-9]{6}");

  private Code() {}

  /** A code as it is written, from one as it was typed. */
  public static String tidy(String typed) {
    return typed.replaceAll("[\\s-]", "").toUpperCase(Locale.ROOT);
  }

  public static boolean isWellFormed(String code) {
    return SHAPE.matcher(code).matches();
  }
}
