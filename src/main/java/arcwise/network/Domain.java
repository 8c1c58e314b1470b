package arcwise.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The declared values of a variable, in order. A wide range takes no more room than a narrow one.
 *
 * <p>A value has an <em>index</em>, its place in the domain, and a <em>code</em>, the number that
 * relations compute with: an integer itself, 0 or 1 for a Boolean, the index for a symbol. Codes
 * rise with indices.
 */
public final class Domain {
  /** The one type that all values of a domain share. */
  public enum Kind {
    INTEGER,
    BOOLEAN,
    SYMBOL
  }

  /** The codes from {@code low} to {@code high}, both included. */
  public record Range(long low, long high) {
    /** How many codes it holds, or {@code Integer.MAX_VALUE} if it holds more. */
    public long width() {
      long gap = high - low; // negative if it wrapped round
      return low > high ? 0 : gap < 0 || gap >= Integer.MAX_VALUE ? Integer.MAX_VALUE : gap + 1;
    }
  }

  private final Kind kind;
  private final long[] lows; // the first code of each range, ascending
  private final int[] starts; // the index of each range's first value, then the size
  private final List<String> symbols;
  private final Map<String, Integer> symbolIndex = new HashMap<>();

  private Domain(Kind kind, List<Range> ranges, List<String> symbols) {
    this.kind = kind;
    this.symbols = symbols;
    lows = ranges.stream().mapToLong(Range::low).toArray();
    starts = new int[lows.length + 1];
    for (int r = 0; r < lows.length; r++) {
      long width = Math.subtractExact(ranges.get(r).high(), lows[r]);
      starts[r + 1] = Math.toIntExact(Math.addExact(width, starts[r] + 1L));
    }
    symbols.forEach(symbol -> symbolIndex.put(symbol, symbolIndex.size()));
  }

  /** The union of some ranges, which may overlap, be empty or come in any order. */
  public static Domain integers(List<Range> ranges) {
    return new Domain(Kind.INTEGER, merged(ranges), List.of());
  }

  public static Domain booleans(boolean withFalse, boolean withTrue) {
    Range range = new Range(withFalse ? 0 : 1, withTrue ? 1 : 0);
    return new Domain(Kind.BOOLEAN, merged(List.of(range)), List.of());
  }

  /** Symbols in the order given; a repeat counts once. */
  public static Domain symbols(List<String> names) {
    List<String> distinct = names.stream().distinct().toList();
    return new Domain(Kind.SYMBOL, merged(List.of(new Range(0, distinct.size() - 1L))), distinct);
  }

  /** Sorts ranges, drops the empty ones and joins those that touch. */
  public static List<Range> merged(List<Range> ranges) {
    List<Range> merged = new ArrayList<>();
    for (Range next : ranges.stream().sorted(Comparator.comparingLong(Range::low)).toList()) {
      if (next.low() > next.high()) {
        continue;
      }
      int end = merged.size() - 1;
      Range last = end < 0 ? null : merged.get(end);
      if (last != null && (next.low() <= last.high() || next.low() - 1 == last.high())) {
        merged.set(end, new Range(last.low(), Math.max(last.high(), next.high())));
      } else {
        merged.add(next);
      }
    }
    return merged;
  }

  public Kind kind() {
    return kind;
  }

  public int size() {
    return starts[lows.length];
  }

  /** Whether another domain has the same values in the same order. */
  public boolean hasSameValues(Domain other) {
    return this == other
        || (kind == other.kind
            && Arrays.equals(lows, other.lows)
            && Arrays.equals(starts, other.starts)
            && symbols.equals(other.symbols));
  }

  /** The code of the value at index {@code a}. */
  public long code(int a) {
    if (lows.length == 1) {
      return lows[0] + a;
    }
    int found = Arrays.binarySearch(starts, a);
    int range = found >= 0 ? found : -found - 2;
    return lows[range] + (a - starts[range]);
  }

  /** The index of the last value whose code is at most {@code code}, or -1. */
  public int floor(long code) {
    int found = Arrays.binarySearch(lows, code);
    int range = found >= 0 ? found : -found - 2;
    if (range < 0) {
      return -1;
    }
    int last = starts[range + 1] - 1;
    return code >= code(last) ? last : starts[range] + (int) (code - lows[range]);
  }

  /** The index of the first value whose code is at least {@code code}, or the size. */
  public int ceiling(long code) {
    int floor = floor(code);
    return floor >= 0 && code(floor) == code ? floor : floor + 1;
  }

  /** The index of the value with this code, or -1. */
  public int indexOf(long code) {
    int floor = floor(code);
    return floor >= 0 && code(floor) == code ? floor : -1;
  }

  /** The index of a symbol, or -1. */
  public int indexOf(String symbol) {
    return symbolIndex.getOrDefault(symbol, -1);
  }

  /** The symbols in order; empty for the other kinds. */
  public List<String> symbols() {
    return symbols;
  }

  /** The codes, as maximal ranges in ascending order. */
  public List<Range> ranges() {
    List<Range> ranges = new ArrayList<>();
    for (int r = 0; r < lows.length; r++) {
      ranges.add(new Range(lows[r], code(starts[r + 1] - 1)));
    }
    return ranges;
  }

  /** The value at index {@code a}: a {@code Long}, a {@code Boolean} or a {@code String}. */
  public Object value(int a) {
    return switch (kind) {
      case INTEGER -> code(a);
      case BOOLEAN -> code(a) == 1;
      case SYMBOL -> symbols.get(a);
    };
  }

  public String text(int a) {
    return value(a).toString();
  }
}
