package arcwise.engine.model;

import arcwise.engine.core.Var;
import arcwise.network.Comparison;
import arcwise.network.Expression;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A comparison as a sum of multiples of its variables: {@code =}, {@code !=} or {@code <=} a total.
 */
final class Linear {
  private static final double SAFE = 0x1p61; // so that the difference of two sums fits too

  final long[] factors; // per place in the scope
  long total;
  Comparison comparison;

  private Linear(int arity, Comparison comparison) {
    factors = new long[arity];
    this.comparison = comparison;
  }

  /** Nothing if the condition is not linear, or if a sum of its terms might overflow. */
  static @Nullable Linear of(Expression condition, Var[] scope) {
    if (condition instanceof Expression.Not not
        && not.condition() instanceof Expression.Compare inner) {
      return of(inner.comparison().opposite(), inner.left(), inner.right(), 1, scope);
    }
    return condition instanceof Expression.Compare compare
        ? of(compare.comparison(), compare.left(), compare.right(), 1, scope)
        : null;
  }

  /** The same for {@code left} against {@code sign * right}. */
  static @Nullable Linear of(
      Comparison comparison, Expression left, Expression right, int sign, Var[] scope) {
    boolean reversed = comparison == Comparison.GREATER || comparison == Comparison.AT_LEAST;
    Linear linear = new Linear(scope.length, comparison);
    try {
      if (!linear.add(left, reversed ? -1 : 1) || !linear.add(right, reversed ? sign : -sign)) {
        return null;
      }
    } catch (ArithmeticException overflow) {
      return null;
    }
    if (!linear.isSafe(scope)) {
      return null;
    }
    if (comparison != Comparison.EQUAL && comparison != Comparison.UNEQUAL) {
      linear.total -= comparison.holds(0) ? 0 : 1;
      linear.comparison = Comparison.AT_MOST;
    }
    return linear;
  }

  /** Whether an expression only adds up or scales its children. */
  static boolean isCombination(Expression e) {
    return e instanceof Expression.Sum
        || (e instanceof Expression.Product product
            && (product.left() instanceof Expression.Constant
                || product.right() instanceof Expression.Constant));
  }

  private boolean add(Expression e, long factor) {
    if (e instanceof Expression.Slot slot) {
      factors[slot.position()] = Math.addExact(factors[slot.position()], factor);
      return true;
    } else if (e instanceof Expression.Constant constant) {
      total = Math.subtractExact(total, Math.multiplyExact(factor, constant.value()));
      return true;
    } else if (e instanceof Expression.Sum sum) {
      for (Expression.Term term : sum.terms()) {
        if (!add(term.value(), term.subtracted() ? Math.negateExact(factor) : factor)) {
          return false;
        }
      }
      return true;
    } else if (e instanceof Expression.Product product) {
      if (product.left() instanceof Expression.Constant k) {
        return add(product.right(), Math.multiplyExact(factor, k.value()));
      }
      return product.right() instanceof Expression.Constant k
          && add(product.left(), Math.multiplyExact(factor, k.value()));
    }
    return false;
  }

  private boolean isSafe(Var[] scope) {
    double reach = Math.abs((double) total);
    for (int i = 0; i < scope.length; i++) {
      double largest =
          Math.max(-(double) scope[i].code(0), (double) scope[i].code(scope[i].declared() - 1));
      reach += Math.abs((double) factors[i]) * Math.max(largest, 1);
    }
    return reach < SAFE;
  }

  /** The places whose variables have not cancelled out. */
  int[] places() {
    int[] places = new int[factors.length];
    int count = 0;
    for (int i = 0; i < factors.length; i++) {
      if (factors[i] != 0) {
        places[count++] = i;
      }
    }
    return Arrays.copyOf(places, count);
  }
}
