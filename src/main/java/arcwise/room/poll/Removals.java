package arcwise.room.poll;

import arcwise.network.Network;
import arcwise.replay.Board;
import arcwise.replay.Row;
import arcwise.room.poll.Question.Kind;
import arcwise.step.PathStep;
import arcwise.step.Step;
import arcwise.step.StrongStep;
import arcwise.teaching.Sentence;
import arcwise.teaching.Wording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Asks what a unit of work removes: values, pairs or assignments. */
final class Removals {
  private final Network network;
  private final Wording words;
  private final Board now;
  private final Unit unit;
  private final String reason;

  Removals(Network network, Board now, Unit unit, Sentence result) {
    this.network = network;
    this.now = now;
    this.unit = unit;
    words = new Wording(network);
    reason = result.headline() + " " + result.reason();
  }

  Optional<Question> question() {
    Step opening = unit.opening();
    if (opening instanceof Step.Restrict step) {
      int c = step.constraint();
      return ofVariable(network.constraint(c).variable(0), "apply " + words.constraint(c));
    }
    if (opening instanceof Step.OnArc step) {
      boolean tabulates = step instanceof Step.CountSupports || step instanceof Step.FindSupports;
      String verb = tabulates ? "look for supports on " : "revise ";
      return ofVariable(network.variableOf(step.arc()), verb + words.arc(step.arc()));
    }
    if (opening instanceof Step.Propagate step) {
      return ofNeighbours(step);
    }
    if (opening instanceof PathStep.Revise3 step) {
      String work =
          "revise R(%s, %s) through %s"
              .formatted(network.name(step.i()), network.name(step.j()), network.name(step.k()));
      return ofTuples(work, "pairs");
    }
    if (opening instanceof StrongStep.Extend step) {
      int[] all = step.variables();
      String given = Wording.series(all.length - 1, all.length, i -> network.name(all[i]));
      return ofTuples(
          "extend %s to %s".formatted(given, network.name(all[all.length - 1])), "assignments");
    }
    return Optional.empty();
  }

  private Optional<Question> ofVariable(int x, String work) {
    BitSet gone = now.domain(x);
    gone.andNot(unit.after().domain(x));
    Shortlist list =
        Shortlist.of(now.domain(x), gone, Shortlist.MOST_VALUES, network.domain(x)::text);
    return ask(work, list, "values of " + network.name(x));
  }

  private Optional<Question> ofNeighbours(Step.Propagate loss) {
    int[] neighbours =
        IntStream.of(network.arcsRelyingOn(loss.variable()))
            .map(network::variableOf)
            .distinct()
            .sorted()
            .toArray();
    if (IntStream.of(neighbours).mapToLong(now::size).sum() > Unit.MOST_STEPS) {
      return Optional.empty();
    }
    Candidates found = new Candidates();
    for (int x : neighbours) {
      now.domain(x).stream()
          .forEach(a -> found.add(new int[] {x}, new int[] {a}, !unit.after().has(x, a)));
    }
    String work = "pass on the loss of " + words.assignment(loss.variable(), loss.value());
    return ask(work, found.shortlist(), "values");
  }

  /** The candidates are the tuples that the unit has yet to decide. */
  private Optional<Question> ofTuples(String work, String noun) {
    Candidates found = new Candidates();
    for (Step step : unit.steps()) {
      if (step instanceof PathStep.Extended s) {
        found.add(new int[] {s.i(), s.j()}, new int[] {s.a(), s.b()}, false);
      } else if (step instanceof PathStep.Dropped s) {
        found.add(new int[] {s.i(), s.j()}, new int[] {s.a(), s.b()}, true);
      } else if (step instanceof StrongStep.Extends s) {
        found.add(allButLast(s.variables()), s.values(), false);
      } else if (step instanceof StrongStep.Forbid s) {
        found.add(allButLast(s.variables()), s.values(), true);
      } else if (step instanceof StrongStep.Stranded s) {
        found.add(new int[] {s.variable()}, new int[] {s.value()}, true);
      }
    }
    return unit.everyStep() ? ask(work, found.shortlist(), noun) : Optional.empty();
  }

  private static int[] allButLast(int[] variables) {
    return IntStream.of(variables).limit(variables.length - 1L).toArray();
  }

  private Optional<Question> ask(String work, Shortlist list, String noun) {
    if (list.options().isEmpty()) {
      return Optional.empty();
    }
    Row row = now.lastRow();
    boolean more = unit.begun() && row != null && row.removed() > 0;
    String prompt = list.which(noun) + (more ? " go as well?" : " go?");
    String why = more ? "In all: " + reason : reason;
    return Optional.of(
        Question.anyOf(Kind.VALUES, unit.context(work), prompt, list.options(), why));
  }

  /** Assignments that may go, in the order met. */
  private final class Candidates {
    private final List<int[]> scopes = new ArrayList<>();
    private final List<int[]> tuples = new ArrayList<>();
    private final BitSet going = new BitSet();

    void add(int[] scope, int[] tuple, boolean goes) {
      going.set(scopes.size(), goes);
      scopes.add(scope);
      tuples.add(tuple);
    }

    Shortlist shortlist() {
      BitSet all = new BitSet();
      all.set(0, scopes.size());
      boolean single = scopes.stream().allMatch(scope -> scope.length == 1);
      int most = single ? Shortlist.MOST_VALUES : Shortlist.MOST_LINES;
      return Shortlist.of(all, going, most, this::label);
    }

    private String label(int i) {
      return IntStream.range(0, scopes.get(i).length)
          .mapToObj(place -> words.assignment(scopes.get(i)[place], tuples.get(i)[place]))
          .collect(Collectors.joining(", "));
    }
  }
}
