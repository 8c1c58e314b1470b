package arcwise.format.dimacs;

import arcwise.format.draft.Draft;
import arcwise.format.draft.Source;
import arcwise.network.Limits;
import java.util.stream.IntStream;

/** A formula in conjunctive normal form: a Boolean per variable, and a constraint per clause. */
public final class Formula {
  private final Source source;
  private final Dimacs file;
  private final IntStream.Builder literals = IntStream.builder(); // each clause ends in 0
  private final IntStream.Builder offsets = IntStream.builder(); // per clause
  private int clauses;
  private int variables;
  private boolean open;
  private long spaciousLength;

  private Formula(Source source) {
    this.source = source;
    file = new Dimacs(source);
  }

  public static void translate(Source source, Draft draft) {
    Formula formula = new Formula(source);
    formula.read();
    formula.write(draft);
  }

  private void read() {
    file.nextLine();
    Dimacs.Header header = file.header("variables", "clauses");
    if (header != null) {
      source.requireWithin(header.offset(), header.items(), Limits.CONSTRAINTS, "constraints");
      variables = header.size();
    }
    do {
      while (file.hasWord() && file.peek() != '%') {
        if (file.peek() == 'c' && !open) { // a comment after a clause
          file.word();
          file.keepAsComment("Clause " + clauses + ":");
          continue;
        }
        long literal = file.number("a literal, such as 3 or -3, or the 0 that ends a clause");
        boolean allRead = header != null && clauses == header.items();
        if (literal == 0 && !open && allRead) {
          source.warn(file.offset(), "This 0 comes after the last clause, and is not used.");
        } else {
          add(literal, header != null && variables == header.size());
        }
      }
    } while (file.peek() != '%' && file.nextLine());
    if (open) {
      add(0, false);
    }
    requireEnd();
    if (header != null && header.items() != clauses) {
      source.warn(
          header.offset(),
          "The p line promises %s, but the file has %s."
              .formatted(
                  Limits.counted(header.items(), "clause", "clauses"), Limits.figure(clauses)));
    }
  }

  private void add(long literal, boolean asPromised) {
    if (!open) {
      source.requireWithin(file.offset(), ++clauses, Limits.CONSTRAINTS, "constraints");
      offsets.add(file.offset());
    }
    long variable = literal == Long.MIN_VALUE ? Long.MAX_VALUE : Math.abs(literal);
    if (variable > variables) {
      source.requireWithin(file.offset(), variable, Limits.VARIABLES, "variables");
      if (asPromised) {
        source.warn(
            file.offset(),
            "Variable %d is beyond the %d of the p line, so more are made."
                .formatted(variable, variables));
      }
      variables = (int) variable;
    }
    open = literal != 0;
    literals.add((int) literal);
    spaciousLength += open ? Long.toString(variable).length() + (literal < 0 ? 11 : 7) : 0;
  }

  /** After a % there is at most a 0. */
  private void requireEnd() {
    if (file.peek() != '%') {
      return;
    }
    file.word();
    while (file.hasWord() || file.nextLine()) {
      if (!file.word().equals("0")) {
        source.warn(file.offset(), "The formula ends at the %, so the rest is not used.");
        return;
      }
    }
  }

  private void write(Draft draft) {
    draft
        .at(0)
        .title(
            "A formula of %s and %s"
                .formatted(
                    Limits.counted(variables, "variable", "variables"),
                    Limits.counted(clauses, "clause", "clauses")));
    file.describe(draft);
    draft.at(0).gap();
    if (variables > 0) {
      draft.at(0).add("x[1.." + variables + "] in bool");
      draft.at(0).gap();
    }
    // Signs in place of words let a larger formula stay within the limit of a text.
    boolean terse = draft.at(0).length() + spaciousLength > Limits.SOURCE_BYTES;
    int[] all = literals.build().toArray();
    int next = 0;
    for (int offset : offsets.build().toArray()) {
      StringBuilder clause = new StringBuilder();
      for (; all[next] != 0; next++) {
        clause.append(clause.isEmpty() ? "" : terse ? "||" : " or ");
        clause.append(all[next] > 0 ? "" : terse ? "!" : "not ");
        clause.append("x[").append(Math.abs(all[next])).append(']');
        draft.foresee(offset, clause.length());
      }
      next++;
      draft.at(offset).add(clause.isEmpty() ? "false" : clause.toString());
    }
  }
}
