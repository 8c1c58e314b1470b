package arcwise.engine.constraints;

import arcwise.engine.core.Bits;

/** A binary relation read in one direction: for each value of one variable, a row of bits. */
final class BitMatrix {
  final int height;
  final int width; // words in a row
  final long[] words; // row after row
  int[] starts = {}; // per row: its first word that is not empty
  int[] ends = {}; // per row: one past its last such word
  int sparsest; // the fewest bits in a row
  int densest;

  BitMatrix(int height, int columns) {
    this.height = height;
    width = Bits.words(columns);
    words = new long[height * width];
  }

  void set(int a, int b) {
    words[a * width + (b >> 6)] |= 1L << b;
  }

  void invert(int columns) {
    for (int i = 0; i < words.length; i++) {
      words[i] = ~words[i];
    }
    for (int a = 1; a <= height; a++) {
      words[a * width - 1] &= Bits.upTo(columns - 1);
    }
  }

  /** Works out the counts, once the bits are set. */
  void weigh() {
    sparsest = Integer.MAX_VALUE;
    for (int a = 0; a < height; a++) {
      int count = 0;
      for (int w = 0; w < width; w++) {
        count += Long.bitCount(words[a * width + w]);
      }
      sparsest = Math.min(sparsest, count);
      densest = Math.max(densest, count);
    }
  }

  /** Works out where each row starts and ends, which only wide variables need. */
  void measure() {
    starts = new int[height];
    ends = new int[height];
    for (int a = 0; a < height; a++) {
      for (int w = 0; w < width; w++) {
        if (words[a * width + w] != 0) {
          starts[a] = ends[a] == 0 ? w : starts[a];
          ends[a] = w + 1;
        }
      }
    }
  }
}
