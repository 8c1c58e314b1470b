package arcwise.practise;

/** The kinds of mistake, each with its name and the rule that avoids it. */
public enum Slip {
  REMOVED_SUPPORTED("Removed a supported value", "One support is enough for a value to stay."),
  MISSED_VALUE("Missed a value", "Try every value, against only the values that are left now."),
  WRONG_DIRECTION(
      "Wrong direction",
      "⟨x, c⟩ removes values of x alone, and returns when another variable of c shrinks."),
  FORGOT_ARC("Forgot an arc", "When x shrinks, go through every other constraint on x."),
  NEEDLESS_ARC("Needless arc", "An arc returns only if it may have lost a support."),
  WRONG_OUTCOME(
      "Wrong outcome",
      "An empty domain is a wipe-out, one value each is solved, and anything else is open."),
  MISCOUNTED("Miscounted", "A counter counts the supports among the values that are left."),
  FORGOT_COUNTER("Forgot a counter", "Every live value that counted the removed one loses 1."),
  NEEDLESS_COUNTER("Lowered the wrong counter", "Only what counted the removed value loses 1."),
  NOT_A_SUPPORT("Not a support", "A support must satisfy the constraint."),
  GONE_SUPPORT("That support has gone", "A support is made of values that are still there."),
  NOT_FIRST("Not the first support", "The search goes in order, and stops at the first support."),
  MISSED_SUPPORT("Missed a support", "Search to the end of the domain before giving up."),
  STRUCK_SUPPORTED("Struck a pair that extends", "One third value that fits both is enough."),
  MISSED_PAIR("Missed a pair", "The same third value must fit both ends of the pair."),
  WRONG_SIZE(
      "Wrong number of variables",
      "Against i-consistency, assign i − 1 variables and name one more."),
  INCONSISTENT("Not a consistent assignment", "A witness breaks no constraint by itself."),
  EXTENDS("The assignment extends", "Every value of the last variable must break a constraint."),
  /** An answer that is not finished, which counts against nobody. */
  BLANK("Not finished", "");

  private final String title;
  private final String rule;

  Slip(String title, String rule) {
    this.title = title;
    this.rule = rule;
  }

  public String title() {
    return title;
  }

  public String rule() {
    return rule;
  }
}
