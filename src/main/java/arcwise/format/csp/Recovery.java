package arcwise.format.csp;

import arcwise.network.Limits;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reports a statement that did not parse, and finds where the next one starts. */
final class Recovery {
  /** Each search for a closing bracket may run to the end, so together they get a bound. */
  private static final int MOST_SEARCHED = 2 * Limits.SOURCE_BYTES;

  private static final int LONGEST_SENTENCE = 500;
  private static final Pattern THREE_WORDS =
      Pattern.compile("\\b\\p{L}{2,} +\\p{Ll}{2,} +\\p{Ll}{2,}\\b");
  private static final Pattern FORMAL =
      Pattern.compile("[=<>≠≤≥∈{(\\[]|\\.\\.|(?i:\\bin bool|^(forall|table|let|view|at) )");

  private final Lexer lexer;
  private final Problems problems;
  private final Names names;
  private long searched;

  Recovery(Lexer lexer, Problems problems, Names names) {
    this.lexer = lexer;
    this.problems = problems;
    this.names = names;
  }

  /** The offset to read on from. */
  int resume(Tokens tokens, Mistake mistake) {
    Token first = tokens.first();
    Span line = Span.of(first.start(), lexer.lineEnd(first.start()));
    if (!mistake.isEcho() && isProse(line)) {
      problems.report(
          new Mistake(line, "This reads as a sentence. Delete it, or put # or note before it."));
      return line.end();
    }
    int end = balancedEnd(first, tokens.peek());
    if (end >= 0) {
      problems.report(mistake);
    } else {
      end = unclosed(tokens, mistake);
    }
    doubt(Span.of(first.start(), end));
    if (names.roster().section() != Roster.Section.CONSTRAINTS) {
      names.roster().waiting().forEach(name -> names.doubt(name.name()));
    }
    if (searched > MOST_SEARCHED) {
      problems.throwIfAny();
    }
    return end;
  }

  /**
   * Excuses later uses of the unknown names in a failed statement, which may have declared them.
   */
  void doubt(Span span) {
    for (Token token = lexer.at(span.start());
        token.start() < span.end();
        token = lexer.after(token)) {
      if ((token.kind().isName() || token.kind() == Kind.STRING) && !names.isTaken(token.text())) {
        names.doubt(token.text());
      }
    }
  }

  /** Three words in a row that name nothing, on a line with no sign of a domain or a relation. */
  private boolean isProse(Span line) {
    if (line.end() - line.start() > LONGEST_SENTENCE) {
      return false;
    }
    StringBuilder text = new StringBuilder();
    for (int at = line.start(); at < line.end(); at++) {
      text.append(lexer.charAt(at));
    }
    Matcher words = THREE_WORDS.matcher(text);
    return !FORMAL.matcher(text).find()
        && words
            .results()
            .anyMatch(three -> Stream.of(three.group().split(" +", -1)).noneMatch(names::isTaken));
  }

  private int unclosed(Tokens tokens, Mistake mistake) {
    Token open = tokens.openBracket();
    Token stuck = tokens.peek();
    int line = lexer.lineStart(stuck.start());
    if (open == null || (stuck.kind() != Kind.END && line <= open.start())) {
      problems.report(mistake);
      return lexer.lineEnd(stuck.start());
    }
    char closer = ")]}".charAt("([{".indexOf(open.text().charAt(open.text().length() - 1)));
    problems.report(
        new Mistake(open, "This %s is never closed. Add a %s.".formatted(open.text(), closer)));
    return stuck.kind() == Kind.END ? stuck.start() : line;
  }

  /** The statement's end: outside all brackets, and not before the parser stuck. Or else -1. */
  private int balancedEnd(Token first, Token stuck) {
    int depth = 0;
    Token last = first;
    for (Token token = first; ; last = token, token = lexer.after(token)) {
      searched += token.end() - last.end();
      if (depth == 0 && token.start() >= stuck.start() && ends(first, last, token)) {
        return token.start();
      }
      if (token.kind() == Kind.END) {
        return -1;
      }
      if (token.kind().opens()) {
        depth++;
      } else if (token.kind().closes() && depth > 0) {
        depth--;
      }
    }
  }

  private boolean ends(Token first, Token last, Token token) {
    if (token.kind() != Kind.NEWLINE) {
      return token.kind().endsStatement();
    }
    boolean moreRows =
        (first.is("table") || first.is("relation")) && lexer.after(token).kind() == Kind.OPEN;
    return !moreRows && last.kind() != Kind.COMMA && last.kind() != Kind.COLON;
  }
}
