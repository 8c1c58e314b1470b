package arcwise.format.csp;

import arcwise.network.Domain;
import arcwise.network.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each name stands for at the current point of the text. */
final class Names {
  /** What a name can stand for. */
  sealed interface Meaning {}

  /** A variable. Those of an array have names such as {@code cell[1,2]}. */
  record Unknown(int index, String name, Domain domain) implements Meaning {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Unknown unknown && unknown.index == index;
    }

    @Override
    public int hashCode() {
      return index;
    }
  }

  /** Variables with a name in common, which several statements may declare between them. */
  static final class Array implements Meaning {
    private final List<Unknown> elements = new ArrayList<>();
    private final long[] lows;
    private final long[] highs;
    private final boolean closed;

    Array(long[] lows, long[] highs, boolean closed) {
      this.lows = lows.clone();
      this.highs = highs.clone();
      this.closed = closed;
    }

    int dimensions() {
      return lows.length;
    }

    /** Whether it was declared by ranges, so that a lone index outside them is a slip. */
    boolean isClosed() {
      return closed;
    }

    List<Unknown> elements() {
      return elements;
    }

    void add(Unknown element, long[] index) {
      elements.add(element);
      Arrays.setAll(lows, d -> Math.min(lows[d], index[d]));
      Arrays.setAll(highs, d -> Math.max(highs[d], index[d]));
    }

    String text(String name) {
      return Slice.text(name, lows, highs);
    }
  }

  /** A {@code let} constant. */
  record Fixed(Operand value) implements Meaning {}

  /** A forall index, whose code is at {@code position} in {@link #indexCodes}. */
  record Index(Token name, int position, Domain.Kind kind, Domain symbols) implements Meaning {}

  record SharedRows(Tables.Rows rows) implements Meaning {}

  private final Map<String, Meaning> meanings = new LinkedHashMap<>();
  private final Set<String> symbols = new LinkedHashSet<>();
  private final Set<String> doubted = new HashSet<>(); // names whose declaration may have failed
  private final List<Index> indices = new ArrayList<>();
  private final long[] indexCodes = new long[Limits.NESTING];
  private final Roster roster = new Roster();
  private final boolean typeset;
  private boolean looseDeclaration;
  private boolean hasVariables;

  Names(boolean typeset) {
    this.typeset = typeset;
  }

  /** Whether {@code x1}, {@code x_1} and {@code x[1]} may be one name. */
  boolean isTypeset() {
    return typeset;
  }

  Roster roster() {
    return roster;
  }

  /**
   * Notes a declaration such as {@code X = {A, B}}, which may have been meant as something else.
   */
  void sawLooseDeclaration() {
    looseDeclaration = true;
  }

  boolean hasLooseDeclaration() {
    return looseDeclaration;
  }

  boolean hasVariables() {
    return hasVariables;
  }

  /** Whether the text has not used this name for anything yet. */
  boolean isNew(String name) {
    return !isTaken(name) && !isSymbol(name) && !roster.has(name);
  }

  @Nullable Meaning get(String name) {
    return meanings.get(name);
  }

  boolean isTaken(String name) {
    return meanings.containsKey(name);
  }

  boolean isConstant(String name) {
    return get(name) instanceof Fixed || get(name) instanceof Index;
  }

  /** Whether it names a Boolean variable, or an array that starts with one. */
  boolean isBoolean(String name) {
    Meaning meaning = get(name);
    if (meaning instanceof Array array && !array.elements().isEmpty()) {
      meaning = array.elements().get(0);
    }
    return meaning instanceof Unknown variable && variable.domain().kind() == Domain.Kind.BOOLEAN;
  }

  /** Whether it names a variable or an array, and no symbol. */
  boolean isVariableOnly(String name) {
    return (get(name) instanceof Unknown || get(name) instanceof Array) && !isSymbol(name);
  }

  void define(String name, Span span, Meaning meaning) {
    if (meanings.putIfAbsent(name, meaning) != null) {
      throw new Mistake(span, "The name " + name + " is already in use. Choose another.");
    }
    hasVariables |= meaning instanceof Unknown;
  }

  void addSymbols(List<String> more) {
    symbols.addAll(more);
  }

  boolean isSymbol(String symbol) {
    return symbols.contains(symbol);
  }

  Stream<String> symbols() {
    return symbols.stream();
  }

  void bind(Index index) {
    define(index.name().text(), index.name(), index);
    indices.add(index);
  }

  /** Forgets all but the outermost {@code depth} indices. */
  void unbindTo(int depth) {
    while (indices.size() > depth) {
      meanings.remove(indices.remove(indices.size() - 1).name().text());
    }
  }

  /** The indices of the enclosing foralls, outermost first. */
  List<Index> indices() {
    return indices;
  }

  /** Their current codes: the tuple that a forall's sets and condition are evaluated on. */
  long[] indexCodes() {
    return indexCodes;
  }

  String valueOf(Index index) {
    long code = indexCodes[index.position()];
    return switch (index.kind()) {
      case INTEGER -> Long.toString(code);
      case BOOLEAN -> Boolean.toString(code == 1);
      case SYMBOL -> index.symbols().text((int) code);
    };
  }

  void doubt(String name) {
    doubted.add(name);
  }

  boolean isDoubted(String name) {
    return doubted.contains(name);
  }

  /** The mistake of using a name that stands for nothing. */
  Mistake undeclared(String name, Span span, String remedy) {
    if (isDoubted(name)) {
      return Mistake.echo();
    }
    if (roster.has(name)) {
      doubt(name);
      return new Mistake(span, name + " has no domain yet. Give it one above this line.");
    }
    if (name.contains(" ") && name.matches(".*[<=>≠≤≥∈].*")) {
      return new Mistake(span, "Backticks make all this one name. Remove them.");
    }
    Stream<String> known =
        Stream.concat(meanings.keySet().stream().filter(each -> !each.endsWith("]")), symbols());
    return new Mistake(span, name + " is not declared. " + Advice.didYouMean(name, known, remedy));
  }
}
