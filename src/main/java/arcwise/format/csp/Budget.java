package arcwise.format.csp;

import arcwise.network.Limits;
import org.jspecify.annotations.Nullable;

/** Counts what a source asks for, and stops the reading at the first limit that it passes. */
final class Budget {
  // A few lines within the network's limits could still expand past any heap, or loop for hours.
  static final int NAME_LENGTH = 1_000;
  private static final int TERMS_IN_ONE = 2_000_000;
  private static final int TERMS_IN_ALL = 10_000_000;
  private static final int LOOP_STEPS = 200_000_000;
  private static final int DOTTED = 100_000;
  private static final int MANY_CONSTRAINTS = 20_000;
  private static final int MANY_TERMS = 500_000;
  private static final int CHARACTERS_PER_TERM = 16;

  static final String TOO_LONG =
      "This is longer than the limit of %s characters for a name or value. Shorten it."
          .formatted(Limits.figure(NAME_LENGTH));

  private final Problems problems;
  private long variables;
  private long values;
  private long constraints;
  private long iterations;
  private long loopSteps;
  private long dotted;
  private long terms;
  private long termsBeforeStatement;
  private long noticedSize;
  private @Nullable Runnable whenLarge;

  Budget(Problems problems) {
    this.problems = problems;
  }

  void variables(Span span, long count, int domainSize) {
    require(span, count, Limits.VARIABLES - variables, Limits.VARIABLES, "variables");
    require(
        span,
        count * domainSize,
        Limits.ALL_VALUES - values,
        Limits.ALL_VALUES,
        "values in all domains");
    variables += count;
    values += count * domainSize;
  }

  void constraints(Span span, int count) {
    constraints += count;
    require(span, constraints, Limits.CONSTRAINTS, "constraints");
    noticeSize();
  }

  long constraintCount() {
    return constraints;
  }

  /** Runs an action when the network turns out to be large, and again as it grows by as much. */
  void whenLarge(Runnable action) {
    whenLarge = action;
  }

  private void noticeSize() {
    Runnable action = whenLarge;
    long size = Math.max(constraints / MANY_CONSTRAINTS, terms / MANY_TERMS);
    if (action != null && size > noticedSize) {
      noticedSize = size;
      action.run();
    }
  }

  /** A constraint that shares its formula, and so needs room only for its text and scope. */
  void repeated(Span span, int variables) {
    cells(span, variables + (span.end() - span.start()) / CHARACTERS_PER_TERM);
  }

  /** Variables that are named before they are declared. */
  void listed(Span span, int count) {
    require(span, count, Limits.VARIABLES, "variables");
  }

  /** Values and names that dots stand for, and that are no plain range. */
  void dotted(Span span, long count) {
    require(span, count, DOTTED - dotted, DOTTED, "values and names that dots stand for");
    dotted += count;
  }

  void iteration(Span span) {
    require(span, ++iterations, Limits.ITERATIONS, "forall iterations");
  }

  /** Work on the sets and conditions of a forall, in terms evaluated. */
  void loopSteps(Span span, long count) {
    loopSteps += count;
    require(span, loopSteps, LOOP_STEPS, "steps to work out forall sets and conditions");
  }

  /** Runs a count of what a forall will make, and then takes back what that count spent. */
  void rehearse(Runnable count) {
    long constraintsBefore = constraints;
    long iterationsBefore = iterations;
    long stepsBefore = loopSteps;
    long termsBefore = terms;
    try {
      count.run();
    } finally {
      constraints = constraintsBefore;
      iterations = iterationsBefore;
      loopSteps = stepsBefore;
      terms = termsBefore;
      noticedSize = Math.min(noticedSize, 1); // the real growth is yet to come
    }
  }

  /** Stops the parser early in a list or an expression that can only end past a limit. */
  void foresee(Span span, int parts, int operators) {
    require(span, parts, Limits.CONSTRAINTS, "constraints");
    foreseeTerms(span, 2L * operators);
  }

  void foreseeTerms(Span span, long count) {
    require(span, count, TERMS_IN_ONE, "terms in one statement");
  }

  void startStatement() {
    termsBeforeStatement = terms;
  }

  /** How many terms the statement has had so far. */
  long statementTerms() {
    return terms - termsBeforeStatement;
  }

  /** One name, value or operation. A long name counts as several, for the text that it makes. */
  void term(Span span, int characters) {
    terms(span, 1 + characters / CHARACTERS_PER_TERM);
  }

  void terms(Span span, long count) {
    terms += count;
    require(span, statementTerms(), TERMS_IN_ONE, "terms in one statement");
    requireRoomForTerms(span, 0);
  }

  private void requireRoomForTerms(Span span, long more) {
    require(span, terms + more, TERMS_IN_ALL, "terms and table cells, once written out");
    noticeSize();
  }

  /** Table cells and the like, which count towards the whole but not towards their statement. */
  void cells(Span span, long count) {
    requireRoomForTerms(span, count);
    terms += count;
    termsBeforeStatement += count;
  }

  private void require(Span span, long count, int limit, String what) {
    require(span, count, limit, limit, what);
  }

  private void require(Span span, long count, long room, int limit, String what) {
    if (count > room) {
      throw problems.fatal(
          span,
          "This passes the limit of %s %s. Make the network smaller."
              .formatted(Limits.figure(limit), what));
    }
  }
}
