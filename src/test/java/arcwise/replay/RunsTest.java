package arcwise.replay;

import static arcwise.testing.Networks.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import arcwise.capacity.Busy;
import arcwise.network.InputException;
import arcwise.replay.Runs.Status;
import arcwise.replay.Runs.Viewer;
import arcwise.step.Step;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Each wait is for a state that must come, so no test depends on how long anything takes. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunsTest {
  private static final Duration AMPLE = Duration.ofHours(1);
  private static final Duration ONE_SLICE = Duration.ofNanos(1);

  @Test
  void viewersOfOneRunShareItsRecording() {
    try (Runs runs = new Runs(AMPLE, Recorder.BUDGET_BYTES)) {
      Viewer first = watch(runs, "supports", "ac3");
      assertThat(watch(runs, "supports", "ac3").live()).isSameAs(first.live());
      assertThat(watch(runs, "supports", "ac3 lifo").live()).isNotSameAs(first.live());
      assertThat(watch(runs, "cycle", "ac3").live()).isNotSameAs(first.live());
      assertThat(settled(first)).isEqualTo(Status.FINISHED);
      assertThat(first.live().recorder().recording().at(head(first)).board().step())
          .isInstanceOf(Step.Open.class);
    }
  }

  @Test
  void aRunThatAllHaveLeftIsKeptForTheNextViewer() {
    try (Runs runs = new Runs(AMPLE, Recorder.BUDGET_BYTES)) {
      Viewer first = watch(runs, "supports", "ac3");
      settled(first);
      first.close();
      assertThat(watch(runs, "supports", "ac3").live()).isSameAs(first.live());
    }
  }

  @Test
  void aLongRunPausesAtTheWorkLimitAndGoesOnWhenAsked() {
    try (Runs runs = new Runs(ONE_SLICE, Recorder.BUDGET_BYTES)) {
      Viewer viewer = watch(runs, "long-cycle", "ac3");
      assertThat(settled(viewer)).isEqualTo(Status.PAUSED);
      long paused = head(viewer);
      viewer.goOn();
      assertThat(settled(viewer)).isEqualTo(Status.PAUSED);
      assertThat(head(viewer)).isGreaterThan(paused);
    }
  }

  @Test
  void whenMemoryIsShortLongRunsPauseThenNewOnesAreRefusedAndBothRecover() {
    AtomicReference<Double> inUse = new AtomicReference<>(0.8);
    try (Runs runs = new Runs(AMPLE, Recorder.BUDGET_BYTES, share -> inUse.get() > share)) {
      Viewer starved = watch(runs, "long-cycle", "ac3");
      assertThat(settled(starved)).isEqualTo(Status.PAUSED);
      assertThat(starved.live().isStarved()).isTrue();
      assertThat(settled(watch(runs, "supports", "ac3"))).isEqualTo(Status.FINISHED);

      inUse.set(0.9);
      assertThatThrownBy(() -> watch(runs, "cycle", "ac3")).isInstanceOf(Busy.class);
      assertThat(watch(runs, "supports", "ac3").status()).isEqualTo(Status.FINISHED);

      inUse.set(0.1);
      assertThat(settled(watch(runs, "cycle", "ac3"))).isEqualTo(Status.FINISHED);
      starved.goOn();
      assertThat(starved.status()).isEqualTo(Status.RUNNING);
    }
  }

  @Test
  void cancellingStopsARunOnlyWhenNobodyElseWantsIt() throws InterruptedException {
    try (Runs runs = new Runs(AMPLE, Recorder.BUDGET_BYTES)) {
      Viewer impatient = watch(runs, "long-cycle", "ac3");
      Viewer patient = watch(runs, "long-cycle", "ac3");
      patient.live().awaitStart();
      impatient.cancel();
      assertThat(settled(impatient)).isEqualTo(Status.CANCELLED);
      long work = patient.live().workNanos();
      await(() -> patient.live().workNanos() > work);
      assertThat(patient.status()).isEqualTo(Status.RUNNING);

      patient.cancel();
      assertThat(settled(patient)).isEqualTo(Status.CANCELLED);
      long stopped = head(patient);
      impatient.goOn();
      await(() -> head(patient) > stopped);
      assertThat(impatient.status()).isEqualTo(Status.RUNNING);
      assertThat(patient.status()).isEqualTo(Status.CANCELLED);
    }
  }

  @Test
  void aLongRunDoesNotKeepAShortOneWaiting() {
    try (Runs runs = new Runs(AMPLE, Recorder.BUDGET_BYTES)) {
      Viewer endless = watch(runs, "long-cycle", "ac3");
      assertThat(settled(watch(runs, "cycle", "ac3"))).isEqualTo(Status.FINISHED);
      assertThat(endless.status()).isEqualTo(Status.RUNNING);
    }
  }

  @Test
  void aFailureIsReportedAndNotKept() {
    String overflowing = "x, y in {9223372036854775807}; x + y > 0";
    try (Runs runs = new Runs(AMPLE, Recorder.BUDGET_BYTES)) {
      Viewer viewer = watch(runs, overflowing, "ac3");
      assertThat(settled(viewer)).isEqualTo(Status.FAILED);
      assertThat(viewer.live().failure()).containsInstanceOf(InputException.class);
      viewer.close();
      assertThat(watch(runs, overflowing, "ac3").live()).isNotSameAs(viewer.live());
    }
  }

  @Test
  void theStepThatALinkNamesIsKept() {
    try (Runs runs = new Runs(AMPLE, 1)) {
      Viewer viewer = runs.watch("domino", run("domino", "ac3"), 333);
      assertThat(settled(viewer)).isEqualTo(Status.FINISHED);
      assertThat(viewer.live().recorder().recording().floor(334)).isEqualTo(333);
    }
  }

  private static Viewer watch(Runs runs, String source, String setup) {
    return runs.watch(source, run(source, setup), 0);
  }

  private static long head(Viewer viewer) {
    return viewer.live().recorder().recording().head();
  }

  private static Status settled(Viewer viewer) {
    await(() -> viewer.status() != Status.RUNNING);
    return viewer.status();
  }

  private static void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
      Thread.onSpinWait();
    }
  }
}
