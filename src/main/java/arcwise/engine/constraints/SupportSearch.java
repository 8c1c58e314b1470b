package arcwise.engine.constraints;

import static arcwise.engine.core.Var.NONE;

import arcwise.engine.constraints.Box.Allowed;
import arcwise.engine.core.Propagator;
import arcwise.engine.core.Solver;
import arcwise.engine.core.Var;
import arcwise.network.Constraint;
import arcwise.network.Relation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Arc consistency on any relation, within a budget. It looks for each value's support by halving
 * the other domains, and interval arithmetic rules whole boxes in or out. Supports are kept as
 * residues (Lecoutre and Hemery, 2007). Past the budget it only trims the ends of the domains.
 */
public final class SupportSearch extends Propagator {
  private static final int FEW = 8; // values that are quicker to try than to halve

  private final Relation relation;
  private final Constraint origin;
  private final Budget budget;
  private @Nullable Box kept; // made on first use, like the residues
  private int[][] residues = {}; // per place: a tuple for each value, or 0s; indices count from 1
  private int[] splits = {}; // in threes: a place, and the range that is still to try there
  private long deadline;
  private double hopeless = Double.POSITIVE_INFINITY; // tuples at which search has overrun
  private boolean fellShort;

  /** The origin is the constraint to name if there is an overflow. */
  public SupportSearch(
      Solver solver, Var[] scope, Relation relation, Constraint origin, Budget budget) {
    super(solver, scope, scope.length == 2 ? Cost.MEDIUM : Cost.HIGH);
    this.relation = relation;
    this.origin = origin;
    this.budget = budget;
  }

  @Override
  protected boolean fellShort() {
    return fellShort;
  }

  @Override
  public boolean propagate() {
    Box box = box();
    box.openAll();
    fellShort = false;
    Allowed verdict = box.judge();
    if (verdict != Allowed.UNKNOWN) {
      return verdict == Allowed.ALL;
    }
    double tuples = tuples();
    if (box.unfixed() == 1 || tuples <= hopeless) {
      long operations = box.unfixed() == 1 ? Long.MAX_VALUE : budget.operations();
      deadline = box.spent() + Math.min(operations, Long.MAX_VALUE / 2);
      for (int i = 0; i < scope.length && !fellShort; i++) {
        if (!revise(box, i)) {
          return false;
        }
      }
      if (!fellShort) {
        return true;
      }
      budget.overrun();
      hopeless = Math.min(tuples, Double.MAX_VALUE) / 2;
    }
    fellShort = true;
    return trim(box) && ((tuples() > hopeless && box.unfixed() > 1) || propagate());
  }

  private Box box() {
    if (kept != null) {
      return kept;
    }
    Box box = new Box(scope, relation, origin, solver.meter());
    if (scope.length > 1 && budget.reserve(300 + 24.0 * scope.length)) {
      kept = box;
      double values = Arrays.stream(scope).mapToDouble(Var::declared).sum();
      if (values * scope.length <= 1 << 20 && budget.reserve(4 * values * scope.length)) {
        residues = new int[scope.length][];
        Arrays.setAll(residues, i -> new int[scope[i].declared() * scope.length]);
      }
    }
    return box;
  }

  private double tuples() {
    double tuples = 1;
    for (Var x : scope) {
      tuples *= x.size();
    }
    return tuples;
  }

  private boolean revise(Box box, int i) {
    Var x = scope[i];
    if (x.isFixed()) {
      return true; // the supports of an unfixed variable's values serve it too
    }
    for (int a = x.min(), last; a != NONE; a = x.next(last)) {
      last = a;
      if (hasResidue(i, a)) {
        continue;
      }
      box.openAll();
      box.set(i, a, a);
      Allowed found = search(box, i);
      if (found == Allowed.UNKNOWN) {
        fellShort = true;
        return true;
      }
      if (found == Allowed.ALL) {
        remember(box);
      } else {
        box.openAll();
      }
      last = x.size() > FEW ? box.extend(i, a, x.max(), found) : a;
      if (found == Allowed.NONE && !x.removeBetween(a, last)) {
        return false;
      }
    }
    return true;
  }

  private boolean hasResidue(int i, int a) {
    if (residues.length == 0) {
      return false;
    }
    for (int j = 0; j < scope.length; j++) {
      int b = residues[i][a * scope.length + j] - 1;
      if (b == NONE || !scope[j].contains(b)) {
        return false;
      }
    }
    return true;
  }

  /** Shrinks a box of allowed tuples to its first, and keeps that for each of its values. */
  private void remember(Box box) {
    for (int j = 0; j < scope.length; j++) {
      box.set(j, box.from[j], box.from[j]);
    }
    for (int i = 0; i < residues.length; i++) {
      for (int j = 0; j < scope.length; j++) {
        residues[i][box.from[i] * scope.length + j] = box.from[j] + 1;
      }
    }
  }

  /** Narrows the box until all of it is allowed, or finds that none is, or runs out of budget. */
  private Allowed search(Box box, int held) {
    int depth = 0;
    int i = 0;
    while (box.spent() < deadline) {
      Allowed verdict = box.judge();
      if (verdict == Allowed.ALL || (verdict == Allowed.NONE && depth == 0)) {
        return verdict;
      }
      if (verdict == Allowed.UNKNOWN) {
        while (box.from[i] == box.to[i]) {
          i++;
        }
        split(box, i, depth);
        depth += 3;
        continue;
      }
      depth -= 3;
      for (; i > splits[depth]; i--) {
        if (i != held) {
          box.open(i);
        }
      }
      box.set(i, splits[depth + 1], splits[depth + 2]);
    }
    return Allowed.UNKNOWN;
  }

  /** Keeps the lower part of a place's range in the box, and notes the upper for later. */
  private void split(Box box, int i, int depth) {
    if (depth == splits.length) {
      splits = Arrays.copyOf(splits, 2 * depth + 12);
    }
    int from = box.from[i];
    int to = box.to[i];
    int cut = box.hasRanges() && to - from > FEW ? (from + to) >>> 1 : from;
    splits[depth] = i;
    splits[depth + 1] = scope[i].next(cut);
    splits[depth + 2] = to;
    box.set(i, from, scope[i].previous(cut + 1));
  }

  /** Cuts off the ends that interval arithmetic rules out, until none moves or time is up. */
  private boolean trim(Box box) {
    box.openAll();
    deadline = box.spent() + budget.operations();
    for (int i = 0, still = 0; still < scope.length && box.spent() < deadline; ) {
      Var x = scope[i];
      int size = x.size();
      if (size > 1 && !(trim(box, i, x.min(), x.max()) && trim(box, i, x.max(), x.min()))) {
        return false;
      }
      box.open(i);
      still = x.size() == size ? still + 1 : 0;
      i = (i + 1) % scope.length;
    }
    return true;
  }

  private boolean trim(Box box, int i, int end, int otherEnd) {
    box.set(i, end, end);
    if (box.judge() != Allowed.NONE) {
      return true;
    }
    int last = box.extend(i, end, otherEnd, Allowed.NONE);
    return scope[i].removeBetween(Math.min(end, last), Math.max(end, last));
  }
}
