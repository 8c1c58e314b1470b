package arcwise.format.csp;

import arcwise.network.Domain;
import arcwise.network.Element;
import arcwise.network.Expression;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Compiles an element whose index depends on a variable: {@code x[i]}. */
final class Lookups {
  /** Stands for an element that is not declared: it never has a value. */
  private static final Expression HOLE = new Element(new Expression.Constant(0), 0, List.of());

  /**
   * The least and greatest index in each dimension, over an array's first {@code seen} elements.
   */
  private static final class Extents {
    private final List<Domain.Range> ranges = new ArrayList<>();
    private int seen;
  }

  private final IdentityHashMap<Names.Array, Extents> extents = new IdentityHashMap<>();

  /** Whether a name is an element of an array with a variable in an index. */
  static boolean isLookup(Syntax.Name name, Names names) {
    for (Syntax.Extent index : name.indices()) {
      if (readsVariable(index.low(), names)) {
        return names.get(name.name()) instanceof Names.Array array
            && array.dimensions() == name.indices().size()
            && !array.elements().isEmpty();
      }
    }
    return false;
  }

  private static boolean readsVariable(Syntax syntax, Names names) {
    if (syntax instanceof Syntax.Name name) {
      Names.Meaning meaning = names.get(name.name());
      return meaning instanceof Names.Unknown || meaning instanceof Names.Array;
    } else if (syntax instanceof Syntax.Chain chain) {
      return chain.operands().stream().anyMatch(operand -> readsVariable(operand, names));
    } else if (syntax instanceof Syntax.Call call) {
      return call.arguments().stream().anyMatch(argument -> readsVariable(argument, names));
    } else if (syntax instanceof Syntax.Group group) {
      return readsVariable(group.inner(), names);
    } else if (syntax instanceof Syntax.Prefix prefix) {
      return readsVariable(prefix.operand(), names);
    }
    return syntax instanceof Syntax.Membership in && readsVariable(in.subject(), names);
  }

  Operand compile(Compiler compiler, Syntax.Name name) {
    var array = (Names.Array) Objects.requireNonNull(compiler.context().names().get(name.name()));
    List<Operand.Numeric> indices =
        name.indices().stream().map(i -> compiler.compile(i.low()).asNumber(i.low())).toList();
    List<Domain.Range> ranges = new ArrayList<>(rangesOf(array));
    for (int d = 0; d < ranges.size(); d++) {
      Domain.Range whole = ranges.get(d);
      Expression index = indices.get(d).expression();
      if (index instanceof Expression.Constant fixed) {
        if (fixed.value() < whole.low() || fixed.value() > whole.high()) {
          throw new Mistake(
              name.indices().get(d).low(),
              "%d is out of range: the array is %s. Change the index, or the declaration."
                  .formatted(fixed.value(), array.text(name.name())));
        }
        ranges.set(d, new Domain.Range(fixed.value(), fixed.value()));
      } else if (index instanceof Expression.Slot slot) {
        ranges.set(d, reachable(whole, compiler.domainAt(slot.position())));
      }
    }
    Expression element = pick(compiler, name, indices, ranges, new long[ranges.size()], 0);
    String text =
        indices.stream()
            .map(Operand::text)
            .collect(Collectors.joining(", ", name.name() + "[", "]"));
    return new Operand.Numeric(
        element, compiler.context().names().isBoolean(name.name()), text, Level.ATOM);
  }

  /** Elements that the index cannot pick stay out of the scope. */
  private static Domain.Range reachable(Domain.Range whole, Domain index) {
    return index.size() == 0
        ? whole
        : new Domain.Range(
            Math.max(whole.low(), index.code(0)),
            Math.min(whole.high(), index.code(index.size() - 1)));
  }

  private static Expression pick(
      Compiler compiler,
      Syntax.Name name,
      List<Operand.Numeric> indices,
      List<Domain.Range> ranges,
      long[] at,
      int dimension) {
    if (dimension == at.length) {
      return variable(compiler, name, at);
    }
    Domain.Range range = ranges.get(dimension);
    long width = Members.width(range.low(), range.high());
    compiler.context().budget().terms(name, width);
    List<Expression> options = new ArrayList<>();
    for (long i = 0; i < width; i++) {
      at[dimension] = range.low() + i;
      options.add(pick(compiler, name, indices, ranges, at, dimension + 1));
    }
    return indices.get(dimension).isConstant()
        ? options.get(0)
        : new Element(indices.get(dimension).expression(), range.low(), List.copyOf(options));
  }

  private static Expression variable(Compiler compiler, Syntax.Name name, long[] at) {
    Names names = compiler.context().names();
    String element =
        LongStream.of(at)
            .mapToObj(Long::toString)
            .collect(Collectors.joining(",", name.name() + "[", "]"));
    if (!(names.get(element) instanceof Names.Unknown variable)) {
      return HOLE;
    }
    Operand operand = compiler.variable(variable, name);
    return (names.isBoolean(name.name()) ? operand.asCondition(name) : operand.asNumber(name))
        .expression();
  }

  private List<Domain.Range> rangesOf(Names.Array array) {
    Extents own = extents.computeIfAbsent(array, unseen -> new Extents());
    for (; own.seen < array.elements().size(); own.seen++) {
      String name = array.elements().get(own.seen).name();
      String[] index = name.substring(name.lastIndexOf('[') + 1, name.length() - 1).split(",", -1);
      for (int d = 0; d < index.length; d++) {
        long i = Long.parseLong(index[d]);
        if (own.seen == 0) {
          own.ranges.add(new Domain.Range(i, i));
        }
        Domain.Range so = own.ranges.get(d);
        own.ranges.set(d, new Domain.Range(Math.min(so.low(), i), Math.max(so.high(), i)));
      }
    }
    return own.ranges;
  }
}
