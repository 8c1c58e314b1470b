package arcwise.engine.core;

import static arcwise.engine.core.Var.NONE;

import arcwise.network.Domain;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Holds the variables and propagates to a fixpoint. Variables that have shrunk wait in one queue,
 * and propagators in one for each cost.
 *
 * <p>A <em>filter</em> is a propagator or a pair of arcs. Each has a number, and serves one
 * constraint of the network.
 */
public final class Solver {
  private final Trail trail = new Trail();
  private final Meter meter;
  private final Ranking ranking = new Ranking();
  private final Ring shrunk = new Ring();
  private final Ring[] waiting = {new Ring(), new Ring(), new Ring()};
  private Var[] variables = new Var[16];
  private int variableCount;
  private Propagator[] propagators = new Propagator[16]; // by filter; arcs leave gaps
  private int[] constraints = new int[16]; // by filter
  private int filterCount;
  private int posting = NONE; // the constraint whose filters are being made
  private int running = NONE; // the filter at work
  private int victim = NONE; // the target of the arc that failed last
  private @Nullable Listener listener;

  public Solver(Meter meter) {
    this.meter = meter;
  }

  public Trail trail() {
    return trail;
  }

  public Meter meter() {
    return meter;
  }

  public void listen(Listener heard) {
    listener = heard;
  }

  /** Takes a domain that is not empty. A variable made to serve a constraint is hidden. */
  public Var newVar(Domain domain) {
    if (variableCount == variables.length) {
      variables = Arrays.copyOf(variables, 2 * variableCount);
    }
    Var x =
        domain.size() <= Long.SIZE
            ? new NarrowVar(this, variableCount, domain)
            : new WideVar(this, variableCount, domain);
    variables[variableCount++] = x;
    ranking.makeRoom(variableCount);
    x.hidden = posting != NONE;
    x.queued = true;
    x.changer = NONE;
    shrunk.add(x.number);
    return x;
  }

  public Var variable(int number) {
    return variables[number];
  }

  public int variableCount() {
    return variableCount;
  }

  /** The filters made from now on, and any removals until the fixpoint, are this constraint's. */
  public void serve(int constraint) {
    posting = constraint;
  }

  public int newFilter() {
    if (filterCount == constraints.length) {
      constraints = Arrays.copyOf(constraints, 2 * filterCount);
      propagators = Arrays.copyOf(propagators, 2 * filterCount);
    }
    constraints[filterCount] = posting;
    return filterCount++;
  }

  public void post(NarrowVar source, WordArc arc) {
    source.add(arc);
  }

  public void post(Arc arc) {
    arc.source.add(arc);
  }

  public void post(Propagator propagator) {
    propagators[propagator.filter] = propagator;
    for (Var x : propagator.scope) {
      x.add(propagator);
    }
    for (Var x : propagator.suspects()) {
      x.gainWeight();
    }
    schedule(propagator);
  }

  /** Propagates every change so far. After a failure, the caller has to undo the level. */
  public boolean fixpoint() {
    boolean consistent = drain();
    if (consistent) {
      running = NONE;
      return true;
    }
    posting = constraint();
    running = NONE;
    while (!shrunk.isEmpty()) {
      Var x = variables[shrunk.take()];
      x.queued = false;
      x.forgetLosses();
    }
    for (Propagator left = nextWaiting(); left != null; left = nextWaiting()) {
      left.queued = false;
    }
    return false;
  }

  private boolean drain() {
    while (true) {
      while (!shrunk.isEmpty()) {
        Var x = variables[shrunk.take()];
        x.queued = false;
        meter.spend(1);
        boolean consistent = x.passOn();
        x.forgetLosses();
        if (!consistent) {
          return false;
        }
      }
      Propagator propagator = nextWaiting();
      if (propagator == null) {
        return true;
      }
      propagator.queued = false;
      begin(propagator.filter);
      meter.spend(propagator.scope.length);
      if (!propagator.propagate()) {
        return blame(propagator);
      }
    }
  }

  private @Nullable Propagator nextWaiting() {
    for (Ring ring : waiting) {
      if (!ring.isEmpty()) {
        return propagators[ring.take()];
      }
    }
    return null;
  }

  /** The constraint at work, or the one that has just failed. */
  public int constraint() {
    return running == NONE ? posting : constraints[running];
  }

  /** The variable that the last failure left with no value, or {@code NONE} if it was no one. */
  public int victim() {
    return victim;
  }

  /** The constraints that may not be arc consistent at this fixpoint. */
  public BitSet shortfalls() {
    BitSet found = new BitSet();
    for (int filter = 0; filter < filterCount; filter++) {
      if (propagators[filter] != null && propagators[filter].fellShort()) {
        found.set(constraints[filter]);
      }
    }
    return found;
  }

  /** The unfixed variable that dom/wdeg prefers, if any. */
  public @Nullable Var mostUrgent() {
    return ranking.best(variables, variableCount);
  }

  void begin(int filter) {
    running = filter;
    meter.revision();
  }

  void schedule(Propagator propagator) {
    if (!propagator.queued) {
      propagator.queued = true;
      waiting[propagator.rank].add(propagator.filter);
    }
  }

  void changed(Var x, int from, int to) {
    if (!x.queued) {
      x.queued = true;
      x.changer = running;
      shrunk.add(x.number);
      touch(x);
    } else if (x.changer != running) {
      x.changer = NONE;
    }
    if (listener != null) {
      listener.narrowed(constraint(), x, from, to);
    }
  }

  void touch(Var x) {
    ranking.touch(x.number);
  }

  boolean blame(Var source, Var target) {
    victim = target.number;
    weigh(source);
    weigh(target);
    return false;
  }

  private boolean blame(Propagator propagator) {
    victim = NONE;
    for (Var x : propagator.suspects()) {
      weigh(x);
    }
    return false;
  }

  private void weigh(Var x) {
    x.gainWeight();
    touch(x);
  }
}
