package arcwise.format.csp;

import arcwise.network.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongFunction;

/** Writes out what dots stand for: {@code 2, 4, ..., 10}, {@code x1, ..., xn} or {@code a..e}. */
final class Dots {
  private final Names names;
  private final Budget budget;

  Dots(Context context) {
    names = context.names();
    budget = context.budget();
  }

  /** Extends a list, whose last member stands just before the dots, up to {@code last}. */
  void extend(List<Syntax.Extent> list, Span dots, Syntax last) {
    if (list.isEmpty() || list.get(list.size() - 1).high() != null) {
      throw new Mistake(dots, "Put a value on each side of the dots, as in {1, ..., 4}.");
    }
    Syntax first = list.get(list.size() - 1).low();
    if (first instanceof Syntax.Name from && value(first).isEmpty() && isSymbol(from)) {
      Syntax before = list.size() > 1 ? list.get(list.size() - 2).low() : first;
      names(before, from, dots, last).forEach(name -> list.add(new Syntax.Extent(name, null)));
      return;
    }
    long step = step(list, dots);
    OptionalLong from = value(first);
    OptionalLong to = value(last);
    boolean falls =
        (last instanceof Syntax.Numeral end && first instanceof Syntax.Numeral start)
            ? end.value() < start.value()
            : step == -1;
    if (step == 0 || step == (falls ? -1 : 1)) {
      list.set(
          list.size() - 1, falls ? new Syntax.Extent(last, first) : new Syntax.Extent(first, last));
      return;
    }
    long gap = from.isEmpty() || to.isEmpty() ? 0 : difference(to.getAsLong(), from, dots);
    if (gap / step <= 0 || gap % step != 0) {
      throw unclear(dots);
    }
    budget.dotted(dots, gap / step);
    for (long i = 1; i <= gap / step; i++) {
      var member = new Syntax.Numeral(from.getAsLong() + i * step, dots.start(), dots.end());
      list.add(new Syntax.Extent(member, null));
    }
  }

  /** In {@code 0, ..., 90, 100} the step could be that of the last two. */
  void refuseLateStep(Syntax.Extent range, Syntax next) {
    if (range.low() instanceof Syntax.Numeral low
        && range.high() instanceof Syntax.Numeral high
        && next instanceof Syntax.Numeral after) {
      long step = after.value() - high.value();
      if (step > 1 && (high.value() - low.value()) % step == 0) {
        throw new Mistake(
            Span.of(low.start(), after.end()),
            "The dots could go in steps of 1 or of %d. Write %d..%d for the first; put two values before the dots for the second."
                .formatted(step, low.value(), high.value()));
      }
    }
  }

  private boolean isSymbol(Syntax.Name name) {
    return name.isBare() && !names.isTaken(name.name());
  }

  /** The one step between all the members before the dots; 0 if there is just one member. */
  private long step(List<Syntax.Extent> list, Span dots) {
    long step = 0;
    for (int i = list.size() - 1; i > 0 && list.get(i - 1).high() == null; i--) {
      OptionalLong later = value(list.get(i).low());
      long gap =
          later.isEmpty() ? 0 : difference(later.getAsLong(), value(list.get(i - 1).low()), dots);
      if (Math.abs(step) == 1) {
        break;
      }
      if (gap == 0 || (step != 0 && gap != step)) {
        throw unclear(dots);
      }
      step = gap;
    }
    return step;
  }

  private static long difference(long later, OptionalLong earlier, Span dots) {
    try {
      return Math.subtractExact(later, earlier.orElseThrow(() -> unclear(dots)));
    } catch (ArithmeticException overflow) {
      throw Mistake.overflow(dots);
    }
  }

  private static Mistake unclear(Span dots) {
    return new Mistake(
        dots,
        "It is not clear what the dots stand for. List every one, or write a range such as 1..4,"
            + " or even steps such as {2, 4, ..., 10}.");
  }

  private OptionalLong value(Syntax syntax) {
    if (syntax instanceof Syntax.Numeral numeral) {
      return OptionalLong.of(numeral.value());
    }
    return syntax instanceof Syntax.Name name && name.isBare()
        ? constant(name.name())
        : OptionalLong.empty();
  }

  private OptionalLong constant(String name) {
    return names.get(name) instanceof Names.Fixed fixed
            && fixed.value() instanceof Operand.Numeric numeric
            && numeric.expression() instanceof Expression.Constant constant
        ? OptionalLong.of(constant.value())
        : OptionalLong.empty();
  }

  /** A name as its place in a run of names, with the way to make the others. */
  private record Member(String family, long place, LongFunction<Syntax.Name> sibling) {}

  /**
   * The names after {@code first}, up to and with {@code last}.
   *
   * @param before what comes before {@code first}, which must not suggest a longer step
   */
  List<Syntax.Name> names(Syntax before, Syntax first, Span dots, Syntax last) {
    Member from = member(first, "", dots);
    Member to = member(last, from.family(), dots);
    Member earlier = member(before, from.family(), dots);
    if (from.family().isEmpty()
        || !from.family().equals(to.family())
        || to.place() <= from.place()
        || (earlier.family().equals(from.family()) && from.place() - earlier.place() > 1)) {
      throw unclear(dots);
    }
    long count = Members.width(from.place(), to.place()) - 1;
    budget.dotted(dots, count);
    List<Syntax.Name> run = new ArrayList<>();
    for (long i = 1; i <= count; i++) {
      run.add(from.sibling().apply(from.place() + i));
    }
    return run;
  }

  private Member member(Syntax syntax, String family, Span dots) {
    if (syntax instanceof Syntax.Name name && !name.isSlice() && name.indices().size() <= 1) {
      String text = name.name();
      if (!name.isBare()) {
        OptionalLong index = value(name.indices().get(0).low());
        if (index.isPresent()) {
          String stem = family.equals(text) ? text : text + "[";
          return new Member(stem, index.getAsLong(), i -> element(text, i, dots));
        }
      } else if (text.matches("[a-zA-Z]")) {
        String letters = Character.isUpperCase(text.charAt(0)) ? "A-Z" : "a-z";
        return new Member(letters, text.charAt(0), c -> bare(String.valueOf((char) c), dots));
      } else {
        return numbered(text, family, dots);
      }
    }
    return new Member("", 0, i -> bare("", dots));
  }

  /** {@code x7}, or with a constant {@code n} also {@code xn} and {@code x_n}. */
  private Member numbered(String text, String family, Span dots) {
    int split = Folding.numberStart(text);
    String digits = text.substring(split);
    if (digits.matches("0|[1-9]\\d{0,17}")) {
      String stem = text.substring(0, split);
      return new Member(stem, Long.parseLong(digits), i -> bare(stem + i, dots));
    }
    OptionalLong place =
        text.startsWith(family)
            ? constant(text.substring(family.length()).replaceFirst("^_", ""))
            : OptionalLong.empty();
    return new Member(place.isPresent() ? family : "", place.orElse(0), i -> bare("", dots));
  }

  private static Syntax.Name bare(String name, Span dots) {
    return new Syntax.Name(name, List.of(), dots.start(), dots.end());
  }

  private static Syntax.Name element(String array, long i, Span dots) {
    var index = new Syntax.Extent(new Syntax.Numeral(i, dots.start(), dots.end()), null);
    return new Syntax.Name(array, List.of(index), dots.start(), dots.end());
  }
}
