package arcwise.engine.model;

import arcwise.engine.constraints.Extremum;
import arcwise.engine.constraints.Nodes;
import arcwise.engine.constraints.Selection;
import arcwise.engine.core.Var;
import arcwise.network.Comparison;
import arcwise.network.Constraint;
import arcwise.network.DistinctExcept;
import arcwise.network.Element;
import arcwise.network.Expression;
import arcwise.network.Expression.Compare;
import arcwise.network.Expression.Constant;
import arcwise.network.Expression.Fold;
import arcwise.network.Expression.Operator;
import arcwise.network.Expression.Slot;
import arcwise.network.Formula;
import arcwise.network.ValueCount;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Breaks a wide formula into parts that have fast propagators, with a hidden variable for each
 * subexpression. The network's variables determine the hidden ones, so counts stay as they were.
 *
 * <p>Places in the expressions here are those of a {@link Frame}, which grows as it goes.
 */
final class Decomposition {
  private static final int MOST_COMPARISONS = 20_000; // to spell out a count of values

  private final Poster poster;
  private final Frame frame;
  private final Constraint origin;

  Decomposition(Poster poster, Var[] scope, Constraint origin) {
    this.poster = poster;
    this.origin = origin;
    frame = new Frame(poster, scope);
  }

  /** Whether the parts form a tree. Then arc consistency on each is that on the whole. */
  boolean isTree() {
    return frame.isTree();
  }

  /** Takes a condition that cannot overflow. */
  void require(Expression condition) {
    if (direct(condition)) {
      return;
    }
    if (condition instanceof Expression.And and) {
      and.conditions().forEach(this::require);
    } else if (condition instanceof Expression.Distinct distinct) {
      allDifferent(distinct.operands(), condition);
    } else if (condition instanceof DistinctExcept distinct) {
      allDifferent(withoutException(distinct), condition);
    } else if (Nodes.places(condition).length <= 2) {
      whole(condition);
    } else if (condition instanceof Compare compare) {
      whole(new Compare(compare.comparison(), term(compare.left()), term(compare.right())));
    } else {
      whole(shortened(condition));
    }
  }

  private boolean direct(Expression condition) {
    Frame.Part part = frame.part(condition);
    boolean posted = poster.direct(part.scope(), new Formula(part.condition()), origin);
    if (posted) {
      frame.use(part.scope());
    }
    return posted;
  }

  private void whole(Expression condition) {
    if (!direct(condition)) {
      Frame.Part part = frame.part(condition);
      poster.generic(part.scope(), new Formula(part.condition()), origin);
      frame.use(part.scope());
    }
  }

  private void allDifferent(List<Expression> operands, Expression condition) {
    Var[] scope = variables(operands, true);
    if (scope == null || !Frame.areDistinct(scope)) {
      whole(condition);
    } else {
      poster.allDifferent(scope);
      frame.use(scope);
    }
  }

  /** Each operand, with a value of its own in place of the one that may repeat. */
  private List<Expression> withoutException(DistinctExcept distinct) {
    long spare = distinct.operands().stream().mapToLong(e -> frame.range(e).high()).max().orElse(0);
    List<Expression> operands = new ArrayList<>();
    for (Expression operand : distinct.operands()) {
      Expression value = name(operand);
      Expression excepted =
          new Compare(Comparison.EQUAL, value, new Constant(distinct.exception()));
      operands.add(new Element(excepted, 0, List.of(value, new Constant(++spare))));
    }
    return operands;
  }

  /** An expression that is linear in its variables, as far as hidden ones can make it so. */
  private Expression term(Expression e) {
    return Linear.isCombination(e) ? Nodes.map(e, this::term) : name(e);
  }

  /** The same expression on a variable for each child. */
  private Expression shortened(Expression e) {
    if (Linear.isCombination(e)) {
      return term(e);
    }
    if (e instanceof Fold fold && fold.steps().size() > 1) {
      Expression value = fold.first();
      for (Expression.Step step : fold.steps()) {
        Expression known = name(value);
        if (known instanceof Fold) {
          return e; // too wide to have a variable, and nesting it would take a deep stack
        }
        value =
            new Fold(known, List.of(new Expression.Step(step.operator(), name(step.operand()))));
      }
      return value;
    }
    // A child that may be skipped must not be made to have a value.
    return Nodes.map(e, child -> isStrict(e) || frame.isTotal(child) ? name(child) : child);
  }

  /** Whether an expression has no value unless all its children have one. */
  private static boolean isStrict(Expression e) {
    return !(e instanceof Expression.And
        || e instanceof Expression.Or
        || e instanceof Expression.Within
        || e instanceof Element);
  }

  /** A variable that equals an expression, or the expression itself if its range is too wide. */
  private Expression name(Expression e) {
    if (e instanceof Slot || e instanceof Constant) {
      return e;
    }
    Slot result = frame.newSlot(e);
    if (result == null) {
      return e;
    }
    if (!direct(new Compare(Comparison.EQUAL, e, result)) && !global(e, frame.variable(result))) {
      Expression value = Nodes.places(e).length <= 1 ? e : shortened(spelledOut(e));
      whole(new Compare(Comparison.EQUAL, value, result));
    }
    return result;
  }

  /** A count of values as a sum, over the values, of whether any operand has it. */
  private Expression spelledOut(Expression e) {
    if (!(e instanceof ValueCount count)) {
      return e;
    }
    List<Expression> operands = count.operands().stream().map(this::name).toList();
    long low = operands.stream().mapToLong(x -> frame.range(x).low()).min().orElse(0);
    long high = operands.stream().mapToLong(x -> frame.range(x).high()).max().orElse(0);
    if (((double) high - low + 1) * operands.size() > MOST_COMPARISONS) {
      return new ValueCount(operands);
    }
    List<Expression.Term> terms = new ArrayList<>();
    for (long offset = 0; offset <= high - low; offset++) {
      Constant value = new Constant(low + offset);
      List<Expression> tests =
          operands.stream().<Expression>map(x -> new Compare(Comparison.EQUAL, x, value)).toList();
      terms.add(new Expression.Term(false, new Expression.Or(tests)));
    }
    return new Expression.Sum(terms);
  }

  /** Posts a propagator of its own for an element, a minimum or a maximum. */
  private boolean global(Expression e, Var result) {
    if (e instanceof Element element) {
      Var[] items = variables(element.options(), false);
      Var[] index = items == null ? null : variables(List.of(element.index()), true);
      if (items == null || index == null) {
        return false;
      }
      Var own = List.of(items).contains(index[0]) ? copy(index[0]) : index[0];
      poster.solver.post(new Selection(poster.solver, items, own, element.first(), result));
      frame.use(own, result);
      frame.use(items);
      return true;
    }
    boolean maximum = e instanceof Expression.Or || isFoldOf(e, Operator.MAX);
    if (!maximum && !(e instanceof Expression.And) && !isFoldOf(e, Operator.MIN)) {
      return false;
    }
    List<Expression> children = Nodes.children(e);
    boolean comparable = e instanceof Fold || children.stream().allMatch(frame::isCondition);
    Var[] operands = comparable && !children.isEmpty() ? variables(children, isStrict(e)) : null;
    if (operands == null) {
      return false;
    }
    Var[] distinct = List.of(operands).stream().distinct().toArray(Var[]::new);
    poster.solver.post(new Extremum(poster.solver, distinct, result, maximum));
    frame.use(distinct);
    frame.use(result);
    return true;
  }

  private Var copy(Var x) {
    Var copy = poster.newVar(x.domain());
    Var[] pair = {x, copy};
    poster.direct(
        pair, new Formula(new Compare(Comparison.EQUAL, new Slot(0), new Slot(1))), origin);
    frame.use(pair);
    return copy;
  }

  private static boolean isFoldOf(Expression e, Operator operator) {
    return e instanceof Fold fold
        && fold.steps().stream().allMatch(step -> step.operator() == operator);
  }

  /** A variable for each expression, or nothing if one cannot have it. */
  private Var @Nullable [] variables(List<Expression> expressions, boolean strict) {
    if (!expressions.stream().allMatch(e -> frame.fits(e) && (strict || frame.isTotal(e)))) {
      return null;
    }
    Var[] variables = new Var[expressions.size()];
    for (int i = 0; i < variables.length; i++) {
      Expression named = name(expressions.get(i));
      if (named instanceof Constant constant) {
        variables[i] = frame.constant(constant.value());
      } else if (named instanceof Slot slot) {
        variables[i] = frame.variable(slot);
      } else {
        return null;
      }
    }
    return variables;
  }
}
