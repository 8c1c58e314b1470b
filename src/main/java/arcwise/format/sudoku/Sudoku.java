package arcwise.format.sudoku;

import arcwise.format.csp.Script;
import arcwise.format.draft.Draft;
import arcwise.format.draft.Source;
import arcwise.network.Constraint;
import arcwise.network.Domain;
import arcwise.network.Limits;
import arcwise.network.Network;
import arcwise.network.Variable;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A puzzle of 81 squares, on one line or as a grid, with or without rules between the boxes. */
public final class Sudoku {
  private static final int SQUARES = 81;

  /** With fewer squares than this, a text is more likely to be something else gone wrong. */
  private static final int FEWEST_SQUARES = 41;

  private static final Pattern RULE = Pattern.compile("[^\\p{L}\\d]*?[-=─━═–—]{3}[^\\p{L}\\d]*+");
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d\\h:'-]{0,80}+");
  private static final Pattern DIMACS = Pattern.compile("(?i)[cpe](\\h.*)?");
  private static final Pattern LITERAL = Pattern.compile("(?<![\\d.-])-[1-9]");

  private final Source source;
  private final StringBuilder squares = new StringBuilder();
  private final StringBuilder notes = new StringBuilder(); // one to a line
  private String title = "";
  private int count;
  private int first;
  private int last; // the offset of the first square too many, or else of the last square

  private Sudoku(Source source) {
    this.source = source;
  }

  /** Writes the draft if the file is a Sudoku, and says whether it is. */
  public static boolean translate(Source source, Draft draft) {
    Sudoku puzzle = new Sudoku(source);
    for (int line = 0; line < source.lineCount(); line++) {
      if (!puzzle.read(source.line(line), source.lineStart(line))) {
        return false;
      }
    }
    if (puzzle.count < FEWEST_SQUARES) {
      return false;
    }
    puzzle.requireWhole();
    puzzle.write(draft.at(puzzle.first));
    return true;
  }

  /** Whether a network from some other format is a Sudoku, with its squares row by row. */
  public static boolean fits(Network network) {
    if (network.variables().size() != SQUARES
        || !network.variables().stream().map(Variable::domain).allMatch(Sudoku::holdsDigits)) {
      return false;
    }
    boolean hasBoxes = false;
    for (Constraint constraint : network.constraints()) {
      if (!shares(constraint, x -> x / 9) && !shares(constraint, x -> x % 9)) {
        if (!shares(constraint, x -> x / 27 * 3 + x % 9 / 3)) {
          return false;
        }
        hasBoxes = true;
      }
    }
    return hasBoxes;
  }

  private static boolean holdsDigits(Domain domain) {
    return domain.kind() == Domain.Kind.INTEGER
        && domain.ceiling(1) == 0
        && domain.floor(9) == domain.size() - 1;
  }

  private static boolean shares(Constraint constraint, IntUnaryOperator unit) {
    return IntStream.of(constraint.scope()).map(unit).distinct().count() <= 1;
  }

  private boolean read(String whole, int offset) {
    int comment = whole.indexOf('#');
    String line = comment < 0 ? whole : whole.substring(0, comment);
    if (comment >= 0 && count <= SQUARES) {
      notes.append(whole, comment + 1, whole.length()).append('\n');
    }
    if (line.isBlank()) {
      return true;
    }
    if (count % SQUARES == 0 && NAME.matcher(line.strip()).matches()) {
      // One name may head each puzzle. DIMACS headers look much the same.
      boolean heads = (count > 0 || title.isEmpty()) && !DIMACS.matcher(line.strip()).matches();
      title = count == 0 ? line.strip() : title;
      return heads;
    }
    if (line.length() < 200 && RULE.matcher(line).matches()) {
      return true;
    }
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if ((c >= '0' && c <= '9') || ".·_*".indexOf(c) >= 0) {
        square(c >= '1' && c <= '9' ? c : '.', offset + i);
      } else if (!isSeparator(c)) {
        return false;
      }
    }
    return !LITERAL.matcher(line).find();
  }

  private static boolean isSeparator(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || "|!+-,;/[]\"".indexOf(c) >= 0
        || Character.UnicodeBlock.BOX_DRAWING.equals(Character.UnicodeBlock.of(c));
  }

  private void square(char clue, int offset) {
    first = count == 0 ? offset : first;
    if (count <= SQUARES) {
      squares.append(clue);
      last = offset;
    }
    count++;
  }

  private void requireWhole() {
    if (count % SQUARES != 0) {
      throw source.mistake(
          last,
          "This looks like a Sudoku, but it has %s squares and not 81. Give each a digit, or . or 0 for a blank."
              .formatted(Limits.figure(count)));
    }
    if (count > SQUARES) {
      source.warn(
          last,
          "There are %s puzzles here, and only the first is opened."
              .formatted(Limits.figure(count / SQUARES)));
    }
  }

  private void write(Script script) {
    script.title(title.isEmpty() ? "Sudoku" : title);
    notes.toString().lines().forEach(script::note);
    script.add("view sudoku");
    script.gap();
    script.add("x[1..9, 1..9] in 1..9 given (");
    for (int row = 0; row < 9; row++) {
      if (row == 3 || row == 6) {
        script.gap();
      }
      script.add(
          squares
              .substring(9 * row, 9 * row + 9)
              .replaceAll("(.)(.)(.)", "   $1 $2 $3")
              .substring(1));
    }
    script.add(")");
    script.gap();
    script.add("forall r in 1..9: row:\n  alldifferent(x[r, 1..9])");
    script.add("forall c in 1..9: column:\n  alldifferent(x[1..9, c])");
    script.add("forall r, c in {1, 4, 7}: box:\n  alldifferent(x[r..r+2, c..c+2])");
  }
}
