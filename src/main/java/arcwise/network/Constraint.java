package arcwise.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A relation on a scope of distinct variables, and how it was written. */
public final class Constraint {
  private final @Nullable String label;
  private final String text;
  private final Place place;
  private final int[] scope;
  private final Relation relation;

  /**
   * Makes a constraint.
   *
   * @param text the clean spelling with indices filled in, such as {@code q[1] != q[2]}
   * @param scope the variables, in order of first appearance
   */
  public Constraint(
      @Nullable String label, String text, Place place, int[] scope, Relation relation) {
    this.label = label;
    this.text = text;
    this.place = place;
    this.scope = scope.clone();
    this.relation = relation;
  }

  /** Its label if it has one, or else its text. */
  public String name() {
    return label == null ? text : label;
  }

  public @Nullable String label() {
    return label;
  }

  /** The same constraint, as written somewhere else. */
  public Constraint at(Place other) {
    return new Constraint(label, text, other, scope, relation);
  }

  /** Another relation under the same name, on the same scope. */
  public Constraint with(Relation other) {
    return new Constraint(label, text, place, scope, other);
  }

  /** The constraints that were merged to make it, or else itself. */
  public List<Constraint> parts() {
    return relation instanceof Conjunction merged
        ? merged.parts().stream().flatMap(part -> part.parts().stream()).toList()
        : List.of(this);
  }

  public String text() {
    return text;
  }

  public Place place() {
    return place;
  }

  public Relation relation() {
    return relation;
  }

  public int arity() {
    return scope.length;
  }

  public int[] scope() {
    return scope.clone();
  }

  /** The variable at one place in the scope. */
  public int variable(int position) {
    return scope[position];
  }

  /** The place of variable {@code x} in the scope, or -1. */
  public int positionOf(int x) {
    for (int position = 0; position < scope.length; position++) {
      if (scope[position] == x) {
        return position;
      }
    }
    return -1;
  }

  /**
   * Tests one tuple of codes.
   *
   * @throws InputException on overflow
   */
  public boolean allows(long[] tuple) {
    try {
      return relation.allows(tuple);
    } catch (ArithmeticException overflow) {
      throw overflow();
    }
  }

  /** The error for arithmetic in this constraint that does not fit in 64 bits. */
  public InputException overflow() {
    return new InputException(
        place,
        "There is an overflow in "
            + text
            + ": a result does not fit in 64 bits. Use smaller numbers.");
  }
}
