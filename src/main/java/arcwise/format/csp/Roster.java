package arcwise.format.csp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The variables that are listed before their domains are given, as on a slide. Their declarations
 * are held back, so that they keep the order of the list.
 */
final class Roster {
  enum Section {
    NONE,
    VARIABLES,
    DOMAINS,
    CONSTRAINTS
  }

  private final Map<String, Listed> waiting = new LinkedHashMap<>();
  private final Map<Integer, Statement> held = new TreeMap<>(); // by place in the list
  private final Set<String> stems = new HashSet<>();
  private Section section = Section.NONE;
  private int count;

  private record Listed(int place, Syntax.Name name) {}

  void enter(Section next) {
    section = next;
  }

  Section section() {
    return section;
  }

  /** Whether a variable or an array of this name has been listed. */
  boolean has(String name) {
    return stems.contains(name);
  }

  boolean isWaiting() {
    return !waiting.isEmpty();
  }

  /** Those that have no domain yet. */
  List<Syntax.Name> waiting() {
    return waiting.values().stream().map(Listed::name).toList();
  }

  Syntax.Name firstWaiting() {
    return waiting.values().iterator().next().name();
  }

  /** How many have been listed in all. */
  int size() {
    return count;
  }

  void list(Syntax.Name name) {
    if (waiting.putIfAbsent(key(name), new Listed(count++, name)) != null) {
      throw new Mistake(name, name.name() + " is listed twice. Remove one, or rename it.");
    }
    stems.add(name.name());
  }

  /** A slice goes by its array's name, so that a domain for the array finds it. */
  private static String key(Syntax.Name name) {
    StringBuilder key = new StringBuilder(name.name());
    for (Syntax.Extent index : name.isSlice() ? List.<Syntax.Extent>of() : name.indices()) {
      key.append('[').append(index.low() instanceof Syntax.Numeral n ? n.value() : name.start());
    }
    return key.toString();
  }

  /** The statements to carry out now that these have been read. */
  List<Statement> admit(List<Statement> parts) {
    if (waiting.isEmpty() && held.isEmpty()) {
      return parts;
    }
    List<Statement> ready = new ArrayList<>();
    for (Statement part : parts) {
      Statement rest = part.unlabelled() instanceof Statement.Within within ? hold(within) : part;
      if (rest != null || waiting.isEmpty()) {
        ready.addAll(release());
      }
      if (rest != null) {
        ready.add(rest.equals(part.unlabelled()) ? part : rest);
      }
    }
    return ready;
  }

  /** Keeps the declarations of listed variables, and returns what is left of the statement. */
  private @Nullable Statement hold(Statement.Within within) {
    List<Syntax.Name> others = new ArrayList<>();
    List<Listed> found = new ArrayList<>();
    for (Syntax.Name target : within.targets()) {
      Listed listed = waiting.remove(key(target));
      if (listed == null) {
        others.add(target);
      } else {
        found.add(target.isBare() ? listed : new Listed(listed.place(), target));
      }
    }
    // Neighbours in the list stay one statement, so that they share one domain.
    for (int from = 0, to = 1; from < found.size(); from = to++) {
      while (to < found.size() && found.get(to).place() == found.get(to - 1).place() + 1) {
        to++;
      }
      List<Syntax.Name> run = found.subList(from, to).stream().map(Listed::name).toList();
      held.put(found.get(from).place(), with(run, within));
    }
    return others.isEmpty() ? null : with(others, within);
  }

  private static Statement with(List<Syntax.Name> targets, Statement.Within within) {
    return new Statement.Within(targets, within.set(), within.start(), within.end());
  }

  /** The declarations held so far, in the order of the list. */
  List<Statement> release() {
    List<Statement> declarations = List.copyOf(held.values());
    held.clear();
    return declarations;
  }
}
