package arcwise.format.csp;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a slide's headings, {@code Variables:}, {@code Domains:} and {@code Constraints:}. */
final class Headings {
  /** These are headings wherever they stand; with any other, a colon could make a label. */
  static final Set<String> PLAIN = Set.of("variables", "domains", "constraints");

  private static final Set<String> QUALIFIERS =
      Set.of("the", "decision", "initial", "unary", "binary", "ternary", "global", "hard");
  private static final Pattern MARKDOWN =
      Pattern.compile("(?im)^\\h*+#++[\\h*]*+(variables|domains|constraints)[\\h*:]*+$");

  private final Lexer lexer;
  private final Names names;
  private final Roster roster;

  Headings(Lexer lexer, Names names) {
    this.lexer = lexer;
    this.names = names;
    roster = names.roster();
  }

  /** A heading in Markdown is a comment, but it still says what the lines below it are. */
  void readComments(int start, int end) {
    if (end - start > "domains".length() && lexer.typed(start, end).contains("#")) {
      for (Matcher heading = MARKDOWN.matcher(lexer.typed(start, end)); heading.find(); ) {
        roster.enter(Roster.Section.valueOf(heading.group(1).toUpperCase(Locale.ROOT)));
      }
    }
  }

  /** The offset after the heading that starts with this token, or else -1. */
  int pass(Token first) {
    if (first.kind() != Kind.NAME
        || first.text().length() < 3
        || !Character.isLetter(first.text().charAt(2))) {
      return -1;
    }
    String start = first.word();
    boolean twoWords = QUALIFIERS.contains(start) || start.equals("subject");
    Token word = twoWords ? lexer.after(first) : first;
    Roster.Section section =
        start.equals("subject") && word.is("to")
            ? Roster.Section.CONSTRAINTS
            : section(word, twoWords);
    int end = section == null ? -1 : end(word);
    if (section != null && end >= 0) {
      roster.enter(section);
    }
    return end;
  }

  private Roster.@Nullable Section section(Token word, boolean qualified) {
    return switch (word.word()) {
      case "variables" -> Roster.Section.VARIABLES;
      case "domains" -> Roster.Section.DOMAINS;
      case "constraints" -> Roster.Section.CONSTRAINTS;
      case "variable", "vars" -> names.hasVariables() ? null : Roster.Section.VARIABLES;
      case "domain", "values" ->
          roster.isWaiting() && !roster.has(word.text()) ? Roster.Section.DOMAINS : null;
      case "constraint" -> qualified ? Roster.Section.CONSTRAINTS : null;
      default -> null;
    };
  }

  private int end(Token word) {
    Token next = lexer.after(word);
    if (next.kind() == Kind.COLON) {
      return pastEmphasis(next);
    }
    if (names.isTaken(word.text())) {
      return -1;
    }
    if (next.kind().endsLine()) {
      return word.end();
    }
    Token second = lexer.after(next);
    if (next.kind() == Kind.EQUAL) {
      return second.kind() == Kind.OPEN_SET ? next.end() : -1;
    }
    // An aside, as in "Variables (X):", or the end of Markdown's italics.
    boolean aside = next.kind() == Kind.OPEN && lexer.after(second).kind() == Kind.CLOSE;
    Token colon = aside ? lexer.after(lexer.after(second)) : second;
    return (aside || next.kind() == Kind.TIMES) && colon.kind() == Kind.COLON ? colon.end() : -1;
  }

  private int pastEmphasis(Token colon) {
    return colon.end() + (lexer.charAt(colon.end()) == '*' ? 1 : 0);
  }
}
