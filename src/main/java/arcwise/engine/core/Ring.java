package arcwise.engine.core;

/** A first-in-first-out queue of numbers, each of which waits at most once. */
final class Ring {
  private int[] items = new int[16];
  private int head;
  private int tail;

  boolean isEmpty() {
    return head == tail;
  }

  void add(int item) {
    items[tail] = item;
    tail = (tail + 1) & (items.length - 1);
    if (tail == head) {
      grow();
    }
  }

  int take() {
    int item = items[head];
    head = (head + 1) & (items.length - 1);
    return item;
  }

  private void grow() {
    int[] larger = new int[2 * items.length];
    System.arraycopy(items, head, larger, 0, items.length - head);
    System.arraycopy(items, 0, larger, items.length - head, head);
    head = 0;
    tail = items.length;
    items = larger;
  }
}
