package arcwise.format.csp;

import arcwise.network.Domain;
import arcwise.network.Expression;
import arcwise.network.Word;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the expressions of one statement their meaning, and gathers the scope as it goes. */
final class Compiler {
  private final Context context;
  private final Names names;
  private final boolean forLoop;
  private final Map<Names.Unknown, Integer> scope = new LinkedHashMap<>(); // each with its position
  private final List<Domain> domains = new ArrayList<>(); // by position
  private @Nullable Lookups lookups;
  private boolean readIndex;

  private Compiler(Context context, boolean forLoop) {
    this.context = context;
    this.names = context.names();
    this.forLoop = forLoop;
    context.budget().startStatement();
  }

  /** Variables become slots, and forall indices are filled in. */
  static Compiler forStatement(Context context) {
    return new Compiler(context, false);
  }

  /** The same, where an index may also depend on a variable. */
  static Compiler forConstraint(Context context, Lookups lookups) {
    Compiler compiler = forStatement(context);
    compiler.lookups = lookups;
    return compiler;
  }

  /** Forall indices become slots, so that a forall's sets and condition are compiled just once. */
  static Compiler forLoop(Context context) {
    return new Compiler(context, true);
  }

  Context context() {
    return context;
  }

  /** The variables met so far, in order of first appearance. */
  List<Names.Unknown> scope() {
    return List.copyOf(scope.keySet());
  }

  Domain domainAt(int position) {
    return domains.get(position);
  }

  /** Whether anything so far depended on a forall index. */
  boolean readIndex() {
    return readIndex;
  }

  Operand compile(Syntax syntax) {
    Operand result = dispatch(syntax);
    boolean isLeaf = syntax instanceof Syntax.Name || syntax instanceof Syntax.Quoted;
    context.budget().term(syntax, isLeaf ? result.text().length() : 0);
    return result;
  }

  private Operand dispatch(Syntax syntax) {
    if (syntax instanceof Syntax.Name name) {
      return name(name);
    } else if (syntax instanceof Syntax.Numeral numeral) {
      return Operand.number(numeral.value());
    } else if (syntax instanceof Syntax.Chain chain) {
      return chain(chain);
    } else if (syntax instanceof Syntax.Group group) {
      return compile(group.inner());
    } else if (syntax instanceof Syntax.Call call) {
      return new Functions(this, call).apply();
    } else if (syntax instanceof Syntax.Prefix prefix) {
      return Operators.prefix(prefix, compile(prefix.operand()));
    } else if (syntax instanceof Syntax.Membership in) {
      return Members.test(this, compile(in.subject()), in);
    } else if (syntax instanceof Syntax.Truth truth) {
      return Operand.truth(truth.value());
    }
    return symbol(((Syntax.Quoted) syntax).symbol());
  }

  /** Compiles every operand even if one fails, so that each one's mistake is reported. */
  private Operand chain(Syntax.Chain chain) {
    List<Operand> operands = new ArrayList<>();
    for (int i = 0; i < chain.operands().size(); i++) {
      long before = context.budget().statementTerms();
      try {
        operands.add(
            chain.level() == Level.COMPARISON
                ? compared(chain, i)
                : compile(chain.operands().get(i)));
      } catch (Mistake mistake) {
        context.problems().report(mistake);
      }
      if (chain.level() == Level.COMPARISON && i > 0 && i < chain.operators().size()) {
        // The middle of a chain is evaluated twice, which nesting would compound.
        context.budget().terms(chain, context.budget().statementTerms() - before);
      }
    }
    if (operands.size() < chain.operands().size()) {
      throw Mistake.echo();
    }
    return switch (chain.level()) {
      case SUM, PRODUCT -> Operators.arithmetic(chain, operands);
      case COMPARISON -> Operators.comparisons(chain, operands);
      default -> Operators.logic(chain, operands);
    };
  }

  /** Beside {@code letter(...)}, a lone letter is itself, though no domain has it. */
  private Operand compared(Syntax.Chain chain, int i) {
    List<Syntax> operands = chain.operands();
    boolean besideLetter =
        (i > 0 && Functions.isLetter(operands.get(i - 1)))
            || (i + 1 < operands.size() && Functions.isLetter(operands.get(i + 1)));
    if (besideLetter && operands.get(i) instanceof Syntax.Name name && isLoneLetter(name)) {
      return symbol(name.name());
    }
    return compile(operands.get(i));
  }

  private boolean isLoneLetter(Syntax.Name name) {
    return name.isBare()
        && name.name().codePointCount(0, name.name().length()) == 1
        && !names.isTaken(name.name());
  }

  Operand.Symbolic symbol(String symbol) {
    return new Operand.Symbolic(
        new Word.Constant(symbol), Spelling.symbol(symbol, names.isTaken(symbol)));
  }

  private Operand name(Syntax.Name name) {
    Names.Meaning meaning = names.get(name.name());
    if (isSeveral(name)) {
      throw new Mistake(
          name,
          "This is several variables, and only one fits here. Give one index, or use forall, sum"
              + " or alldifferent.");
    }
    if (lookups != null && Lookups.isLookup(name, names)) {
      return lookups.compile(this, name);
    } else if (!name.isBare()) {
      return variable(Slice.of(this, name).variables().get(0), name);
    } else if (meaning instanceof Names.Unknown variable) {
      return variable(variable, name);
    } else if (meaning instanceof Names.Fixed constant) {
      return constant.value();
    } else if (meaning instanceof Names.Index index) {
      return index(index, name);
    } else if (names.isSymbol(name.name())) {
      return symbol(name.name());
    } else if (meaning != null) {
      throw new Mistake(
          name, "%1$s is a relation. Use it as in table (a, b) allow %1$s.".formatted(name.name()));
    }
    throw names.undeclared(
        name.name(),
        name,
        "Declare it above, as in %s in 1..4.".formatted(Spelling.name(name.name())));
  }

  private Operand index(Names.Index index, Syntax.Name name) {
    readIndex = true;
    if (forLoop) {
      return slot(index.position(), index.kind(), index.symbols(), name.name());
    }
    long code = names.indexCodes()[index.position()];
    return switch (index.kind()) {
      case INTEGER -> Operand.number(code);
      case BOOLEAN -> Operand.truth(code == 1);
      case SYMBOL -> symbol(index.symbols().text((int) code));
    };
  }

  Operand variable(Names.Unknown variable, Span span) {
    if (forLoop) {
      throw variableInLoop(variable.name(), span);
    }
    int position = scope.computeIfAbsent(variable, first -> scope.size());
    if (position == domains.size()) {
      domains.add(variable.domain());
    }
    return slot(position, variable.domain().kind(), variable.domain(), variable.name());
  }

  private static Mistake variableInLoop(String name, Span span) {
    return new Mistake(
        span,
        "%s is a variable, but before its colon a forall takes only indices and constants. Move the test after the colon, with ->."
            .formatted(name));
  }

  private static Operand slot(int position, Domain.Kind kind, Domain domain, String name) {
    return kind == Domain.Kind.SYMBOL
        ? new Operand.Symbolic(new Word.Slot(position, domain), name)
        : new Operand.Numeric(
            new Expression.Slot(position), kind == Domain.Kind.BOOLEAN, name, Level.ATOM);
  }

  /** The operands of a list of arguments, with arrays and slices spread out, and its spelling. */
  record Spread(List<Operand> operands, String text) {}

  Spread spread(List<Syntax> arguments) {
    List<Operand> operands = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    context.problems().tryAll(arguments, argument -> texts.add(spread(argument, operands)));
    return new Spread(operands, String.join(", ", texts));
  }

  /** Whether it is a slice or a whole array. */
  boolean isSeveral(Syntax syntax) {
    return syntax instanceof Syntax.Name name
        && (name.isSlice() || (name.isBare() && names.get(name.name()) instanceof Names.Array));
  }

  private String spread(Syntax argument, List<Operand> operands) {
    if (argument instanceof Syntax.Name name && isSeveral(name)) {
      Slice slice = Slice.of(this, name);
      for (Names.Unknown variable : slice.variables()) {
        context.budget().term(name, 0);
        operands.add(variable(variable, name));
      }
      return slice.text();
    }
    Operand operand = compile(argument);
    operands.add(operand);
    return operand.text();
  }

  /** An operand that must be known as the text is read. */
  Operand constant(Syntax syntax) {
    Operand operand = compile(syntax);
    if (!Operators.isConstant(operand)) {
      throw notConstant(syntax, operand.brief());
    }
    return operand;
  }

  /** An index or an end of a slice. A plain one leaves nothing behind, so it is no term. */
  long integer(Syntax syntax) {
    if (syntax instanceof Syntax.Numeral numeral) {
      return numeral.value();
    }
    if (!forLoop
        && syntax instanceof Syntax.Name name
        && name.isBare()
        && names.get(name.name()) instanceof Names.Index index
        && index.kind() == Domain.Kind.INTEGER) {
      readIndex = true;
      return names.indexCodes()[index.position()];
    }
    return ((Expression.Constant) constant(syntax).asNumber(syntax).expression()).value();
  }

  Mistake notConstant(Span span, String text) {
    if (forLoop) {
      return variableInLoop("An array's element", span);
    }
    return new Mistake(
        span,
        scope.isEmpty()
            ? text + " has no value: it divides by zero or reads past a word's end. Change it."
            : text + " must be a fixed value here. Use numbers, let constants and forall indices.");
  }
}
