package arcwise.format.csp;

import arcwise.network.Comparison;
import arcwise.network.Domain;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An expression as text, which gets parentheses only where it needs them. */
public final class Phrase {
  /** The operators that join any number of operands. */
  public enum Joint {
    IFF(Kind.IFF),
    IMPLIES(Kind.IMPLIES),
    OR(Kind.OR),
    XOR(Kind.XOR),
    AND(Kind.AND),
    DIVIDES(Kind.DIVIDES),
    PLUS(Kind.PLUS),
    MINUS(Kind.MINUS),
    TIMES(Kind.TIMES),
    DIV(Kind.DIV),
    MOD(Kind.MOD);

    private final Kind kind;

    Joint(Kind kind) {
      this.kind = kind;
    }
  }

  private final String text;
  private final Level level;
  private final Domain.Kind kind;
  private final int variable;
  private final @Nullable Long value;
  private final @Nullable Supplier<Phrase> opposite;

  private Phrase(
      String text,
      Level level,
      Domain.Kind kind,
      int variable,
      @Nullable Long value,
      @Nullable Supplier<Phrase> opposite) {
    this.text = text;
    this.level = level;
    this.kind = kind;
    this.variable = variable;
    this.value = value;
    this.opposite = opposite;
  }

  private static Phrase of(String text, Level level, Domain.Kind kind) {
    return new Phrase(text, level, kind, -1, null, null);
  }

  private static Phrase condition(String text, Level level, Supplier<Phrase> opposite) {
    return new Phrase(text, level, Domain.Kind.BOOLEAN, -1, null, opposite);
  }

  static Phrase variable(int x, String name, Domain.Kind kind) {
    return new Phrase(name, Level.ATOM, kind, x, null, null);
  }

  /** A text that no operator can split, such as a symbol or a call. */
  public static Phrase atom(String text, Domain.Kind kind) {
    return of(text, Level.ATOM, kind);
  }

  public static Phrase call(String function, String arguments, Domain.Kind kind) {
    return atom(function + "(" + arguments + ")", kind);
  }

  public static Phrase number(long value) {
    Level level = value < 0 ? Level.SIGN : Level.ATOM;
    return new Phrase(Long.toString(value), level, Domain.Kind.INTEGER, -1, value, null);
  }

  public static Phrase truth(boolean holds) {
    return condition(Boolean.toString(holds), Level.ATOM, () -> truth(!holds));
  }

  /** Joins operands. No conditions at all give true or false, and no numbers give 0. */
  public static Phrase join(Joint joint, List<Phrase> operands) {
    if (operands.isEmpty()) {
      return joint == Joint.PLUS ? number(0) : truth(joint == Joint.AND);
    }
    return chain(operands, Collections.nCopies(operands.size() - 1, joint));
  }

  /** Operands with operators of one level between them. */
  public static Phrase chain(List<Phrase> operands, List<Joint> joints) {
    if (joints.isEmpty()) {
      return operands.get(0);
    }
    Level level = joints.get(0).kind.level();
    boolean isNumber = level.tighterThan(Level.COMPARISON);
    StringBuilder text = new StringBuilder();
    int lineStart = 0;
    for (int i = 0; i < operands.size(); i++) {
      Phrase operand = operands.get(i);
      boolean leads = i == 0 && isNumber && operand.level == level;
      String own = leads ? operand.text : operand.under(level);
      if (i > 0) {
        text.append(' ').append(joints.get(i - 1).kind.clean());
        boolean full =
            text.length() - lineStart + own.length() > Script.WIDTH
                && !isNumber
                && level != Level.COMPARISON;
        text.append(full ? "\n  " : " ");
        lineStart = full ? text.length() : lineStart;
      }
      text.append(i > 0 && isNumber && own.startsWith("-") ? "(" + own + ")" : own);
    }
    return of(text.toString(), level, isNumber ? Domain.Kind.INTEGER : Domain.Kind.BOOLEAN);
  }

  /** A chain such as {@code a < b < c}, which as a statement makes a constraint of each link. */
  public static String links(Comparison comparison, List<Phrase> operands) {
    return String.join(
        " " + sign(comparison) + " ",
        operands.stream().map(operand -> operand.under(Level.COMPARISON)).toList());
  }

  private static String sign(Comparison comparison) {
    return Kind.valueOf(comparison.name()).clean();
  }

  public Phrase is(Comparison comparison, Phrase other) {
    return condition(
        under(Level.COMPARISON) + " " + sign(comparison) + " " + other.under(Level.COMPARISON),
        Level.COMPARISON,
        () -> is(comparison.opposite(), other));
  }

  /** The test that a number that is 0 or 1 is 1. */
  public Phrase isSet() {
    return bit(1);
  }

  private Phrase bit(int bit) {
    return condition(member() + " = " + bit, Level.COMPARISON, () -> bit(1 - bit));
  }

  public Phrase in(String set) {
    String subject = under(Level.COMPARISON);
    return condition(
        subject + " in " + set,
        Level.COMPARISON,
        () -> condition(subject + " not in " + set, Level.COMPARISON, () -> in(set)));
  }

  public Phrase not() {
    return opposite != null
        ? opposite.get()
        : condition("not " + under(Level.COMPARISON), Level.NOT, () -> this);
  }

  public Phrase negative() {
    return value != null && value != Long.MIN_VALUE
        ? number(-value)
        : of("-" + under(Level.SIGN), Level.SIGN, Domain.Kind.INTEGER);
  }

  public Phrase with(Joint joint, Phrase other) {
    return chain(List.of(this, other), List.of(joint));
  }

  /** Its text as an end of a range or a member of a set. */
  public String member() {
    return under(Level.COMPARISON);
  }

  private String under(Level operator) {
    return level.tighterThan(operator) ? text : "(" + text + ")";
  }

  public String text() {
    return text;
  }

  public Domain.Kind kind() {
    return kind;
  }

  /** The variable that it is, or -1. */
  public int variable() {
    return variable;
  }

  /** The integer that it is, or null. */
  public @Nullable Long value() {
    return value;
  }
}
