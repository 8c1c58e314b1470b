package arcwise.propagation.kit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The values that a variable has left, as a set of indices. Both ends are known at no cost. */
public final class LiveDomain {
  /** Stands for "no such value". */
  public static final int NONE = -1;

  private final long[] words;
  private final int[] ranks; // how many values lie before each word; stale after a removal
  private boolean ranked;
  private int size;
  private int first;
  private int last;

  LiveDomain(int declared) {
    words = new long[(declared + 63) / 64];
    ranks = new int[words.length];
    Arrays.fill(words, -1L);
    if (declared % 64 != 0) {
      words[words.length - 1] = (1L << declared) - 1;
    }
    size = declared;
    first = declared == 0 ? NONE : 0;
    last = declared - 1;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int first() {
    return first;
  }

  public int last() {
    return last;
  }

  /** The values left, in order. */
  public IntStream values() {
    return IntStream.iterate(first, a -> a != NONE, this::next);
  }

  /** The values left, as a set of its own. */
  public BitSet copy() {
    return BitSet.valueOf(words);
  }

  public boolean contains(int a) {
    return (words[a >> 6] & (1L << a)) != 0;
  }

  /** The first value left after {@code a}, which need not be left itself. */
  public int next(int a) {
    if (a >= last) {
      return NONE;
    }
    int from = Math.max(a + 1, first);
    int word = from >> 6;
    long bits = words[word] & (-1L << from);
    while (bits == 0) {
      bits = words[++word];
    }
    return word * 64 + Long.numberOfTrailingZeros(bits);
  }

  /** The last value left before {@code a}, which need not be left itself. */
  public int previous(int a) {
    if (isEmpty() || a <= first) {
      return NONE;
    }
    int from = Math.min(a - 1, last);
    int word = from >> 6;
    long bits = words[word] & (-1L >>> (63 - (from & 63)));
    while (bits == 0) {
      bits = words[--word];
    }
    return word * 64 + 63 - Long.numberOfLeadingZeros(bits);
  }

  /** How many of the values left come before {@code a}. */
  public int rank(int a) {
    if (!ranked) {
      for (int word = 1; word < words.length; word++) {
        ranks[word] = ranks[word - 1] + Long.bitCount(words[word - 1]);
      }
      ranked = true;
    }
    return ranks[a >> 6] + Long.bitCount(words[a >> 6] & ((1L << a) - 1));
  }

  void restore(int a) {
    words[a >> 6] |= 1L << a;
    ranked = false;
    first = size++ == 0 ? a : Math.min(first, a);
    last = Math.max(last, a);
  }

  void remove(int a) {
    words[a >> 6] &= ~(1L << a);
    ranked = false;
    if (--size == 0) {
      first = NONE;
      last = NONE;
    } else if (a == first) {
      first = next(a);
    } else if (a == last) {
      last = previous(a);
    }
  }
}
