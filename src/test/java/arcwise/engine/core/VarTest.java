package arcwise.engine.core;

import static org.assertj.core.api.Assertions.assertThat;

import arcwise.network.Domain;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the domains to a plain set, through changes and their undoing. */
class VarTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 63, 64, 65, 127, 128, 129, 300})
  void aDomainIsASetThatGoesBack(int size) {
    Random random = new Random(size);
    Solver solver = new Solver(new Meter());
    Var x = solver.newVar(Domain.integers(List.of(new Domain.Range(-7, size - 8))));
    BitSet expected = new BitSet();
    expected.set(0, size);
    Deque<BitSet> saved = new ArrayDeque<>();
    for (int round = 0; round < 400; round++) {
      if (saved.isEmpty() || random.nextInt(4) == 0) {
        saved.push((BitSet) expected.clone());
        solver.trail().push();
      } else if (random.nextInt(3) == 0) {
        expected = saved.pop();
        solver.trail().popTo(saved.size());
      } else {
        expected = narrow(x, expected, random);
      }
      assertSame(x, expected);
    }
  }

  private static BitSet narrow(Var x, BitSet before, Random random) {
    int from = random.nextInt(-2, x.declared() + 2);
    int to = from + random.nextInt(-1, x.declared());
    int w = random.nextInt(Bits.words(x.declared()));
    long mask = random.longs(2).reduce(0, (a, b) -> a | b);
    int kind = random.nextInt(3);
    BitSet after = new BitSet();
    before.stream()
        .filter(
            a ->
                kind == 2
                    ? a >> 6 != w || (mask >>> a & 1) != 0
                    : (from <= a && a <= to) == (kind == 0))
        .forEach(after::set);
    boolean survives =
        kind == 2
            ? x.keepInWord(w, mask)
            : kind == 0 ? x.keepBetween(from, to) : x.removeBetween(from, to);
    assertThat(survives).isEqualTo(!after.isEmpty());
    return survives ? after : before;
  }

  private static void assertSame(Var x, BitSet expected) {
    assertThat(new int[] {x.size(), x.min(), x.max()})
        .containsExactly(expected.cardinality(), expected.nextSetBit(0), expected.length() - 1);
    long[] words = new long[Bits.words(x.declared())];
    Arrays.setAll(words, x::word);
    assertThat(BitSet.valueOf(words)).isEqualTo(expected);
    assertThat(
            IntStream.range(0, x.declared())
                .filter(
                    a ->
                        x.contains(a) != expected.get(a)
                            || x.next(a) != expected.nextSetBit(a + 1)
                            || x.previous(a) != expected.previousSetBit(a - 1)
                            || (expected.get(a) && x.endOfRun(a) != expected.nextClearBit(a) - 1)))
        .isEmpty();
  }
}
