package arcwise.engine.constraints;

import arcwise.network.DistinctExcept;
import arcwise.network.Element;
import arcwise.network.Expression;
import arcwise.network.Power;
import arcwise.network.ValueCount;
import arcwise.network.Word;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/** Takes expressions apart and puts them together. A kind that it does not know is a leaf. */
public final class Nodes {
  private Nodes() {}

  /** The numbers and conditions directly inside an expression. Symbols are not looked into. */
  public static List<Expression> children(Expression e) {
    if (e instanceof Expression.Slot || e instanceof Expression.Constant) {
      return List.of();
    }
    List<Expression> children = new ArrayList<>();
    map(
        e,
        child -> {
          children.add(child);
          return child;
        });
    return children;
  }

  /** How many terms an evaluation may visit. */
  public static int size(Expression e) {
    int size = 1;
    for (Expression child : children(e)) {
      size += size(child);
    }
    return size;
  }

  /** The places that an expression reads, in order of first appearance. See {@link #moved}. */
  public static int[] places(Expression e) {
    Set<Integer> places = new LinkedHashSet<>();
    moved(
        e,
        place -> {
          places.add(place);
          return place;
        });
    return places.stream().mapToInt(place -> place).toArray();
  }

  /** The same expression with each child replaced, from left to right. */
  public static Expression map(Expression e, UnaryOperator<Expression> f) {
    if (e instanceof Expression.Compare c) {
      return new Expression.Compare(c.comparison(), f.apply(c.left()), f.apply(c.right()));
    } else if (e instanceof Expression.Sum sum) {
      return new Expression.Sum(
          all(sum.terms(), term -> new Expression.Term(term.subtracted(), f.apply(term.value()))));
    } else if (e instanceof Expression.Product product) {
      return new Expression.Product(f.apply(product.left()), f.apply(product.right()));
    } else if (e instanceof Expression.Fold fold) {
      return new Expression.Fold(
          f.apply(fold.first()),
          all(fold.steps(), step -> new Expression.Step(step.operator(), f.apply(step.operand()))));
    } else if (e instanceof Expression.Abs abs) {
      return new Expression.Abs(f.apply(abs.operand()));
    } else if (e instanceof Expression.Not not) {
      return new Expression.Not(f.apply(not.condition()));
    } else if (e instanceof Expression.And and) {
      return new Expression.And(all(and.conditions(), f));
    } else if (e instanceof Expression.Or or) {
      return new Expression.Or(all(or.conditions(), f));
    } else if (e instanceof Expression.Among among) {
      return new Expression.Among(f.apply(among.value()), among.ranges());
    } else if (e instanceof Expression.Within within) {
      return new Expression.Within(
          f.apply(within.value()),
          all(
              within.intervals(),
              i -> new Expression.Interval(f.apply(i.low()), f.apply(i.high()))));
    } else if (e instanceof Expression.Distinct distinct) {
      return new Expression.Distinct(all(distinct.operands(), f));
    } else if (e instanceof DistinctExcept distinct) {
      return new DistinctExcept(all(distinct.operands(), f), distinct.exception());
    } else if (e instanceof ValueCount count) {
      return new ValueCount(all(count.operands(), f));
    } else if (e instanceof Element element) {
      return new Element(f.apply(element.index()), element.first(), all(element.options(), f));
    } else if (e instanceof Power power) {
      return new Power(f.apply(power.base()), f.apply(power.exponent()));
    }
    return e;
  }

  /** The same expression on other places. It must hold only kinds that are known here. */
  public static Expression moved(Expression e, IntUnaryOperator place) {
    if (e instanceof Expression.Slot slot) {
      return new Expression.Slot(place.applyAsInt(slot.position()));
    } else if (e instanceof Expression.CompareWords c) {
      return new Expression.CompareWords(
          c.comparison(), moved(c.left(), place), moved(c.right(), place));
    } else if (e instanceof Expression.AmongWords among) {
      return new Expression.AmongWords(moved(among.word(), place), among.symbols());
    } else if (e instanceof Expression.DistinctWords distinct) {
      return new Expression.DistinctWords(all(distinct.words(), word -> moved(word, place)));
    }
    return map(e, child -> moved(child, place));
  }

  private static Word moved(Word word, IntUnaryOperator place) {
    if (word instanceof Word.Slot slot) {
      return new Word.Slot(place.applyAsInt(slot.position()), slot.domain());
    } else if (word instanceof Word.Letter letter) {
      return new Word.Letter(moved(letter.word(), place), moved(letter.place(), place));
    }
    return word;
  }

  private static <T> List<T> all(List<T> items, UnaryOperator<T> f) {
    List<T> mapped = new ArrayList<>(items.size());
    for (T item : items) {
      mapped.add(f.apply(item));
    }
    return mapped;
  }
}
