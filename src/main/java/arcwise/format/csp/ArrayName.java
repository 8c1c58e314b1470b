package arcwise.format.csp;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A variable's name taken apart as an element of an array: {@code x[1,2]}. */
public final class ArrayName {
  private static final Pattern NUMBER = Pattern.compile("0|-?[1-9][0-9]{0,17}");

  private final String array;
  private final long[] index;

  private ArrayName(String array, long[] index) {
    this.array = array;
    this.index = index;
  }

  /** The element that a name stands for, or null if it has no index. */
  public static @Nullable ArrayName of(String name) {
    int bracket = name.indexOf('[');
    if (bracket < 1 || !name.endsWith("]")) {
      return null;
    }
    String[] numbers = name.substring(bracket + 1, name.length() - 1).split(",", -1);
    return Stream.of(numbers).allMatch(NUMBER.asMatchPredicate())
        ? new ArrayName(
            name.substring(0, bracket), Stream.of(numbers).mapToLong(Long::parseLong).toArray())
        : null;
  }

  public String array() {
    return array;
  }

  public int dimensions() {
    return index.length;
  }

  public long index(int dimension) {
    return index[dimension];
  }
}
