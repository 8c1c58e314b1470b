package arcwise.room;

/**
 * A change to what a room shows, written once for all its followers.
 *
 * @param whole for a follower who has missed earlier events
 * @param brief for one who has them all
 */
record Event(long number, String whole, String brief) {
  static Event of(long number, Message message) {
    String text = message.with("event", number).text();
    return new Event(number, text, text);
  }

  int size() {
    return whole.length() + (brief.equals(whole) ? 0 : brief.length());
  }
}
