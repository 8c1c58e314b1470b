package arcwise.server.room;

import arcwise.capacity.Busy;
import arcwise.capacity.Jobs;
import arcwise.link.Options;
import arcwise.replay.Runs;
import arcwise.room.Refusal;
import arcwise.server.socket.Showing;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;

/** Opens lecturers' networks, a few at a time, since that is done on the pages' own threads. */
final class Openings {
  private final Semaphore places = new Semaphore(16);
  private final Runs runs;
  private final Jobs jobs;

  Openings(Runs runs, Jobs jobs) {
    this.runs = runs;
    this.jobs = jobs;
  }

  /**
   * The run to show.
   *
   * @throws Refusal if the network will not do, or the server is busy
   */
  Showing open(String text, Options options, long step) throws InterruptedException {
    if (!places.tryAcquire()) {
      throw refusal(new Busy("networks being opened for rooms"));
    }
    try (Jobs.Job job = jobs.start()) {
      try {
        return new Showing(runs, text, options, step);
      } catch (InterruptedException | CancellationException | OutOfMemoryError cut) {
        job.excuse(cut);
        throw cut;
      }
    } catch (Busy busy) {
      throw refusal(busy);
    } finally {
      places.release();
    }
  }

  private static Refusal refusal(Busy busy) {
    return new Refusal(Refusal.Kind.BUSY, String.valueOf(busy.getMessage()));
  }
}
