package arcwise.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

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
   * Hands over each row: its codes, in an array that is used again, and the places that it fixes.
   */
  public void forEachRow(int arity, BiConsumer<long[], BitSet> action) {
    long[] codes = new long[arity];
    for (RowSet rows : patterns) {
      BitSet fixed = new BitSet(arity);
      Arrays.stream(rows.places).forEach(fixed::set);
      for (int row = 0; row < rows.size; row++) {
        for (int i = 0; i < rows.places.length; i++) {
          codes[rows.places[i]] = rows.cells[row * rows.places.length + i];
        }
        action.accept(codes, fixed);
      }
    }
  }

  /** Gathers the rows of a table. */
  public static final class Builder {
    private final Map<BitSet, RowSet> patterns = new LinkedHashMap<>();

    /** Adds a row that has these codes at the {@code fixed} places, and is open at the others. */
    public void add(long[] codes, BitSet fixed) {
      RowSet rows = patterns.get(fixed);
      if (rows == null) {
        rows = new RowSet(fixed.stream().toArray());
        patterns.put((BitSet) fixed.clone(), rows);
      }
      rows.add(codes);
    }

    /** The table that allows the rows so far, or else forbids them. The builder starts afresh. */
    public Table build(boolean allowsRows) {
      Table table = new Table(allowsRows, patterns.values().toArray(RowSet[]::new));
      patterns.clear();
      return table;
    }
  }

  /** Rows that fix the same places, in a hash table with linear probing. */
  private static final class RowSet {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final int[] places;
    private long[] cells; // the codes at those places, row after row
    private int[] buckets = new int[2]; // a row's number from 1, or 0; at most half are taken
    private int size;

    RowSet(int[] places) {
      this.places = places;
      cells = new long[places.length];
    }

    boolean contains(long[] tuple) {
      return buckets[bucketOf(tuple)] != 0;
    }

    void add(long[] tuple) {
      if (contains(tuple)) {
        return;
      }
      if (2 * size == buckets.length) {
        grow(new long[tuple.length]);
      }
      for (int i = 0; i < places.length; i++) {
        cells[size * places.length + i] = tuple[places[i]];
      }
      int bucket = bucketOf(tuple);
      buckets[bucket] = ++size;
    }

    private void grow(long[] scratch) {
      cells = Arrays.copyOf(cells, 2 * cells.length);
      buckets = new int[2 * buckets.length];
      for (int row = 0; row < size; row++) {
        for (int i = 0; i < places.length; i++) {
          scratch[places[i]] = cells[row * places.length + i];
        }
        buckets[bucketOf(scratch)] = row + 1;
      }
    }

    /** The bucket that holds the tuple, or the empty one where it would go. */
    private int bucketOf(long[] tuple) {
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
