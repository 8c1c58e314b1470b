package arcwise.network;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the places of the scope that an expression reads. */
public final class Positions {
  private final Set<Integer> found = new LinkedHashSet<>();

  private Positions() {}

  /** The places, in order of first appearance. */
  public static List<Integer> of(Expression expression) {
    Positions positions = new Positions();
    positions.visit(expression);
    return List.copyOf(positions.found);
  }

  private void visit(Expression expression) {
    if (expression instanceof Expression.Slot slot) {
      found.add(slot.position());
    } else if (expression instanceof Expression.CompareWords compare) {
      List.of(compare.left(), compare.right()).forEach(this::visit);
    } else if (expression instanceof Expression.AmongWords among) {
      visit(among.word());
    } else if (expression instanceof Expression.DistinctWords distinct) {
      distinct.words().forEach(this::visit);
    } else {
      operands(expression).forEach(this::visit);
    }
  }

  private void visit(Word word) {
    if (word instanceof Word.Slot slot) {
      found.add(slot.position());
    } else if (word instanceof Word.Letter letter) {
      visit(letter.word());
      visit(letter.place());
    }
  }

  /** The numbers and conditions that an expression is made from, from the left. */
  public static List<Expression> operands(Expression expression) {
    if (expression instanceof Expression.Sum sum) {
      return sum.terms().stream().map(Expression.Term::value).toList();
    } else if (expression instanceof Expression.Product product) {
      return List.of(product.left(), product.right());
    } else if (expression instanceof Expression.Compare compare) {
      return List.of(compare.left(), compare.right());
    } else if (expression instanceof Expression.Fold fold) {
      return after(fold.first(), fold.steps().stream().map(Expression.Step::operand));
    } else if (expression instanceof Expression.Abs abs) {
      return List.of(abs.operand());
    } else if (expression instanceof Expression.Not not) {
      return List.of(not.condition());
    } else if (expression instanceof Expression.And and) {
      return and.conditions();
    } else if (expression instanceof Expression.Or or) {
      return or.conditions();
    } else if (expression instanceof Expression.Among among) {
      return List.of(among.value());
    } else if (expression instanceof Expression.Within within) {
      return after(
          within.value(), within.intervals().stream().flatMap(i -> Stream.of(i.low(), i.high())));
    } else if (expression instanceof Expression.Distinct distinct) {
      return distinct.operands();
    } else if (expression instanceof Element element) {
      return after(element.index(), element.options().stream());
    } else if (expression instanceof Power power) {
      return List.of(power.base(), power.exponent());
    } else if (expression instanceof ValueCount count) {
      return count.operands();
    }
    return expression instanceof DistinctExcept distinct ? distinct.operands() : List.of();
  }

  private static List<Expression> after(Expression first, Stream<Expression> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }
}
