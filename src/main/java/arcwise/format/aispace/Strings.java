package arcwise.format.aispace;

import static arcwise.format.csp.Phrase.Joint.AND;
import static arcwise.format.csp.Phrase.Joint.OR;

import arcwise.format.csp.Phrase;
import arcwise.format.csp.Writing;
import arcwise.format.draft.Draft;
import arcwise.format.draft.Source;
import arcwise.network.Comparison;
import arcwise.network.Domain;
import arcwise.network.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/**
 * The applet's Equals ignores case, and its LessThan puts capitals first. Ours do neither, so where
 * that matters the pairs are spelt out.
 */
final class Strings {
  private record Question(Domain first, Comparison comparison, Domain second) {}

  private final Source source;
  private final Draft draft;
  private final Variables variables;
  private final Writing writing;
  private final Map<Question, Boolean> agreed = new HashMap<>();

  Strings(Source source, Draft draft, Variables variables, Writing writing) {
    this.source = source;
    this.draft = draft;
    this.variables = variables;
    this.writing = writing;
  }

  /** Whether the applet compares the values of two domains as we do. */
  static boolean agree(Domain first, Comparison comparison, Domain second) {
    TreeSet<String> all = new TreeSet<>(first.symbols());
    all.addAll(second.symbols());
    if (comparison == Comparison.EQUAL || comparison == Comparison.UNEQUAL) {
      TreeSet<String> caseless = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
      return all.stream().allMatch(caseless::add);
    }
    String before = null;
    for (String word : all) {
      if (before != null && Word.alphabetically(before, word) > 0) {
        return false;
      }
      before = word;
    }
    return true;
  }

  Phrase compare(int x, Comparison comparison, int y, int offset) {
    Domain first = variables.domain(x);
    Domain second = variables.domain(y);
    boolean agrees =
        agreed.computeIfAbsent(
            new Question(first, comparison, second),
            question -> {
              source.spend(offset, 4L * (first.size() + second.size()));
              return agree(first, comparison, second);
            });
    if (agrees) {
      return writing.variable(x).is(comparison, writing.variable(y));
    }
    source.spend(offset, (long) first.size() * second.size());
    List<Phrase> cases = new ArrayList<>();
    long length = 0;
    for (String a : first.symbols()) {
      List<String> partners =
          second.symbols().stream()
              .filter(
                  b ->
                      comparison == Comparison.EQUAL
                          ? a.equalsIgnoreCase(b)
                          : comparison.holds(a.compareTo(b)))
              .toList();
      if (!partners.isEmpty()) {
        Phrase pairs = among(x, List.of(a)).with(AND, among(y, partners));
        length += pairs.text().length();
        draft.foresee(offset, length);
        cases.add(pairs);
      }
    }
    return Phrase.join(OR, cases);
  }

  /** The test that a variable's word has no such letter, unless all its words have. */
  Optional<Phrase> tooShort(int x, long letter, int offset) {
    source.spend(offset, variables.domain(x).size());
    List<String> words =
        variables.domain(x).symbols().stream()
            .filter(word -> word.codePointCount(0, word.length()) < letter)
            .toList();
    return words.isEmpty() ? Optional.empty() : Optional.of(among(x, words));
  }

  private Phrase among(int x, List<String> words) {
    List<String> symbols = words.stream().map(writing::symbol).toList();
    return symbols.size() == 1
        ? writing.variable(x).is(Comparison.EQUAL, Phrase.atom(symbols.get(0), Domain.Kind.SYMBOL))
        : writing.variable(x).in(Writing.braced(symbols));
  }
}
