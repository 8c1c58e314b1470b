package arcwise.format.csp;

import arcwise.network.InputException;
import arcwise.network.Network;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A variable that is declared by its own name: the {@code item}th in a list such as A, B in 1..4.
 */
record Declaration(Outline outline, Outline.Part part, int item) {
  /**
   * Where a variable is declared.
   *
   * @throws EditRefused if that is together with the rest of an array
   */
  static Declaration of(Outline outline, int x) {
    return find(outline, x).orElseThrow(() -> inArray(outline, outline.network().name(x)));
  }

  static Optional<Declaration> find(Outline outline, int x) {
    String name = outline.network().name(x);
    return outline
        .parts()
        .filter(part -> part.constraints().isEmpty())
        .flatMap(
            part ->
                IntStream.range(0, targets(part.statement()).size())
                    .mapToObj(item -> new Declaration(outline, part, item)))
        .filter(declaration -> declaration.name().equals(name))
        .findFirst();
  }

  private static List<Syntax.Name> targets(Statement statement) {
    return statement.unlabelled() instanceof Statement.Within within ? within.targets() : List.of();
  }

  private static EditRefused inArray(Outline outline, String name) {
    String stem = name.split("\\[", -1)[0];
    int line =
        outline
            .parts()
            .map(Outline.Part::statement)
            .filter(statement -> declared(statement).contains(stem))
            .findFirst()
            .map(outline::lineOf)
            .orElse(1);
    String how = stem.equals(name) ? "in a longer statement" : "with the rest of the array " + stem;
    return new EditRefused(
        "%s is declared %s, so it cannot be changed alone. Change line %d instead."
            .formatted(name, how, line),
        line);
  }

  /** The names, without indices, that a statement gives a set of values. */
  static List<String> declared(Statement statement) {
    if (statement.unlabelled() instanceof Statement.Forall forall) {
      return forall.body().stream().flatMap(inner -> declared(inner).stream()).toList();
    }
    return statement.unlabelled() instanceof Statement.Given given
        ? List.of(given.target().name())
        : targets(statement).stream().map(Syntax.Name::name).toList();
  }

  Statement.Within within() {
    return (Statement.Within) part.statement().unlabelled();
  }

  private String name() {
    Syntax.Name target = within().targets().get(item);
    Lexer lexer = outline.lexer();
    return target.isBare() ? target.name() : Mention.at(lexer, lexer.at(target.start())).name();
  }

  /** The domain as it was written, if that can stand after {@code in}; or else its values. */
  String set() {
    Network network = outline.network();
    String written = outline.written(within().set());
    int x = network.indexOf(name());
    if (x < 0) {
      return written;
    }
    if (written.contains("\\")) {
      return values(network, x); // LaTeX is no help in a form
    }
    int start = outline.lexer().lineStart(part.sentence().start());
    try {
      String probe = outline.text().substring(0, start) + "`\\\\` in " + written;
      Network read = CspReader.read(probe).network();
      int last = read.variables().size() - 1;
      return last >= 0 && Likeness.same(read.domain(last), network.domain(x))
          ? written
          : values(network, x);
    } catch (InputException unreadable) {
      return values(network, x);
    }
  }

  static String values(Network network, int x) {
    return new Writing(network).set(network.domain(x)).replace("\n  ", " ");
  }
}
