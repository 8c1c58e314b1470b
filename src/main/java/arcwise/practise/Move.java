package arcwise.practise;

import static java.util.stream.Collectors.joining;

import arcwise.link.LinkException;
import arcwise.network.Limits;
import arcwise.step.Words;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One thing that a student did. It is written as a letter and the options chosen, as in {@code
 * a1.3}, and a list of them with hyphens between.
 */
public record Move(Type type, BitSet options) {
  /** The most characters of moves that an address holds. */
  public static final int LONGEST = 6_000;

  private static final Pattern SPELLING = Pattern.compile("([pahs])([\\d.]*)");
  private static final Pattern ID = Pattern.compile("\\d{1,5}");

  /** What was done. */
  public enum Type {
    PICK,
    ANSWER,
    /** Asks for a hint, and keeps the options marked so far. */
    HINT,
    /** Asks for the answer. */
    SHOW;

    String letter() {
      return Words.of(this).substring(0, 1);
    }
  }

  /**
   * Reads a list of moves.
   *
   * @throws LinkException if it is not one
   */
  public static List<Move> parse(String moves) {
    if (moves.length() > LONGEST) {
      throw new LinkException(
          "These moves pass the limit of %s characters.".formatted(Limits.figure(LONGEST)));
    }
    return moves.isEmpty() ? List.of() : Stream.of(moves.split("-", -1)).map(Move::read).toList();
  }

  private static Move read(String word) {
    Matcher parts = SPELLING.matcher(word);
    if (!parts.matches()) {
      throw damaged();
    }
    Type type =
        Stream.of(Type.values()).filter(t -> word.startsWith(t.letter())).findFirst().orElseThrow();
    return of(
        type, parts.group(2).isEmpty() ? List.of() : List.of(parts.group(2).split("\\.", -1)));
  }

  /**
   * A move with the options that a form names.
   *
   * @throws LinkException if one is not a number
   */
  public static Move of(Type type, List<String> ids) {
    if (!ids.stream().allMatch(ID.asMatchPredicate())) {
      throw damaged();
    }
    return new Move(type, Question.ids(ids.stream().mapToInt(Integer::parseInt)));
  }

  public static String write(List<Move> moves) {
    return moves.stream()
        .map(
            move ->
                move.type.letter()
                    + move.options.stream().mapToObj(String::valueOf).collect(joining(".")))
        .collect(joining("-"));
  }

  static LinkException damaged() {
    return new LinkException("The moves in this link do not belong to this exercise.");
  }
}
