package arcwise.format.aispace;

import arcwise.format.xml.XmlText;
import arcwise.network.Comparison;
import arcwise.network.Domain;
import arcwise.network.Expression;
import arcwise.network.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A condition as one of the applet's named relations.
 *
 * @param positions the places in the scope of its GIVENs
 */
record Named(String type, List<Integer> positions, boolean complement, String arguments) {
  private static Named of(String type, List<Integer> positions) {
    return new Named(type, positions, false, "");
  }

  private Named negated() {
    return new Named(type, positions, !complement, arguments);
  }

  /** The relation that means just the same to the applet, or null if there is none. */
  static @Nullable Named of(Expression condition, IntFunction<Domain> domains) {
    Named named = recognise(condition, domains);
    return named != null && named.positions.stream().distinct().count() == named.positions.size()
        ? named
        : null;
  }

  private static @Nullable Named recognise(Expression condition, IntFunction<Domain> domains) {
    if (condition instanceof Expression.Not not) {
      Named inner = recognise(not.condition(), domains);
      return inner == null ? null : inner.negated();
    }
    if (condition instanceof Expression.Compare compare
        && compare.left() instanceof Expression.Slot x
        && compare.right() instanceof Expression.Slot y) {
      Domain.Kind kind = domains.apply(x.position()).kind();
      boolean fits =
          kind == domains.apply(y.position()).kind()
              && (kind == Domain.Kind.INTEGER || isEquality(compare.comparison()));
      return fits ? comparison(compare.comparison(), x.position(), y.position()) : null;
    }
    if (condition instanceof Expression.CompareWords compare) {
      return words(compare);
    }
    if (condition instanceof Expression.And and) {
      Named queens = queens(and.conditions(), domains);
      return queens != null ? queens : booleans("And", and.conditions());
    }
    if (condition instanceof Expression.Or or) {
      Named plain = booleans("Or", or.conditions());
      return plain != null ? plain : implication(or.conditions());
    }
    return condition instanceof Expression.Fold fold
            && fold.steps().size() == 1
            && fold.steps().get(0).operator() == Expression.Operator.XOR
        ? booleans("XOr", List.of(fold.first(), fold.steps().get(0).operand()))
        : null;
  }

  private static boolean isEquality(Comparison comparison) {
    return comparison == Comparison.EQUAL || comparison == Comparison.UNEQUAL;
  }

  private static Named comparison(Comparison comparison, int x, int y) {
    return switch (comparison) {
      case EQUAL -> of("Equals", List.of(x, y));
      case LESS -> of("LessThan", List.of(x, y));
      case GREATER -> of("GreaterThan", List.of(x, y));
      default -> comparison(comparison.opposite(), x, y).negated();
    };
  }

  private static @Nullable Named words(Expression.CompareWords compare) {
    Comparison comparison = compare.comparison();
    if (compare.left() instanceof Word.Slot x && compare.right() instanceof Word.Slot y) {
      boolean fits =
          Strings.agree(x.domain(), comparison, y.domain())
              && (isEquality(comparison) || (isVerbatim(x, 0) && isVerbatim(y, 0)));
      return fits ? comparison(comparison, x.position(), y.position()) : null;
    }
    if (isEquality(comparison)
        && compare.left() instanceof Word.Letter first
        && compare.right() instanceof Word.Letter second
        && first.word() instanceof Word.Slot x
        && second.word() instanceof Word.Slot y
        && first.place() instanceof Expression.Constant i
        && second.place() instanceof Expression.Constant j
        && isVerbatim(x, i.value())
        && isVerbatim(y, j.value())) {
      return new Named(
          "Crossword",
          List.of(x.position(), y.position()),
          comparison == Comparison.UNEQUAL,
          i.value() + " " + j.value());
    }
    return null;
  }

  /**
   * The applet decodes nothing, so it sees other letters in a word that is escaped or not ASCII.
   */
  private static boolean isVerbatim(Word.Slot slot, long length) {
    return slot.domain().symbols().stream()
        .allMatch(
            word ->
                word.length() >= length
                    && word.chars().allMatch(c -> c < 0x7f)
                    && XmlText.escaped(word).equals(word));
  }

  private static @Nullable Named queens(List<Expression> parts, IntFunction<Domain> domains) {
    if (parts.size() == 2
        && parts.get(0) instanceof Expression.Compare rows
        && parts.get(1) instanceof Expression.Compare diagonals
        && rows.comparison() == Comparison.UNEQUAL
        && diagonals.comparison() == Comparison.UNEQUAL
        && rows.left() instanceof Expression.Slot x
        && rows.right() instanceof Expression.Slot y
        && diagonals.right() instanceof Expression.Constant gap
        && gap.value() == (int) gap.value()
        && List.of(distance(x, y), distance(y, x)).contains(diagonals.left())
        && domains.apply(x.position()).kind() == Domain.Kind.INTEGER
        && domains.apply(y.position()).kind() == Domain.Kind.INTEGER) {
      return new Named("Queens", List.of(x.position(), y.position()), false, "" + gap.value());
    }
    return null;
  }

  private static Expression distance(Expression x, Expression y) {
    return new Expression.Abs(
        new Expression.Sum(List.of(new Expression.Term(false, x), new Expression.Term(true, y))));
  }

  /** A variable that stands as a condition is a Boolean. */
  private static @Nullable Named booleans(String type, List<Expression> conditions) {
    return conditions.stream().allMatch(Expression.Slot.class::isInstance)
        ? of(type, conditions.stream().map(slot -> ((Expression.Slot) slot).position()).toList())
        : null;
  }

  /** A clause with one positive literal is an implication, and one with none is a negated And. */
  private static @Nullable Named implication(List<Expression> literals) {
    List<Expression> premises = new ArrayList<>();
    List<Expression> conclusions = new ArrayList<>();
    for (Expression literal : literals) {
      if (literal instanceof Expression.Not not) {
        premises.add(not.condition());
      } else {
        conclusions.add(literal);
      }
    }
    if (conclusions.isEmpty()) {
      Named all = booleans("And", premises);
      return all == null ? null : all.negated();
    }
    premises.addAll(conclusions);
    return conclusions.size() == 1 ? booleans("Implies", premises) : null;
  }
}
