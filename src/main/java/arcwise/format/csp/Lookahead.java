package arcwise.format.csp;

import java.util.HashSet;
import java.util.Set;

/** Recognises, without taking a token, the forms that take more than one token to tell. */
final class Lookahead {
  private static final Set<String> QUANTIFIERS = Set.of("all", "each", "every", "any");

  private final Lexer lexer;
  private final Set<String> indices = new HashSet<>();
  private Token scanned;
  private boolean binding;

  /** Looks at the statement that starts with this token. */
  Lookahead(Lexer lexer, Token first) {
    this.lexer = lexer;
    scanned = first;
  }

  /** Whether it is a sign that has no kind of its own, since it means something in few places. */
  boolean is(Token token, char sign) {
    return token.kind() == Kind.INVALID && lexer.charAt(token.start()) == sign;
  }

  boolean startsSet(Token token) {
    return token.kind() == Kind.OPEN_SET || token.kind() == Kind.OPEN_INDEX || is(token, '∅');
  }

  /** Dots of any kind, even the spaced ones of a PDF. */
  boolean startsDots(Token token) {
    return token.kind() == Kind.RANGE || (is(token, '.') && is(lexer.after(token), '.'));
  }

  /** {@code forall}, {@code ∀}, {@code for all}, {@code for each} or {@code for i in}. */
  boolean startsForall(Token token) {
    return token.kind() == Kind.FORALL || (token.is("for") && lexer.after(token).kind().isName());
  }

  /** Whether it is the second word of {@code for all}, and not an index. */
  boolean isQuantifier(Token token) {
    return QUANTIFIERS.contains(token.word()) && lexer.after(token).kind().isName();
  }

  /** Whether a forall starts here that has no body after it, and so belongs to what came before. */
  boolean startsTrailingForall(Token first) {
    if (!startsForall(first)) {
      return false;
    }
    Token last = first;
    Token token = first;
    for (; token.kind() != Kind.COLON; token = lexer.after(token)) {
      boolean runsOn =
          token.kind() == Kind.NEWLINE
              && (last.kind() == Kind.COMMA
                  || last.kind().level() != Level.NONE
                  || lexer.after(token).kind() == Kind.WHERE);
      if (token.kind().endsStatement() && !runsOn) {
        return true;
      }
      if (token.kind().opens()) {
        token = closing(token);
      }
      last = token;
    }
    return false;
  }

  private Token closing(Token open) {
    Token token = open;
    for (int depth = 1; depth > 0 && token.kind() != Kind.END; ) {
      token = lexer.after(token);
      depth += token.kind().opens() ? 1 : token.kind().closes() ? -1 : 0;
    }
    return token;
  }

  /** Whether a forall binds this name, between the statement's start and the line's end. */
  boolean isIndex(String name, Token reached) {
    while (scanned.kind() != Kind.END
        && !(scanned.kind().endsStatement() && scanned.start() >= reached.start())) {
      Token next = lexer.after(scanned);
      binding = startsForall(scanned) || (binding && scanned.kind() != Kind.COLON);
      if (binding
          && scanned.kind().isName()
          && (next.kind() == Kind.IN || next.kind() == Kind.COMMA || next.kind() == Kind.EQUAL)) {
        indices.add(scanned.text());
      }
      scanned = next;
    }
    return indices.contains(name);
  }

  /** {@code {A < B, …}} or {@code C = {A < B, …}}: braces whose first member is a condition. */
  boolean startsBracedConstraints(Token first) {
    Token token = first;
    if (token.kind() == Kind.NAME && token.text().equals("C")) {
      Token sign = lexer.after(token);
      token = sign.kind() == Kind.EQUAL || sign.kind() == Kind.COLON ? lexer.after(sign) : sign;
    }
    if (token.kind() != Kind.OPEN_SET) {
      return false;
    }
    for (int depth = 1; depth > 0 && token.kind() != Kind.END; ) {
      token = lexer.after(token);
      Level level = token.kind().level();
      if ((level != Level.NONE && Level.SUM.tighterThan(level))
          || token.word().startsWith("alldiff")) {
        return true;
      }
      if (depth == 1 && token.kind() == Kind.COMMA) {
        break;
      }
      depth += token.kind().opens() ? 1 : token.kind().closes() ? -1 : 0;
    }
    return false;
  }
}
