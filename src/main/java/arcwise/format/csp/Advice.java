package arcwise.format.csp;

import java.util.Locale;
import java.util.stream.Stream;

/** What to tell someone who typed what the language does not have. */
final class Advice {
  private static final int LONGEST_COMPARED = 40;
  private static final int MOST_COMPARED = 100_000;

  private Advice() {}

  static String onCharacter(int c) {
    return switch (c) {
      case '/', '÷' ->
          "Division with / is ambiguous. Write div to drop the remainder, or multiply out.";
      case '|' -> "Write |x - y| for a distance, \"divides\" for a divisor, \"or\" for a choice.";
      case '^' -> "Write powers as pow(x, 2). To join conditions, write \"and\" or \"xor\".";
      case '²', '³' -> "Write powers as pow(x, 2).";
      case '.' -> "Dots belong only in a range, two at a time: 1..4.";
      case '~' -> "This ~ could be a space or \"not\". Write the one that you mean.";
      case '≡' -> "This could be = or <->, or a congruence such as x mod 3 = y mod 3. Write which.";
      case '±' -> "Write both cases with \"or\", or a distance such as |x - y| = 1.";
      case '∃' -> "There is no \"exists\". Join the cases with \"or\".";
      case '∑' -> "Write a sum as sum(x[1..n]), or with + between its terms.";
      case '∞' -> "A domain is finite. Give it a least and a greatest value, as in 1..100.";
      case '∪', '∩', '∖', '⊂', '⊆' ->
          "There are no operations on sets. List the values: {1..3, 7}.";
      case '∅' -> "A set goes after \"in\", as in A in {1, 2, 3}.";
      case Typography.BULLET ->
          "A bullet starts a line. Start a new line here, or write * for a product.";
      case '?', '\ufffd' ->
          "A sign may have been lost here when the text was saved or copied. Type it again, as in"
              + " <=, != or \"in\".";
      case '‰', '€', '†', '©', '¤', '¨', '¼' ->
          "The character %s has no meaning here. It may be part of a sign that was read in the wrong encoding: type the sign again."
              .formatted(shown(c));
      default ->
          "The character %s has no meaning here. Remove it, or put the name in backticks."
              .formatted(shown(c));
    };
  }

  static String onCommand(String command) {
    return switch (command) {
      case "\\frac", "\\dfrac", "\\tfrac" -> onCharacter('/');
      case "\\sum" -> onCharacter('∑');
      case "\\exists" -> onCharacter('∃');
      case "\\equiv", "\\pmod" -> onCharacter('≡');
      case "\\pm" -> onCharacter('±');
      case "\\infty" -> onCharacter('∞');
      case "\\cup", "\\cap", "\\setminus", "\\subset", "\\subseteq" -> onCharacter('∪');
      default -> "LaTeX's %s is not read. Write it plainly, as in x <= y.".formatted(command);
    };
  }

  /** Why two tokens that cannot be neighbours came to be so, if that can be told; or else empty. */
  static String onPair(Token left, Token right, Token after, boolean touching) {
    if (left.equals(right)) {
      return "";
    }
    if (right.kind() == Kind.NUMBER
        && right.text().equals("6")
        && after.kind() == Kind.EQUAL
        && after.start() == right.end()) {
      return "Copying from a PDF can turn ≠ into 6=. Write != here.";
    }
    if (left.kind() == Kind.NUMBER && right.kind() == Kind.NAME) {
      return touching
          ? onGlued(left.text(), right.text())
          : "Write %1$s * %2$s for a product. Put a comma between two items, and a dot after a line's number."
              .formatted(left.text(), right.text());
    }
    if (left.kind() == Kind.TIMES && right.kind() == Kind.TIMES) {
      return onCharacter('²');
    }
    return touching && left.kind() == Kind.NAME && right.kind() == Kind.NAME
        ? "Something invisible stands between %s and %s. Type them again, with * for a product."
            .formatted(left.text(), right.text())
        : "";
  }

  private static String shown(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.PRIVATE_USE ->
          "U+%04X".formatted(c);
      default -> Character.toString(c);
    };
  }

  private static String onGlued(String number, String word) {
    return "Write %1$s * %2$s for a product, `%1$s%2$s` for a name, or \"%1$s%2$s\" for a value."
        .formatted(number, word);
  }

  /** The message for a token that stands where something else should. */
  static String onUnexpected(Token found, String expected) {
    if (found.kind() == Kind.INVALID) {
      return found.text();
    }
    if (found.kind() == Kind.DECIMAL) {
      return "Numbers are whole. Scale them up, or write \"%s\" for a symbol."
          .formatted(found.text());
    }
    if (found.kind().endsLine()) {
      return "The line ends too soon. Add " + expected + ".";
    }
    return "Expected %s, not \"%s\".".formatted(expected, found.text());
  }

  static String onKeyword(String word) {
    return "\"%1$s\" is a keyword. Write `%1$s` in backticks for a name, or in quotes for a value."
        .formatted(word);
  }

  /** A question that offers the nearest of some names, or else the fallback. */
  static String didYouMean(String typed, Stream<String> names, String fallback) {
    if (typed.length() > LONGEST_COMPARED) {
      return fallback;
    }
    int allowed = typed.length() < 2 ? 0 : Math.max(1, typed.length() / 3);
    String lower = typed.toLowerCase(Locale.ROOT);
    String advice = fallback;
    for (String name : names.limit(MOST_COMPARED).toList()) {
      if (Math.abs(name.length() - typed.length()) <= allowed) {
        int edits = edits(lower, name.toLowerCase(Locale.ROOT));
        if (edits <= allowed) {
          advice = "Did you mean " + name + "?";
          allowed = edits - 1;
        }
      }
    }
    return advice;
  }

  /** The fewest insertions, deletions, changes and swaps of neighbours between two words. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
