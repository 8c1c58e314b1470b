package arcwise.format.csp;

import arcwise.network.Limits;
import java.util.List;

/** Tells, from its characters alone, a line that can be nothing but one constraint. */
final class Skim {
  private static final List<String> CONNECTIVES = List.of("or ", "and ");

  private Skim() {}

  /** The end of such a line, or else -1. It errs only towards -1, or on a line with a mistake. */
  static int constraintEnd(Lexer lexer, int start) {
    int depth = 0;
    int comparisons = 0;
    boolean joined = false;
    boolean afterOperand = false;
    int at = start;
    for (char c = lexer.charAt(at); !Lexer.isLineEnd(c); c = lexer.charAt(++at)) {
      if (Lexer.continuesName(c)) {
        boolean connects = afterOperand && isConnective(lexer, at);
        if (afterOperand && !connects) {
          return -1;
        }
        while (Lexer.continuesName(lexer.charAt(at + 1))) {
          at++;
        }
        joined |= connects;
        afterOperand = !connects;
      } else if (c == '<' || c == '>' || c == '=') {
        comparisons += afterOperand && depth == 0 ? 1 : 0;
        afterOperand = false;
      } else if (c == '(' || (c == '[' && afterOperand)) {
        if (++depth >= Limits.NESTING) {
          return -1; // the parser says whether that passes the limit
        }
        afterOperand = false;
      } else if (c == ')' || c == ']') {
        depth--;
        afterOperand = true;
      } else if (c == '+' || c == '-' || c == '*' || (c == ',' && depth > 0)) {
        afterOperand = false;
      } else if (c != ' ' && c != '!') {
        return -1;
      }
    }
    return afterOperand && depth == 0 && (comparisons == 1 || (comparisons > 1 && joined))
        ? at
        : -1;
  }

  private static boolean isConnective(Lexer lexer, int at) {
    for (String word : CONNECTIVES) {
      if (lexer.restStartsWith(at, word)) {
        return true;
      }
    }
    return false;
  }
}
