package arcwise.format.csp;

import arcwise.network.Domain;
import arcwise.network.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A name with its indices worked out: one variable, a whole array, or a block of one. */
final class Slice {
  private final Names names;
  private final Syntax.Name syntax;
  private final long[] lows;
  private final long[] highs;

  private Slice(Names names, Syntax.Name syntax) {
    this.names = names;
    this.syntax = syntax;
    lows = new long[syntax.indices().size()];
    highs = new long[lows.length];
  }

  static Slice of(Compiler compiler, Syntax.Name syntax) {
    Slice slice = new Slice(compiler.context().names(), syntax);
    for (int d = 0; d < slice.lows.length; d++) {
      Syntax.Extent index = syntax.indices().get(d);
      Syntax high = index.high();
      slice.lows[d] = compiler.integer(index.low());
      slice.highs[d] = high == null ? slice.lows[d] : compiler.integer(high);
    }
    return slice.names.isTypeset() ? slice.numbered() : slice;
  }

  /** With no array x, a typeset {@code x_i} is one of x1, x2 and so on. */
  private Slice numbered() {
    if (syntax.isBare() || syntax.isSlice() || names.isTaken(syntax.name())) {
      return this;
    }
    String name =
        LongStream.of(lows)
            .mapToObj(Long::toString)
            .collect(Collectors.joining("", syntax.name(), ""));
    boolean ambiguous = lows.length > 1 && name.length() > syntax.name().length() + lows.length;
    return !ambiguous && (names.get(name) instanceof Names.Unknown || names.roster().has(name))
        ? new Slice(names, new Syntax.Name(name, List.of(), syntax.start(), syntax.end()))
        : this;
  }

  Syntax.Name syntax() {
    return syntax;
  }

  /** How many variables it names, or some number past the limit. */
  long size() {
    long size = 1;
    for (int d = 0; d < lows.length; d++) {
      size = Math.min(size * Members.width(lows[d], highs[d]), Integer.MAX_VALUE);
    }
    return size;
  }

  /** Whether its first variable exists already. */
  boolean isDeclared() {
    Names.Meaning meaning = names.get(size() == 0 ? syntax.name() : elementName(lows));
    return meaning instanceof Names.Unknown || meaning instanceof Names.Array;
  }

  /** The variables that it names, which must exist. */
  List<Names.Unknown> variables() {
    Names.Meaning whole = names.get(syntax.name());
    if (syntax.isBare() && whole instanceof Names.Array array) {
      return array.elements();
    }
    if (size() == 0 && !(whole instanceof Names.Array)) {
      throw missing(lows);
    }
    List<Names.Unknown> variables = new ArrayList<>();
    forEach(
        index -> {
          if (!(names.get(elementName(index)) instanceof Names.Unknown variable)) {
            throw missing(index);
          }
          variables.add(variable);
        });
    return variables;
  }

  /** Makes its variables, numbered from the size of {@code all}, and adds them there. */
  void declare(Supplier<Domain> domains, List<Variable> all) {
    Names.Array array = syntax.isBare() ? null : array();
    forEach(
        index -> {
          String name = elementName(index);
          if (name.length() > Budget.NAME_LENGTH) {
            throw new Mistake(syntax, Budget.TOO_LONG);
          }
          Domain domain = domains.get();
          Names.Unknown variable = new Names.Unknown(all.size(), name, domain);
          names.define(name, syntax, variable);
          all.add(new Variable(name, domain));
          if (array != null) {
            array.add(variable, index);
          }
        });
  }

  private Names.Array array() {
    if (names.get(syntax.name()) instanceof Names.Array array) {
      if (array.dimensions() != lows.length || (array.isClosed() && !syntax.isSlice())) {
        throw missing(lows);
      }
      return array;
    }
    Names.Array array = new Names.Array(lows, highs, syntax.isSlice() && names.indices().isEmpty());
    names.define(syntax.name(), syntax, array);
    return array;
  }

  /** Visits the indices with the last changing fastest. */
  private void forEach(Consumer<long[]> action) {
    if (size() == 0) {
      return;
    }
    long[] index = lows.clone();
    while (true) {
      action.accept(index);
      int d = index.length - 1;
      for (; d >= 0 && index[d] == highs[d]; d--) {
        index[d] = lows[d];
      }
      if (d < 0) {
        return;
      }
      index[d]++;
    }
  }

  private String elementName(long[] index) {
    if (index.length == 0) {
      return syntax.name();
    }
    StringBuilder name = new StringBuilder(syntax.name());
    for (int d = 0; d < index.length; d++) {
      name.append(d == 0 ? '[' : ',').append(index[d]);
    }
    return name.append(']').toString();
  }

  String text() {
    return syntax.isBare() ? syntax.name() : text(syntax.name(), lows, highs);
  }

  static String text(String name, long[] lows, long[] highs) {
    return IntStream.range(0, lows.length)
        .mapToObj(d -> lows[d] == highs[d] ? Long.toString(lows[d]) : lows[d] + ".." + highs[d])
        .collect(Collectors.joining(", ", name + "[", "]"));
  }

  private Mistake missing(long[] index) {
    String name = syntax.name();
    Names.Meaning meaning = names.get(name);
    if (meaning == null || names.isDoubted(name)) {
      return names.undeclared(
          name, syntax, "Declare it above, as in %s[1..4] in 1..4.".formatted(Spelling.name(name)));
    }
    if (!(meaning instanceof Names.Array array)) {
      return new Mistake(syntax, name + " is not an array. Remove the index.");
    }
    String fault =
        array.dimensions() == index.length ? "is out of range" : "has the wrong number of indices";
    return new Mistake(
        syntax,
        "%s %s: the array is %s. Change the index, or the declaration."
            .formatted(elementName(index), fault, array.text(name)));
  }
}
