package arcwise.format.csp;

import arcwise.format.Document;
import arcwise.network.Constraint;
import arcwise.network.Domain;
import arcwise.network.InputException;
import arcwise.network.Network;
import arcwise.network.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The network that an edit is meant to give. It starts as the network before the edit, and a new
 * text is accepted only if it reads back as this.
 */
final class Intent {
  /** A variable, and its index before the edit or -1. With no domain, any will do. */
  private record Wanted(int was, String name, @Nullable Domain domain) {}

  /** A constraint as some network has it, and the index of the box whose place it keeps, or -1. */
  private record Model(Network network, int index, int box) {}

  private final Outline before;
  private final List<Wanted> variables = new ArrayList<>();
  private final List<Model> constraints = new ArrayList<>();

  Intent(Outline before) {
    this.before = before;
    Network network = before.network();
    for (int x = 0; x < network.variables().size(); x++) {
      variables.add(new Wanted(x, network.name(x), network.domain(x)));
    }
    for (int c = 0; c < network.constraints().size(); c++) {
      constraints.add(new Model(network, c, c));
    }
  }

  Intent withVariable(String name) {
    variables.add(new Wanted(-1, name, null));
    return this;
  }

  Intent withName(int x, String name) {
    variables.set(x, new Wanted(x, name, variables.get(x).domain()));
    return this;
  }

  Intent withNewDomain(int x) {
    variables.set(x, new Wanted(x, variables.get(x).name(), null));
    return this;
  }

  Intent withoutVariable(int x) {
    variables.remove(x);
    return this;
  }

  Intent withoutConstraints(List<Integer> ascending) {
    for (int i = ascending.size() - 1; i >= 0; i--) {
      constraints.remove((int) ascending.get(i));
    }
    return this;
  }

  /** Inserts the constraints that a longer network has after those of the network before. */
  Intent withConstraints(int at, Network longer, int box) {
    int first = before.network().constraints().size();
    for (int c = first; c < longer.constraints().size(); c++) {
      constraints.add(at + c - first, new Model(longer, c, c == first ? box : -1));
    }
    return this;
  }

  /** The new name of each variable that stays, by its old one. */
  Map<String, String> names() {
    return variables.stream()
        .filter(wanted -> wanted.was() >= 0)
        .collect(Collectors.toMap(wanted -> before.network().name(wanted.was()), Wanted::name));
  }

  boolean introduces(String name) {
    return variables.stream().anyMatch(wanted -> wanted.name().equals(name));
  }

  /** For each constraint before, the index of the one that takes its box, or -1. */
  int[] boxes() {
    return inverse(
        before.network().constraints().size(), constraints.size(), c -> constraints.get(c).box());
  }

  private static int[] inverse(int oldCount, int newCount, IntUnaryOperator was) {
    int[] now = IntStream.range(0, oldCount).map(unused -> -1).toArray();
    IntStream.range(0, newCount)
        .filter(i -> was.applyAsInt(i) >= 0)
        .forEach(i -> now[was.applyAsInt(i)] = i);
    return now;
  }

  /**
   * The first of some ways to make the edit that does make it. Saved positions follow along.
   *
   * @param line what to point at if none does
   * @throws EditRefused if none does
   */
  Outline reachedBy(int line, List<Splices> ways) {
    EditRefused refusal = null;
    for (Splices way : ways) {
      new PositionLines(before).follow(this, way);
      for (String text : spellings(way.text())) {
        try {
          Document read = CspReader.read(text);
          if (isMetBy(read.network())) {
            return new Outline(text, read);
          }
        } catch (InputException mistakes) {
          refusal = refusal == null ? refusal(before, text, mistakes) : refusal;
        }
      }
    }
    throw refusal != null
        ? refusal
        : new EditRefused(
            "That would change more of the network than you asked for. Make this edit in the text.",
            line);
  }

  /** A dash is a bullet only among others, so one that an edit leaves alone becomes a dot. */
  private static List<String> spellings(String text) {
    String dotted = text.replaceAll("(?m)^(\\h*+)[-−–](?=\\h)", "$1•");
    return dotted.equals(text) ? List.of(text) : List.of(text, dotted);
  }

  /** A mistake is in what was just typed, unless it is on a line that was there before. */
  static EditRefused refusal(Outline before, String text, InputException mistakes) {
    Problem first = mistakes.problems().get(0);
    String blamed = text.lines().skip(first.place().line() - 1L).findFirst().orElse("");
    int line = blamed.isBlank() ? 0 : before.text().lines().toList().indexOf(blamed) + 1;
    String lead = line == 0 ? "" : "That would break line " + line + ". ";
    return new EditRefused(lead + first.message(), line);
  }

  private boolean isMetBy(Network after) {
    if (after.variables().size() != variables.size()
        || after.constraints().size() != constraints.size()) {
      return false;
    }
    for (int x = 0; x < variables.size(); x++) {
      Domain domain = variables.get(x).domain();
      if (!variables.get(x).name().equals(after.name(x))
          || (domain != null && !Likeness.same(domain, after.domain(x)))) {
        return false;
      }
    }
    int[] now =
        inverse(before.network().variables().size(), variables.size(), x -> variables.get(x).was());
    Likeness likeness = new Likeness(after, now);
    for (int c = 0; c < constraints.size(); c++) {
      Model model = constraints.get(c);
      Constraint wanted = model.network().constraint(model.index());
      if (!likeness.same(model.network(), wanted, after.constraint(c))) {
        return false;
      }
    }
    return true;
  }
}
