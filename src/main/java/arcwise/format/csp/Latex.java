package arcwise.format.csp;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Writes plain signs over LaTeX. A command that it does not know is left for the lexer to name. */
final class Latex {
  private static final int LONGEST_ARGUMENT = 200;
  private static final Map<String, Character> SIGNS = new HashMap<>();
  private static final Set<String> WRAPPERS =
      words(
          "text textrm textit textbf textsf texttt textsc textnormal emph mbox underline mathrm"
              + " mathit mathbf mathsf mathtt mathcal boldsymbol operatorname ensuremath section"
              + " subsection subsubsection paragraph");
  private static final Set<String> FONTS = words("rm it bf sf tt em sc cal bfseries itshape");
  private static final Set<String> WITH_IDLE_ARGUMENTS =
      words("begin end label tag hspace vspace documentclass usepackage");
  private static final Set<String> FUNCTIONS = words("min max abs gcd");

  static {
    String table =
        """
        ∈ in,∉ notin,≤ le leq leqslant leqq,≥ ge geq geqslant geqq,≠ ne neq,< lt textless,\
        > gt textgreater,¬ neg lnot,∧ land wedge,∨ lor vee,⊕ oplus veebar,∀ forall,\
        → to rightarrow Rightarrow longrightarrow Longrightarrow implies,\
        ↔ iff leftrightarrow Leftrightarrow longleftrightarrow Longleftrightarrow,\
        * cdot times ast,÷ div,% bmod mod,… dots ldots cdots dotsc dotsb,∅ emptyset varnothing,\
        | mid vert lvert rvert,{ lbrace,} rbrace,[ lbrack,] rbrack,( langle,) rangle,: colon,\
        = coloneqq,; newline par,• bullet textbullet,\u2001 quad qquad hfill,\
        \u200b left right big Big bigl bigr Bigl Bigr bigg Bigg displaystyle textstyle noindent \
        nonumber notag centering smallskip medskip bigskip pause hline enspace,\
        α alpha,β beta,γ gamma,δ delta,ε epsilon,θ theta,λ lambda,μ mu,π pi,ρ rho,σ sigma,τ tau,\
        φ phi,ψ psi,ω omega,ℓ ell""";
    for (String row : table.split(",", -1)) {
      words(row.substring(2)).forEach(command -> SIGNS.put(command, row.charAt(0)));
    }
  }

  private final Page page;
  private final boolean mayHaveColumns;
  private final BitSet idle = new BitSet(); // by depth, the open braces that only group
  private final BitSet withinName = new BitSet();
  private int depth;
  private int marks;
  private int formulaEnd = -1;

  Latex(Page page, boolean mayHaveColumns) {
    this.page = page;
    this.mayHaveColumns = mayHaveColumns;
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  /** How many signs of LaTeX it has met. */
  int marks() {
    return marks;
  }

  /** Whether an ampersand aligns columns. */
  boolean hasColumns() {
    return mayHaveColumns && marks > 0;
  }

  /** Reads what starts with one of {@code \ $ { } % ~}, and returns the offset after it. */
  int step(int at) {
    return switch (page.typed(at)) {
      case '\\' -> backslash(at);
      case '$' -> delimiter(at, page.has("$$", at) ? at + 2 : at + 1);
      case '{' -> open(at);
      case '}' -> close(at);
      case '~' -> tilde(at);
      default -> followsFormula(at) ? page.write(at, page.lineEnd(at), ' ') : at + 1;
    };
  }

  private boolean followsFormula(int at) {
    int before = at;
    while (Lexer.isSpace(page.typed(before - 1))) {
      before--;
    }
    return before == formulaEnd;
  }

  private int delimiter(int start, int end) {
    marks++;
    char gap = page.typed(end) == '_' ? Page.FILL : followsFormula(start) ? Page.WIDE : Page.THIN;
    formulaEnd = end;
    return page.write(start, end, gap);
  }

  /** A space in LaTeX and "not" elsewhere. Where it could be either, it is left to be refused. */
  private int tilde(int at) {
    if (page.has("~=", at) && marks == 0) {
      return page.write(at, at + 2, '≠');
    }
    char next = page.typed(at + 1);
    boolean couldNegate =
        (Lexer.startsName(next) || next == '(' || next == '~')
            && !Character.isLetterOrDigit(page.typed(at - 1))
            && !(marks > 0
                && (page.typed(at - 2) == '~' || "<>+".indexOf(page.typed(at - 1)) >= 0));
    if (!couldNegate) {
      return marks == 0 ? at + 1 : page.write(at, at + 1, ' ');
    }
    return marks == 0 ? page.write(at, at + 1, '¬') : at + 1;
  }

  private int backslash(int at) {
    int end = page.pastLetters(at + 1);
    if (end > at + 1) {
      marks++;
      return command(page.between(at + 1, end), at, end);
    }
    char c = page.typed(at + 1);
    if (c == '/' || c == '=') { // as in MiniZinc and Prolog
      boolean doubled = c == '=' && page.typed(at - 1) == '=';
      return page.write(doubled ? at - 1 : at, at + 2, c == '/' ? '∨' : '≠');
    }
    marks++;
    return switch (c) {
      case '(', ')', '[', ']' -> delimiter(at, at + 2);
      case ',', ';', ':', '!', ' ' -> page.write(at, at + 2, Page.THIN);
      case '{', '}', '%', '*', '<', '>', '-', '_' -> page.write(at, at + 2, c);
      case '&' -> page.write(at, at + 2, '∧');
      case '\\' -> {
        formulaEnd = page.write(at, past('[', ']', at + 2), ';');
        yield formulaEnd;
      }
      default -> at + 1;
    };
  }

  private int command(String name, int start, int end) {
    Character sign = SIGNS.get(name);
    if (sign != null) {
      return page.write(start, end, sign);
    }
    int argument = page.typed(end) == '*' ? end + 1 : end;
    if (WRAPPERS.contains(name) && page.typed(argument) == '{') {
      boolean joins = page.typed(start - 1) == '_' || withinName.get(depth);
      push(true, joins);
      return page.write(start, argument + 1, joins ? Page.FILL : Page.THIN);
    }
    if (WITH_IDLE_ARGUMENTS.contains(name)) {
      int last = past('{', '}', past('[', ']', argument));
      formulaEnd = name.equals("begin") ? past('{', '}', past('[', ']', last)) : last;
      return page.write(start, formulaEnd, ' ');
    }
    if (FONTS.contains(name) || FUNCTIONS.contains(name)) {
      page.write(start, FONTS.contains(name) ? end : start + 1, Page.THIN);
    } else if (name.equals("item")) {
      return item(start, end);
    } else if (name.equals("not")) {
      return negated(start, page.pastSpaces(end));
    }
    return end;
  }

  private int item(int start, int end) {
    page.write(start, end, Typography.BULLET);
    int last = past('[', ']', end);
    if (last > end) { // its label is a number or a heading, and is read as one
      page.write(end, end + 1, ' ');
      page.write(last - 1, last, ' ');
    }
    return end;
  }

  private int negated(int start, int sign) {
    if (page.typed(sign) == '=') {
      return page.write(start, sign + 1, '≠');
    }
    boolean in = page.has("\\in", sign) && page.pastLetters(sign + 1) == sign + 3;
    return in ? page.write(start, sign + 3, '∉') : sign;
  }

  /** The offset after a short bracketed argument, if one starts at this offset. */
  private int past(char open, char close, int start) {
    if (page.typed(start) == open) {
      for (int at = start;
          at < start + LONGEST_ARGUMENT && !Lexer.isLineEnd(page.typed(at));
          at++) {
        if (page.typed(at) == close) {
          return at + 1;
        }
      }
    }
    return start;
  }

  private int open(int at) {
    boolean subscript = page.typed(at - 1) == '_' && isWord(at + 1);
    boolean font =
        page.typed(at + 1) == '\\'
            && FONTS.contains(page.between(at + 2, page.pastLetters(at + 2)));
    push(subscript || font, subscript);
    if (page.typed(at - 1) == '_') {
      marks++;
    }
    return subscript || font ? page.write(at, at + 1, subscript ? Page.FILL : Page.THIN) : at + 1;
  }

  /** Whether a subscript is part of a name, as in {@code x_{10}}, and not a sum or a list. */
  private boolean isWord(int start) {
    int open = 1;
    for (int at = start; at < start + LONGEST_ARGUMENT; at++) {
      char c = page.typed(at);
      open += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (open == 0) {
        return true;
      }
      if (!Lexer.continuesName(c) && "{}\\".indexOf(c) < 0) {
        return false;
      }
    }
    return false;
  }

  private void push(boolean isIdle, boolean isWithinName) {
    idle.set(++depth, isIdle);
    withinName.set(depth, isWithinName);
  }

  private int close(int at) {
    int level = depth;
    depth = Math.max(0, depth - 1);
    boolean joins = withinName.get(level) || page.typed(at + 1) == '_';
    return idle.get(level) ? page.write(at, at + 1, joins ? Page.FILL : Page.THIN) : at + 1;
  }
}
