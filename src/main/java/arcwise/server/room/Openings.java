package arcwise.server.room;

import arcwise.capacity.Busy;
import arcwise.link.Options;
import arcwise.replay.Runs;
import arcwise.room.Refusal;
import arcwise.server.socket.Showing;
import java.util.concurrent.Semaphore;

/** Opens lecturers' networks, a few at a time, since that is done on the pages' own threads. */
final class Openings {
  private final Semaphore places = new Semaphore(16);
  private final Runs runs;

  Openings(Runs runs) {
    this.runs = runs;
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
    try {
      return new Showing(runs, text, options, step);
    } catch (OutOfMemoryError full) {
      throw refusal(new Busy("memory"));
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
