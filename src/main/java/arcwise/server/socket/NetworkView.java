package arcwise.server.socket;

import arcwise.format.Document;
import arcwise.format.Document.Point;
import arcwise.format.Document.Presentation;
import arcwise.format.csp.Spelling;
import arcwise.network.AllDifferent;
import arcwise.network.Constraint;
import arcwise.network.Domain;
import arcwise.network.Network;
import arcwise.network.Rewrites;
import arcwise.step.Words;
import arcwise.teaching.Wording;
import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The network that a run's steps refer to, and how to draw it.
 *
 * @param rewritten whether its constraints differ from those written
 * @param canPair whether the network as written has an alldifferent to split
 * @param canNormalise whether, before any merging, two constraints have the same variables
 */
record NetworkView(
    String title,
    List<String> views,
    List<Integer> positionLines,
    boolean rewritten,
    boolean canPair,
    boolean canNormalise,
    List<VariableView> variables,
    List<ConstraintView> constraints) {

  /** Values are {@code labels}, or else {@code runs} of integers. */
  record VariableView(
      String name,
      String spelling,
      String kind,
      int size,
      List<String> labels,
      List<IntegerRun> runs,
      @Nullable Point at) {}

  /** The first is a string because JavaScript's numbers do not hold 64 bits. */
  record IntegerRun(String first, long count) {}

  record ConstraintView(
      String label, String text, int line, List<Integer> scope, @Nullable Point at) {}

  static NetworkView of(Document document, Network network, boolean pairs) {
    Presentation shown = document.presentation();
    Network written = document.network();
    boolean rewritten = !network.constraints().equals(written.constraints());
    Wording words = new Wording(network);
    return new NetworkView(
        shown.title(),
        shown.views().stream().sorted().toList(),
        shown.positionLines(),
        rewritten,
        Rewrites.hasAllDifferent(written),
        network.constraints().size() < unmerged(written, pairs) || sharesScopes(network),
        IntStream.range(0, network.variables().size())
            .mapToObj(x -> variable(network, x, shown.variables().get(x)))
            .toList(),
        new AbstractList<>() { // made as they are written, since there may be half a million
          @Override
          public ConstraintView get(int c) {
            return constraint(
                words.label(c),
                network.constraint(c),
                rewritten ? null : shown.constraints().get(c));
          }

          @Override
          public int size() {
            return network.constraints().size();
          }
        });
  }

  /** How many constraints there are before any are merged. */
  private static long unmerged(Network written, boolean pairs) {
    return written.constraints().stream()
        .mapToLong(
            c ->
                pairs && c.relation() instanceof AllDifferent
                    ? c.arity() * (c.arity() - 1L) / 2
                    : 1)
        .sum();
  }

  /** The constraints are grouped only if two scopes have the same hash, and so may be equal. */
  private static boolean sharesScopes(Network network) {
    long[] hashes =
        network.constraints().stream().mapToLong(NetworkView::scopeHash).sorted().toArray();
    return IntStream.range(1, hashes.length).anyMatch(i -> hashes[i] == hashes[i - 1])
        && !Rewrites.isNormalised(network);
  }

  /** The same for any order of the variables. */
  private static long scopeHash(Constraint constraint) {
    long hash = 0;
    for (int i = 0; i < constraint.arity(); i++) {
      long spread = (constraint.variable(i) + 1) * 0x9E3779B97F4A7C15L;
      hash += (spread ^ (spread >>> 29)) * 0xBF58476D1CE4E5B9L;
    }
    return hash;
  }

  private static VariableView variable(Network network, int x, @Nullable Point at) {
    Domain domain = network.domain(x);
    boolean integer = domain.kind() == Domain.Kind.INTEGER;
    List<String> labels =
        IntStream.range(0, integer ? 0 : domain.size()).mapToObj(domain::text).toList();
    List<IntegerRun> runs =
        domain.ranges().stream()
            .filter(range -> integer)
            .map(
                range -> new IntegerRun(Long.toString(range.low()), range.high() - range.low() + 1))
            .toList();
    String name = network.name(x);
    return new VariableView(
        name, Spelling.name(name), Words.of(domain.kind()), domain.size(), labels, runs, at);
  }

  private static ConstraintView constraint(
      String label, Constraint constraint, @Nullable Point at) {
    return new ConstraintView(
        label,
        Wording.typeset(constraint.text()),
        constraint.place().line(),
        IntStream.of(constraint.scope()).boxed().toList(),
        at);
  }
}
