package arcwise.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A relation given by the rows that it allows or forbids. A row may leave places open, to match any
 * value. A test costs one hash lookup for each pattern of open places, however many rows there are.
 */
public final class Table implements Relation {
  private final boolean allowsRows;
  private final RowSet[] patterns;

  private Table(boolean allowsRows, RowSet[] patterns) {
    this.allowsRows = allowsRows;
    this.patterns = patterns;
  }

  @Override
  public boolean allows(long[] tuple) {
    for (RowSet rows : patterns) {
      if (rows.contains(tuple)) {
        return allowsRows;
      }
    }
    return !allowsRows;
  }

  /** Whether its rows are those allowed, and not those forbidden. */
  public boolean allowsRows() {
    return allowsRows;
  }

  /**
   * Hands over each row once: its codes, in an array that is used again, and the places that it
   * fixes.
   */
  public void forEachRow(int arity, BiConsumer<long[], BitSet> action) {
    for (RowSet rows : patterns) {
      rows.forEach(new long[arity], true, action);
    }
  }

  /** The same, but quicker, since a row that was given twice comes twice. */
  public void forEachRowAsGiven(int arity, BiConsumer<long[], BitSet> action) {
    for (RowSet rows : patterns) {
      rows.forEach(new long[arity], false, action);
    }
  }

  /** Gathers the rows of a table. */
  public static final class Builder {
    private final Map<BitSet, RowSet> patterns = new LinkedHashMap<>();
    private @Nullable RowSet latest; // most rows fix the same places as the one before

    /** Adds a row that has these codes at the {@code fixed} places, and is open at the others. */
    public void add(long[] codes, BitSet fixed) {
      if (latest == null || !latest.fixed.equals(fixed)) {
        latest = patterns.computeIfAbsent((BitSet) fixed.clone(), RowSet::new);
      }
      latest.add(codes);
    }

    /** The table that allows the rows so far, or else forbids them. The builder starts afresh. */
    public Table build(boolean allowsRows) {
      Table table = new Table(allowsRows, patterns.values().toArray(RowSet[]::new));
      patterns.clear();
      latest = null;
      return table;
    }
  }

  /**
   * Rows that fix the same places. Their hash table, with linear probing, waits for the first
   * lookup, which the fast engine seldom makes.
   */
  private static final class RowSet {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final BitSet fixed;
    private final int[] places;
    private long[] cells; // the codes at those places, row after row
    private int size;
    private volatile int @Nullable [] index; // threads that race to make it make the same

    RowSet(BitSet fixed) {
      this.fixed = fixed;
      places = fixed.stream().toArray();
      cells = new long[places.length];
    }

    void add(long[] tuple) {
      int start = size++ * places.length;
      if (start == cells.length) {
        cells = Arrays.copyOf(cells, 2 * start);
      }
      for (int i = 0; i < places.length; i++) {
        cells[start + i] = tuple[places[i]];
      }
    }

    boolean contains(long[] tuple) {
      return numberOf(tuple) != 0;
    }

    void forEach(long[] codes, boolean once, BiConsumer<long[], BitSet> action) {
      BitSet pattern = (BitSet) fixed.clone();
      for (int row = 0; row < size; row++) {
        read(row, codes);
        if (!once || numberOf(codes) == row + 1) {
          action.accept(codes, pattern);
        }
      }
    }

    private void read(int row, long[] codes) {
      for (int i = 0; i < places.length; i++) {
        codes[places[i]] = cells[row * places.length + i];
      }
    }

    /** The number, from 1, of the first row that matches the tuple, or 0. */
    private int numberOf(long[] tuple) {
      int[] buckets = index;
      if (buckets == null) {
        buckets = hashRows();
        index = buckets;
      }
      return buckets[bucketOf(tuple, buckets)];
    }

    /** Each bucket holds a row's number or 0, and at most half are taken. */
    private int[] hashRows() {
      int[] buckets = new int[2 * Integer.highestOneBit(2 * size - 1)];
      long[] codes = new long[fixed.length()];
      for (int row = size - 1; row >= 0; row--) {
        read(row, codes);
        buckets[bucketOf(codes, buckets)] = row + 1;
      }
      return buckets;
    }

    /** The bucket that holds the tuple, or the empty one where it would go. */
    private int bucketOf(long[] tuple, int[] buckets) {
      long hash = 0;
      for (int place : places) {
        hash = (hash + tuple[place]) * GOLDEN_RATIO;
        hash ^= hash >>> 32;
      }
      int mask = buckets.length - 1;
      int bucket = (int) ((hash * GOLDEN_RATIO) >>> 32) & mask;
      while (buckets[bucket] != 0 && !matches(buckets[bucket] - 1, tuple)) {
        bucket = (bucket + 1) & mask;
      }
      return bucket;
    }

    private boolean matches(int row, long[] tuple) {
      for (int i = 0; i < places.length; i++) {
        if (cells[row * places.length + i] != tuple[places[i]]) {
          return false;
        }
      }
      return true;
    }
  }
}
