package arcwise.format.xcsp3;

import arcwise.format.csp.Phrase;
import arcwise.format.csp.Writing;
import arcwise.format.draft.Draft;
import arcwise.format.draft.Source;
import arcwise.network.Comparison;
import arcwise.network.Domain;
import java.util.List;
import java.util.stream.IntStream;

/** What the readers of an instance's constraints share, once its variables are known. */
record Instance(
    Source source, Draft draft, Declared declared, Writing writing, List<Phrase> variables) {
  static Instance of(Source source, Draft draft, Declared declared) {
    Writing writing = new Writing(declared.network());
    int count = declared.network().variables().size();
    return new Instance(
        source,
        draft,
        declared,
        writing,
        IntStream.range(0, count).mapToObj(writing::variable).toList());
  }

  /** XCSP3 takes any number for a condition, and ours does not. */
  Phrase condition(Phrase phrase) {
    Long value = phrase.value();
    if (phrase.kind() == Domain.Kind.BOOLEAN) {
      return phrase;
    } else if (value != null) {
      return Phrase.truth(value != 0);
    }
    return isWithin(phrase, 0, 1)
        ? phrase.isSet()
        : phrase.is(Comparison.UNEQUAL, Phrase.number(0));
  }

  /** Whether it is a variable with no value outside a range. */
  boolean isWithin(Phrase phrase, long low, long high) {
    if (phrase.variable() < 0 || phrase.kind() != Domain.Kind.INTEGER) {
      return false;
    }
    Domain domain = declared.domain(phrase.variable());
    return domain.ceiling(low) == 0 && domain.floor(high) == domain.size() - 1;
  }

  /** A function of a list, with slices where they are shorter. */
  Phrase call(String function, List<Phrase> arguments, Domain.Kind kind) {
    return Phrase.call(function, writing.list(arguments), kind);
  }

  static String set(List<Phrase> members) {
    return members.stream().allMatch(member -> member.value() != null)
        ? Writing.set(
            Domain.merged(
                members.stream()
                    .map(member -> Long.parseLong(member.text()))
                    .map(value -> new Domain.Range(value, value))
                    .toList()))
        : Writing.braced(members.stream().map(Phrase::member).toList());
  }

  /** The test that something is one of some values. */
  static Phrase among(Phrase subject, List<Phrase> values) {
    return values.size() == 1
        ? subject.is(Comparison.EQUAL, values.get(0))
        : subject.in(set(values));
  }
}
