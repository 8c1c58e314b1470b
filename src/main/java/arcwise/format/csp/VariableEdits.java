package arcwise.format.csp;

import arcwise.network.Network;
import arcwise.network.Variable;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Adds, renames and deletes the variables of a text, and changes their domains. Each edit gives the
 * new text, read back and checked, or throws {@link EditRefused}.
 */
public final class VariableEdits {
  private final Outline outline;
  private final Network network;

  public VariableEdits(Outline outline) {
    this.outline = outline;
    network = outline.network();
  }

  /** The domain of a variable that can be changed alone, as it was written. */
  public String domain(int x) {
    return Declaration.of(outline, x).set();
  }

  /** A likely domain for one more variable: that of the last. */
  public String nextDomain() {
    int last = network.variables().size() - 1;
    return last < 0
        ? "1..4"
        : Declaration.find(outline, last)
            .map(Declaration::set)
            .orElseGet(() -> Declaration.values(network, last));
  }

  /** A free name that goes on from the last: D after C, x4 after x3. */
  public String nextName() {
    Set<String> taken =
        outline.sentences().stream()
            .flatMap(sentence -> outline.tokens(sentence).stream().map(Token::text))
            .collect(Collectors.toSet());
    String last = network.variables().isEmpty() ? "" : network.name(network.variables().size() - 1);
    String stem = last.replaceFirst("(?<=\\p{L})[0-9]{1,6}$", "");
    char first = last.matches("[a-z]") ? 'a' : 'A';
    int offset = last.matches("[A-Za-z]") ? last.charAt(0) - first : 0;
    Stream<String> letters =
        IntStream.range(0, stem.equals(last) ? 26 : 0)
            .mapToObj(i -> Character.toString(first + (offset + i) % 26));
    String prefix = stem.equals(last) ? "x" : stem;
    return Stream.concat(letters, Stream.iterate(1, n -> n + 1).map(n -> prefix + n))
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }

  /** Declares a variable after all the others. */
  public Outline add(String name, String domain) {
    return make(edits -> edits.added(name, domain));
  }

  public Outline rename(int x, String name) {
    return make(edits -> edits.renamed(x, name));
  }

  /** The variable keeps its place in the order, so a list that it is in may be split. */
  public Outline changeDomain(int x, String domain) {
    return make(edits -> edits.withDomain(x, domain));
  }

  /** Deletes a variable and the constraints on it. */
  public Outline delete(int x) {
    return make(edits -> edits.without(x));
  }

  private Outline make(Function<VariableEdits, Outline> edit) {
    return PlainDeclarations.ifNeeded(outline, text -> edit.apply(new VariableEdits(text)));
  }

  private Outline added(String typedName, String typedDomain) {
    String name = freeName(typedName);
    String line = Spelling.name(name) + " in " + set(typedDomain);
    Set<String> seen = new HashSet<>();
    int end = -1;
    for (Outline.Part part : outline.parts().toList()) {
      boolean fresh = seen.addAll(Declaration.declared(part.statement()));
      boolean declares = !Declaration.declared(part.statement()).isEmpty();
      end = fresh || (declares && part.constraints().isEmpty()) ? part.sentence().end() : end;
    }
    List<Splices> ways = new ArrayList<>();
    if (end >= 0) {
      ways.add(new Splices(outline).addAfterLine(end, line));
      ways.add(quoting(name).addAfterLine(end, line));
    }
    ways.add(ConstraintEdits.appending(outline, line, false));
    return new Intent(outline).withVariable(name).reachedBy(0, ways);
  }

  private Outline renamed(int x, String typedName) {
    if (typedName.equals(network.name(x)) || name(typedName).equals(network.name(x))) {
      return outline;
    }
    Declaration declaration = Declaration.of(outline, x);
    String name = freeName(typedName);
    List<Mention> everywhere = Mention.all(outline, network.name(x), true);
    List<Mention> outsideValues =
        Mention.all(outline, network.name(x), false).stream()
            .filter(mention -> mention.start() >= declaration.part().statement().start())
            .toList();
    List<Splices> ways = new ArrayList<>();
    // The old name may be a value too, and the new one may be about to hide a value.
    for (List<Mention> mentions : List.of(everywhere, outsideValues)) {
      for (Splices way : List.of(new Splices(outline), quoting(name))) {
        mentions.forEach(mention -> way.replace(mention, times(mention) + Spelling.name(name)));
        ways.add(way);
      }
    }
    int line = outline.lineOf(declaration.within());
    return new Intent(outline).withName(x, name).reachedBy(line, ways);
  }

  private Outline withDomain(int x, String typedDomain) {
    Declaration declaration = Declaration.of(outline, x);
    String set = set(typedDomain);
    if (set.equals(declaration.set())) {
      return outline;
    }
    Statement.Within within = declaration.within();
    List<Splices> ways = new ArrayList<>();
    if (within.targets().size() == 1 && outline.written(within.set()).equals(declaration.set())) {
      ways.add(new Splices(outline).replace(within.set(), set));
    }
    Map<Integer, String> change =
        Map.of(declaration.item(), new Writing(network).name(x) + " in " + set);
    ways.add(new Pieces(outline, declaration.part()).rewrite(change, new Splices(outline)));
    return new Intent(outline).withNewDomain(x).reachedBy(outline.lineOf(within), ways);
  }

  private Outline without(int x) {
    Declaration declaration = Declaration.of(outline, x);
    List<Integer> constraints =
        IntStream.range(0, network.constraints().size())
            .filter(c -> network.constraint(c).positionOf(x) >= 0)
            .boxed()
            .toList();
    Removal removal = new Removal(outline).mark(declaration.part(), declaration.item());
    constraints.forEach(removal::markConstraint);
    return new Intent(outline)
        .withoutVariable(x)
        .withoutConstraints(constraints)
        .reachedBy(outline.lineOf(declaration.within()), removal.ways());
  }

  /** {@code 2x} is a product, but not with every name in the place of x. */
  private String times(Mention mention) {
    return mention.start() > 0 && Character.isDigit(outline.text().charAt(mention.start() - 1))
        ? " * "
        : "";
  }

  /** Puts a word in quotes, so that it stays a value once it is a variable's name too. */
  private Splices quoting(String word) {
    Splices splices = new Splices(outline);
    Mention.all(outline, word, true)
        .forEach(mention -> splices.replace(mention, Spelling.symbol(word, true)));
    return splices;
  }

  private String freeName(String typed) {
    String name = name(typed);
    if (network.variables().stream().map(Variable::name).anyMatch(name::equals)) {
      throw new EditRefused(
          "There is a variable called " + name + " already. Choose another name.");
    }
    return name;
  }

  /** What the language would make of it, if it is one name; or else all of it, to be quoted. */
  private static String name(String typed) {
    String name = oneLine(typed, "Give the variable a name.");
    Lexer lexer = new Lexer(name);
    Token first = lexer.at(0);
    boolean whole = first.kind().isName() && Mention.at(lexer, first).end() == name.length();
    return whole && first.start() == 0
        ? Mention.at(lexer, first).name()
        : Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** A bare list of values gets its braces. */
  private static String set(String typed) {
    String set = oneLine(typed, "Give it some values, such as 1..4 or {red, green}.");
    boolean range = !set.contains(",") && (set.contains("..") || set.contains("…"));
    return range || set.matches("(?i)bool|[{\\[\\\\].*") ? set : "{" + set + "}";
  }

  static String oneLine(String typed, String ifBlank) {
    String line = typed.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ").strip();
    if (line.isEmpty() && !ifBlank.isEmpty()) {
      throw new EditRefused(ifBlank);
    }
    return line;
  }
}
