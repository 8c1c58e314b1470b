package arcwise.format.csp;

import org.jspecify.annotations.Nullable;

/** The tokens' kinds and texts by how they are written, found without cutting out a string. */
final class Words {
  private static final int MOST_SLOTS = 1 << 17;

  record Word(String written, Kind kind, String text) {}

  private final String source;
  private final @Nullable Word[] slots; // a word that wants a slot drives out the one that has it

  Words(String source) {
    this.source = source;
    slots = new Word[Math.min(MOST_SLOTS, Integer.highestOneBit(source.length() | 16))];
  }

  @Nullable Word find(int start, int end) {
    Word word = slots[slot(start, end)];
    return word != null
            && word.written().length() == end - start
            && source.startsWith(word.written(), start)
        ? word
        : null;
  }

  Word keep(int start, int end, Word word) {
    slots[slot(start, end)] = word;
    return word;
  }

  private int slot(int start, int end) {
    int hash = 0;
    for (int at = start; at < end; at++) {
      hash = (hash + source.charAt(at)) * 0x9e3779b1;
    }
    return (hash >>> 15) & (slots.length - 1);
  }
}
