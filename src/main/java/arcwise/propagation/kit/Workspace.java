package arcwise.propagation.kit;

import static arcwise.propagation.kit.LiveDomain.NONE;

import arcwise.network.Network;
import arcwise.step.ArcState;
import arcwise.step.Change;
import arcwise.step.Counts;
import arcwise.step.Observer;
import arcwise.step.Panel;
import arcwise.step.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/**
 * The state that every algorithm works on. Whatever changes here is reported to the observer, so
 * the picture cannot drift from the algorithm. Interrupting the thread ends the run.
 */
public final class Workspace {
  private final Network network;
  private final Observer observer;
  private final LiveDomain[] domains;
  private final ArcState[] arcs;
  private final Counts counts = new Counts();
  private final List<Display> displays = new ArrayList<>();
  private final List<Change.OnValues> trail = new ArrayList<>(); // since the first checkpoint
  private boolean trailing;
  private long steps;
  private int emptied = NONE; // the first variable found with no values

  public Workspace(Network network, Observer observer) {
    this.network = network;
    this.observer = observer;
    domains = new LiveDomain[network.variables().size()];
    for (int x = domains.length - 1; x >= 0; x--) {
      domains[x] = new LiveDomain(network.domain(x).size());
      if (domains[x].isEmpty()) {
        emptied = x;
      }
    }
    arcs = new ArcState[network.arcCount()];
    Arrays.fill(arcs, ArcState.IDLE);
  }

  public Network network() {
    return network;
  }

  public LiveDomain domain(int x) {
    return domains[x];
  }

  /** The domain of an arc's variable. */
  public LiveDomain domainOf(int arc) {
    return domains[network.variableOf(arc)];
  }

  public Counts counts() {
    return counts;
  }

  public boolean wipedOut() {
    return emptied != NONE;
  }

  /** Whether every variable has a value, and some have more. */
  public boolean isOpen() {
    return !wipedOut() && Arrays.stream(domains).anyMatch(domain -> domain.size() > 1);
  }

  /** The variable that has no values, once {@link #wipedOut}. */
  public int emptied() {
    return emptied;
  }

  /** One check: tests a tuple of codes against constraint {@code c}. */
  public boolean check(int c, long[] codes) {
    counts.checks++;
    return network.constraint(c).allows(codes);
  }

  public void remove(int x, int a) {
    remove(x, a, a);
  }

  /** Removes the values of {@code x} that are left from {@code from} to {@code to}. */
  public void remove(int x, int from, int to) {
    take(x, from, to, /* byChoice= */ false);
  }

  /** As {@link #remove}, for values that a choice sets aside. */
  public void exclude(int x, int from, int to) {
    take(x, from, to, /* byChoice= */ true);
  }

  /** Sets aside every value of {@code x} but one. */
  public void assign(int x, int a) {
    exclude(x, 0, a - 1);
    exclude(x, a + 1, domains[x].last());
  }

  /** A moment to come back to with {@link #restore}. */
  public int checkpoint() {
    trailing = true;
    return trail.size();
  }

  /** Brings back every value that has gone since a checkpoint. */
  public void restore(int checkpoint) {
    while (trail.size() > checkpoint) {
      Change.OnValues gone = trail.remove(trail.size() - 1);
      for (int a = gone.from(); a <= gone.to(); a++) {
        domains[gone.variable()].restore(a);
      }
      counts.removed -= gone.size();
      observer.change(new Change.Restore(gone.variable(), gone.from(), gone.to()));
    }
    emptied = NONE;
  }

  private void take(int x, int from, int to, boolean byChoice) {
    LiveDomain domain = domains[x];
    for (int a = domain.next(from - 1); a != NONE && a <= to; a = domain.next(a)) {
      int start = a;
      domain.remove(a);
      while (a < to && domain.contains(a + 1)) {
        domain.remove(++a);
      }
      counts.removed += a - start + 1;
      Change.OnValues change =
          byChoice ? new Change.Exclude(x, start, a) : new Change.Remove(x, start, a);
      if (trailing) {
        trail.add(change);
      }
      observer.change(change);
    }
    if (domain.isEmpty()) {
      emptied = x;
    }
  }

  public void mark(int arc, ArcState state) {
    if (arcs[arc] != state) {
      arcs[arc] = state;
      observer.change(new Change.Mark(arc, state));
    }
  }

  public void markAll(ArcState state) {
    for (int arc = 0; arc < arcs.length; arc++) {
      mark(arc, state);
    }
  }

  /** After {@code arc} shrank its variable, no arc that relied on it is known to be consistent. */
  public void doubtNeighbours(int arc) {
    for (int other : network.arcsRelyingOn(network.variableOf(arc))) {
      if (network.constraintOf(other) != network.constraintOf(arc)) {
        mark(other, ArcState.WAITING);
      }
    }
  }

  public void retire(int c) {
    observer.change(new Change.Retire(c));
  }

  /** Counts a revision, and reports the step that opens it. */
  public void beginRevision(Step.OnArc opening) {
    counts.revisions++;
    begin(opening);
  }

  /** Reports the step that opens the work on an arc. */
  public void begin(Step.OnArc opening) {
    mark(opening.arc(), ArcState.REVISING);
    report(opening);
  }

  /** Reports the step that closes the work on an arc, which stays lit until the next step. */
  public void end(Step.OnArc closing) {
    report(closing);
    mark(closing.arc(), ArcState.CONSISTENT);
  }

  public void report(Step step) {
    stopIfInterrupted();
    steps++;
    observer.step(step, counts);
  }

  /** The number that the next step will have. */
  public long nextStep() {
    return steps;
  }

  /** Lets the run be paused or ended during long work that has no steps. */
  public void working() {
    stopIfInterrupted();
    observer.working();
  }

  private static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  /** Puts a panel on show. */
  public Display show(Panel panel) {
    Display display = new Display(displays.size(), panel, panel.shown() ? observer : Observer.NONE);
    displays.add(display);
    observer.declare(panel);
    return display;
  }

  /** The most entries that each of the algorithm's tables has held at once, by title. */
  public Map<String, Long> tableSizes() {
    Map<String, Long> sizes = new LinkedHashMap<>();
    displays.stream()
        .filter(display -> display.peak() > 0)
        .forEach(display -> sizes.put(display.title(), display.peak()));
    return sizes;
  }
}
