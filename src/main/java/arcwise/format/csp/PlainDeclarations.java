package arcwise.format.csp;

import arcwise.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The last resort for a slide's ways to declare, such as {@code x1, ..., x4} with the domains in
 * another list, where one variable has no text of its own: they become {@code A, B in 1..4}.
 */
final class PlainDeclarations {
  private PlainDeclarations() {}

  /** Makes an edit on the text as it is or, failing that, with its declarations restated. */
  static Outline ifNeeded(Outline outline, Function<Outline, Outline> edit) {
    try {
      return edit.apply(outline);
    } catch (EditRefused asWritten) {
      List<Outline.Sentence> declaring =
          outline.sentences().stream().filter(sentence -> declares(outline, sentence)).toList();
      if (declaring.isEmpty() || outline.parts().anyMatch(PlainDeclarations::makesArray)) {
        throw asWritten;
      }
      try {
        return edit.apply(restated(outline, declaring));
      } catch (EditRefused stillRefused) {
        throw asWritten;
      }
    }
  }

  /** A mere list of variables has no parts. */
  private static boolean declares(Outline outline, Outline.Sentence sentence) {
    return sentence.parts().stream()
        .allMatch(
            part ->
                part instanceof Statement.Within && outline.partAt(part).constraints().isEmpty());
  }

  private static boolean makesArray(Outline.Part part) {
    Statement body = part.statement().unlabelled();
    return body instanceof Statement.Within within
        ? within.targets().stream().anyMatch(Syntax.Name::isSlice)
        : !Declaration.declared(body).isEmpty();
  }

  private static Outline restated(Outline outline, List<Outline.Sentence> declaring) {
    Network network = outline.network();
    Writing writing = new Writing(network);
    List<String> lines = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int x = 0; x < network.variables().size(); x++) {
      names.add(writing.name(x));
      if (x + 1 == network.variables().size()
          || !Likeness.same(network.domain(x), network.domain(x + 1))) {
        lines.add(Writing.wrapped(names) + " in " + writing.set(network.domain(x)));
        names.clear();
      }
    }
    Splices splices =
        new Splices(outline)
            .replace(declaring.get(0), String.join("\n", lines))
            .removeStatements(declaring.subList(1, declaring.size()));
    return new Intent(outline).reachedBy(0, List.of(splices));
  }
}
