package arcwise.compare;

import static arcwise.compare.Races.race;
import static arcwise.compare.Races.raceOn;
import static arcwise.compare.Races.upTo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import arcwise.propagation.Remedy;
import arcwise.propagation.Run;
import arcwise.propagation.kit.SetupException;
import arcwise.step.Counts;
import arcwise.step.Observer;
import arcwise.step.Step;
import arcwise.testing.Networks;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RaceTest {
  @Test
  void countsWhatTheLectureCounts() {
    Race race = race("supports", "ac1,ac3,ac4,ac2001");
    assertThat(race.entries()).extracting(Race.Entry::reach).containsExactly(35L, 28L, 39L, 20L);
    assertThat(Remarks.on(race)).isEmpty();
    // 10 checks for x, 4 for y against x, then y = 1, 2 and 3 against z.
    assertThat(race.entries().get(1).histories().get(1))
        .isEqualTo(new Race.History(List.of(17L), List.of(3), List.of(2)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ac1,ac3:lifo,ac4,ac6", "ac2001:smallest-domain:all,bounds"})
  void isExactAtEveryStopOfTheClock(String lanes) {
    Race race = raceOn("x[1..40] in 1..45\nforall i in 1..39: x[i] < x[i+1]", lanes);
    for (Race.Entry entry : race.entries()) {
      TreeMap<Long, Long> removedByChecks = new TreeMap<>();
      new Run(race.network(), entry.setup())
          .execute(
              new Observer() {
                @Override
                public void step(Step step, Counts counts) {
                  removedByChecks.put(counts.checks, counts.removed);
                }
              });
      for (long stop : Clock.stops(Clock.stopFor(entry.reach()))) {
        assertThat(removedAt(race, entry, stop))
            .isEqualTo(removedByChecks.floorEntry(stop).getValue());
      }
    }
  }

  private static long removedAt(Race race, Race.Entry entry, long stop) {
    long removed = 0;
    for (int row = 0; row < race.rows().size(); row++) {
      Race.History history = entry.histories().get(row);
      int passed = (int) history.stops().stream().filter(time -> time <= stop).count();
      removed += passed == 0 ? 0 : race.rows().get(row).size() - history.left().get(passed - 1);
    }
    return removed;
  }

  @Test
  void keepsALongRunSmallAndEstimatesNothing() {
    Race race = race("long-cycle", "bounds,ac3");
    Race.Entry bounds = race.entries().get(0);
    assertThat(((Result.Finished) bounds.result()).counts().revisions).isEqualTo(149_999);
    assertThat(bounds.histories()).allMatch(history -> history.stops().size() < 4000);
    assertThat(race.entries().get(1).result()).isEqualTo(new Result.Stopped(1_000_000, false));
  }

  @Test
  void aRunThatEndsOnTheLimitIsNotMoreThanIt() {
    assertThat(race(Networks.network("supports"), "ac3,ac3", upTo(28)).entries().get(0).result())
        .isInstanceOf(Result.Finished.class);
    assertThat(race(Networks.network("supports"), "ac3,ac3", upTo(27)).entries().get(0).result())
        .isEqualTo(new Result.Stopped(27, false));
  }

  @Test
  void aSlowLaneLeavesTimeForTheNext() {
    Allowance ticking = new Allowance(Long.MAX_VALUE, 1000, new AtomicLong()::incrementAndGet);
    assertThat(race(Networks.network("long-cycle"), "ac3,ac1", ticking).entries())
        .allMatch(entry -> entry.result() instanceof Result.Stopped stopped && stopped.byTime())
        .allMatch(entry -> entry.reach() > 10_000);
  }

  @Test
  void theOthersRaceWhenOneLaneDoesNotFit() {
    Race race = race("hall-set", "ac4,ac3");
    Result.Missing misfit = (Result.Missing) race.entries().get(0).result();
    assertThat(misfit.reason()).contains("binary", "alldifferent");
    assertThat(misfit.remedies()).extracting(Remedy::label).contains("Use AC-3");
    assertThat(race.entries().get(1).result()).isInstanceOf(Result.Finished.class);
  }

  @Test
  void anOverflowIsToldWithItsLine() {
    Race race = raceOn("x, y in {9000000000, 9000000001}\nx * y * y > 0", "ac3,node");
    assertThat(((Result.Missing) race.entries().get(0).result()).reason()).startsWith("Line 2:");
  }

  @Test
  void saysWhenTheCountsAreNotAlike() {
    assertThat(String.join(" ", Remarks.on(race("supports", "bounds,node,ac3"))))
        .contains("9 values left for Bounds and Node consistency; 8 values left for AC-3")
        .contains("a check of Bounds is arithmetic");
  }

  @Test
  void aNetworkWithNothingInItTakesNoTime() {
    assertThat(Clock.stops(raceOn("", "ac3,ac4").end())).containsExactly(0L);
  }

  @Test
  void theClockKeepsThreeDigits() {
    assertThat(Clock.stops(1025)).endsWith(999L, 1000L, 1010L, 1020L, 1025L);
  }

  @Test
  void lanesAreWrittenAsTheyAreRead() {
    String words = "ac4,ac3:lifo,ac3:fifo:all,bounds:smallest-domain:all";
    assertThat(Lane.parseAll(words)).extracting(Lane::word).containsExactly(words.split(",", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "ac3", "ac3,", "ac3,ac9", "ac3,ac4:lifo", "ac3,ac3:x", "ac1,ac1,ac1,ac1,ac1"})
  void senselessLanesAreRefused(String words) {
    assertThatThrownBy(() -> Lane.parseAll(words)).isInstanceOf(SetupException.class);
  }
}
