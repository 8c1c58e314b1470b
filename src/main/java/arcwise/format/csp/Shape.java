package arcwise.format.csp;

import arcwise.network.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * A plain constraint with its variables taken out: {@code a + 1 < b} and {@code x[2] + 1 < y} have
 * the same shape. One object scans line after line.
 */
final class Shape {
  private static final int MOST_TOKENS = 100;

  /** A variable where it is written, with its place in the scope. */
  record Use(int position, int start, int end) implements Span {}

  private final Names names;
  private final IdentityHashMap<Domain, Integer> symbolDomains = new IdentityHashMap<>();
  private final StringBuilder key = new StringBuilder();
  private final StringBuilder element = new StringBuilder();
  private final List<Token> tokens = new ArrayList<>();
  private final List<Use> uses = new ArrayList<>();
  private final Names.Unknown[] scope = new Names.Unknown[MOST_TOKENS];
  private int arity;

  Shape(Names names) {
    this.names = names;
  }

  /**
   * Scans up to the statement's end, and says whether all was plain: variables, fixed values,
   * operators, parentheses and {@code abs}, with an operator between every two operands.
   */
  boolean scan(Lexer lexer, Token first) {
    key.setLength(0);
    tokens.clear();
    uses.clear();
    arity = 0;
    boolean afterOperand = false;
    int depth = 0;
    Token token = first;
    for (; !token.kind().endsStatement(); token = lexer.after(last())) {
      Kind kind = token.kind();
      boolean followsOperand = kind == Kind.CLOSE || kind.level() != Level.NONE;
      if (tokens.size() >= MOST_TOKENS || (followsOperand != afterOperand && kind != Kind.MINUS)) {
        return false;
      }
      tokens.add(token);
      if (kind == Kind.NAME) {
        if (!name(lexer, token)) {
          return false;
        }
      } else if (kind == Kind.NUMBER) {
        key.append(token.text());
      } else if (kind == Kind.OPEN || kind == Kind.NOT || (followsOperand && kind != Kind.IN)) {
        key.append(kind.clean());
      } else {
        return false;
      }
      key.append(' ');
      depth += kind == Kind.OPEN ? 1 : kind == Kind.CLOSE ? -1 : 0;
      afterOperand =
          kind == Kind.NUMBER || kind == Kind.CLOSE || (kind == Kind.NAME && !isAbs(lexer, token));
    }
    return afterOperand && depth == 0 && arity > 0;
  }

  private static boolean isAbs(Lexer lexer, Token word) {
    return word.text().equals("abs") && lexer.charAt(word.end()) == '(';
  }

  private boolean name(Lexer lexer, Token word) {
    String name = lexer.charAt(word.end()) == '[' ? element(lexer, word) : word.text();
    Names.Meaning meaning = names.get(name);
    if (meaning instanceof Names.Unknown variable && !isAbs(lexer, word)) {
      use(variable, word.start());
      return true;
    }
    key.append(name).append(meaning == null ? '"' : ' ');
    return isAbs(lexer, word)
        || meaning instanceof Names.Fixed
        || (meaning == null && names.isSymbol(name));
  }

  /** The name of an array's element with plain indices, or else one that nothing has. */
  private String element(Lexer lexer, Token array) {
    element.setLength(0);
    element.append(array.text());
    Token token;
    do {
      token = lexer.after(last());
      tokens.add(token);
      element.append(token.text());
    } while (tokens.size() < MOST_TOKENS
        && (token.kind() == Kind.OPEN_INDEX
            || token.kind() == Kind.COMMA
            || (token.kind() == Kind.NUMBER && lexer.after(token).kind() != Kind.NUMBER)));
    return token.kind() == Kind.CLOSE_INDEX ? element.toString() : "\n";
  }

  private void use(Names.Unknown variable, int start) {
    int position = 0;
    while (position < arity && scope[position].index() != variable.index()) {
      position++;
    }
    scope[position] = variable;
    arity = Math.max(arity, position + 1);
    uses.add(new Use(position, start, last().end()));
    Domain domain = variable.domain();
    key.append('#').append(position).append('#').append(domain.kind().name().charAt(0));
    if (domain.kind() == Domain.Kind.SYMBOL) { // a formula on symbols holds their domain
      key.append(symbolDomains.computeIfAbsent(domain, unseen -> symbolDomains.size()));
    }
  }

  String key() {
    return key.toString();
  }

  List<Token> tokens() {
    return tokens;
  }

  Token last() {
    return tokens.get(tokens.size() - 1);
  }

  List<Use> uses() {
    return uses;
  }

  String name(int position) {
    return scope[position].name();
  }

  int[] scope() {
    int[] indices = new int[arity];
    Arrays.setAll(indices, position -> scope[position].index());
    return indices;
  }
}
