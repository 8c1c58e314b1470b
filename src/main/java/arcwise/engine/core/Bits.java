package arcwise.engine.core;

import java.util.Arrays;

/** Sets of small numbers as arrays of 64-bit words. */
public final class Bits {
  private Bits() {}

  /** How many words hold so many bits. */
  public static int words(int bits) {
    return (bits + 63) >> 6;
  }

  /** The bits of a word from place {@code a} up. As in a shift, only {@code a mod 64} counts. */
  public static long from(int a) {
    return -1L << a;
  }

  /** The bits of a word up to place {@code a}, which is included. */
  public static long upTo(int a) {
    return -1L >>> ~a;
  }

  /** The numbers below {@code count}. */
  public static long[] full(int count) {
    long[] words = new long[words(count)];
    Arrays.fill(words, -1L);
    if (count > 0) {
      words[words.length - 1] = upTo(count - 1);
    }
    return words;
  }

  /** All ones unless the word is empty: a test with no branch to mispredict. */
  public static long any(long word) {
    return (word | -word) >> 63;
  }

  public static int lowest(long word) {
    return Long.numberOfTrailingZeros(word);
  }

  public static int highest(long word) {
    return 63 - Long.numberOfLeadingZeros(word);
  }
}
