package arcwise.format.csp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Takes constraints and declarations out of a text, leaving the rest of their statements. */
final class Removal {
  private final Outline outline;
  // By where each part starts: hashing a statement would walk all of it.
  private final Map<Integer, Set<Integer>> items = new HashMap<>();

  Removal(Outline outline) {
    this.outline = outline;
  }

  /** Marks one of the constraints or variables that a part makes, counted from 0. */
  Removal mark(Outline.Part part, int item) {
    items.computeIfAbsent(part.statement().start(), unseen -> new HashSet<>()).add(item);
    return this;
  }

  Removal markConstraint(int c) {
    Outline.Part part = outline.partOf(c);
    return mark(part, c - part.constraints().get(0));
  }

  /** The ways to do it, the one that disturbs least first. */
  List<Splices> ways() {
    return List.of(splices(false), splices(true));
  }

  private Splices splices(boolean afresh) {
    Splices splices = new Splices(outline);
    Set<Integer> gone = new HashSet<>();
    outline
        .parts()
        .filter(part -> items.containsKey(part.statement().start()))
        .forEach(
            part -> {
              Set<Integer> marked = items.getOrDefault(part.statement().start(), Set.of());
              Pieces pieces = new Pieces(outline, part);
              if (marked.size() == pieces.count()) {
                gone.add(part.statement().start());
              } else {
                pieces.remove(marked, afresh, splices);
              }
            });
    List<Outline.Sentence> emptied = new ArrayList<>();
    for (Outline.Sentence sentence : outline.sentences()) {
      List<Statement> parts = sentence.parts();
      long going = parts.stream().filter(part -> gone.contains(part.start())).count();
      if (going > 0 && going == parts.size()) {
        emptied.add(sentence);
      } else if (going > 0) {
        splices.removeItems(parts, i -> gone.contains(parts.get(i).start()));
      }
    }
    return splices.removeStatements(emptied);
  }
}
