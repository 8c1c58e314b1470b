package arcwise.room;

import java.util.List;

/**
 * One follower's place in a room's events. A follower whose line is blocked is sent nothing more
 * until it clears, and then only the latest state.
 */
public final class Seat {
  /** What may wait on a line, and the longest message that needs no share of the budget. */
  static final int SLACK = 16 << 10;

  private final Line line;
  private final String device;
  private final Budget inFlight;
  private long seen;
  private boolean inStep; // has the whole state as it stood at the last event seen
  private long waiting; // characters sent since the line was last clear
  private long borrowed; // of those, the ones taken from the budget
  private volatile boolean vacated;

  Seat(Line line, String device, Budget inFlight) {
    this.line = line;
    this.device = device;
    this.inFlight = inFlight;
  }

  Line line() {
    return line;
  }

  String device() {
    return device;
  }

  /** Gives the seat up. The room notices at its next tick. */
  public void vacate() {
    vacated = true;
  }

  boolean isVacated() {
    return vacated;
  }

  /**
   * Sends what the follower lacks, as far as its line allows.
   *
   * @param state the latest event of each type, oldest first
   */
  void update(List<Event> state) {
    if (waiting > 0 && line.isClear()) {
      settle();
    }
    for (Event event : state) {
      if (event.number() > seen) {
        if (!send(inStep && event.number() == seen + 1 ? event.brief() : event.whole())) {
          inStep = false;
          return;
        }
        seen = event.number();
      }
    }
    inStep = true;
  }

  private boolean send(String text) {
    long share = text.length() > SLACK ? text.length() : 0;
    if (waiting > SLACK || (share > 0 && !inFlight.take(share))) {
      return false;
    }
    borrowed += share;
    waiting += text.length();
    line.send(text);
    if (line.isClear()) {
      settle();
    }
    return true;
  }

  /** Nothing waits on the line any more. */
  void settle() {
    inFlight.giveBack(borrowed);
    borrowed = 0;
    waiting = 0;
  }
}
