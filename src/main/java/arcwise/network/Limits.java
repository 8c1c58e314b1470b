package arcwise.network;

import java.util.Locale;

/** How large a network may be. */
public final class Limits {
  public static final int SOURCE_BYTES = 10 * 1024 * 1024;
  public static final int VARIABLES = 50_000;
  public static final int CONSTRAINTS = 500_000;
  public static final int DOMAIN_VALUES = 1_000_000;
  public static final int ALL_VALUES = 20_000_000;
  public static final int NESTING = 200;
  public static final int ITERATIONS = 10_000_000;
  public static final int TERMS = 10_000_000;

  private Limits() {}

  /** The message for a network that has too many of something. */
  public static String passed(int limit, String what) {
    return "This passes the limit of %s %s. Make the network smaller."
        .formatted(figure(limit), what);
  }

  /** A count with its thousands grouped, the same in every locale: 50,000. */
  public static String figure(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** A figure with its noun: 1 vertex, 2,000 vertices. */
  public static String counted(long count, String one, String many) {
    return figure(count) + " " + (count == 1 ? one : many);
  }
}
