package arcwise.engine.core;

import static arcwise.engine.core.Var.NONE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the unfixed variable with the fewest values for its weight: dom/wdeg (Boussemart et al.,
 * 2004), with the weights kept on the variables. Each block of variables remembers its best, so a
 * node of a large network looks again only at the blocks that have changed.
 */
final class Ranking {
  private static final int BLOCK_BITS = 7;
  private static final int STALE = -2;

  private int[] bests = {}; // per block: a variable, NONE or STALE

  void makeRoom(int variables) {
    int blocks = ((variables - 1) >> BLOCK_BITS) + 1;
    if (blocks > bests.length) {
      bests = Arrays.copyOf(bests, blocks);
    }
    touch(variables - 1);
  }

  void touch(int x) {
    bests[x >> BLOCK_BITS] = STALE;
  }

  @Nullable Var best(Var[] variables, int count) {
    Var best = null;
    for (int block = 0; block < bests.length; block++) {
      if (bests[block] == STALE) {
        int from = block << BLOCK_BITS;
        bests[block] = scan(variables, from, Math.min(count, from + (1 << BLOCK_BITS)));
      }
      if (bests[block] != NONE) {
        Var x = variables[bests[block]];
        if (best == null || x.size() * best.weight < best.size() * x.weight) {
          best = x;
        }
      }
    }
    return best;
  }

  private static int scan(Var[] variables, int from, int to) {
    int best = NONE;
    long bestSize = 1;
    long bestWeight = -1;
    for (int x = from; x < to; x++) {
      int size = variables[x].size();
      if (size > 1 && size * bestWeight < bestSize * variables[x].weight) {
        best = x;
        bestSize = size;
        bestWeight = variables[x].weight;
      }
    }
    return best;
  }
}
