package arcwise.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import org.junit.jupiter.api.Test;

class InspectorIT extends WorkbenchCase {
  private void inspect(String example, String tab) {
    open("/examples/" + example);
    press("Inspect");
    named(AriaRole.TAB, tab).click();
  }

  private Locator named(AriaRole role, String name) {
    return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  private Locator value(String name) {
    return named(AriaRole.CHECKBOX, name);
  }

  private Locator verdict(String title) {
    return page.locator("#inspector .verdict:has(.title:text-is('" + title + "'))");
  }

  private void assertVerdict(String title, String answer, String reason) {
    assertThat(verdict(title)).hasAttribute("data-answer", answer);
    assertThat(verdict(title)).containsText(reason);
  }

  @Test
  void fourQueensHaveWitnessesAtLevelsThreeAndFour() {
    inspect("four-queens", "Network");
    assertVerdict("Arc consistent", "yes", "Yes");
    named(AriaRole.SPINBUTTON, "Level").fill("3");
    assertVerdict(
        "-consistent", "no", "q1 = 1, q2 = 3 is a partial solution that leaves nothing for q3.");
    named(AriaRole.SPINBUTTON, "Level").fill("4");
    assertVerdict(
        "-consistent",
        "no",
        "q1 = 1, q2 = 4, q3 = 2 is a partial solution that leaves nothing for q4.");
    assertVerdict("Strongly 4-consistent", "no", "It is not 3-consistent");
    verdict("-consistent").getByText("Show").click();
    assertThat(verdict("-consistent")).containsClass("lit");
    // Three values, and the variable that they leave nothing for.
    page.waitForFunction(POINTED + ".length === 4");
  }

  @Test
  void theAnswersFollowTheStep() {
    inspect("tight-chain", "Network");
    assertVerdict("Arc consistent", "no", "x1 = 3 has no support in x1 < x2.");
    press("To the end");
    assertVerdict("Arc consistent", "yes", "Yes");
    assertVerdict("Globally consistent", "yes", "Yes");
    press("To the start");
    assertVerdict("Arc consistent", "no", "x1 = 3");
  }

  @Test
  void asksAboutOneArcAndOnePath() {
    inspect("hidden-equality", "One part");
    assertVerdict("⟨x, x = y⟩ is consistent", "yes", "Every value of x has a support");
    press("Add", "Add", "Add");
    assertVerdict("R(x, z) is consistent along this path", "no", "x = red, z = blue");
    assertVerdict("R(x, y) is 3-consistent relative to z", "yes", "extends to z");
  }

  @Test
  void triesAnAssignmentByMouseAndByKeyboard() {
    inspect("four-queens", "Assign");
    value("q1 = 1").check();
    value("q2 = 3").check();
    assertVerdict("A partial solution", "yes", "leaves nothing for q3");
    assertVerdict("Part of a solution", "no", "No solution");
    assertThat(page.locator("#inspector .fits")).hasAttribute("aria-label", "q4 = 2");
    page.keyboard().press("ArrowLeft");
    page.keyboard().press("Space");
    assertThat(value("q2 = 3")).not().isChecked();
    assertVerdict("A partial solution", "no", "It breaks “q1 ≠ q2 and");
  }

  @Test
  void aStrikeLosesASolution() {
    String title = "A solution-preserving tightening";
    inspect("four-queens", "Strike");
    value("q1 = 1").check();
    assertVerdict(title, "yes", "No solution uses");
    value("q1 = 2").check();
    assertVerdict(title, "no", "the solution q1 = 2, q2 = 4, q3 = 1, q4 = 3 is lost");
  }

  @Test
  void theLadderShowsHowNearEachAlgorithmGets() {
    inspect("four-queens", "Ladder");
    assertThat(page.locator("#inspector .total")).hasText(new String[] {"16", "16", "8", "8", "8"});
    assertThat(named(AriaRole.TABLE, "Ladder").locator("tbody tr:first-child td"))
        .hasText(new String[] {"1 2 3 4", "1 2 3 4", "2 3", "2 3", "2 3"});
  }

  @Test
  void longWorkIsEstimatedAndCanBeCancelled() {
    inspect("four-queens", "Network");
    type("x, y, z in 1..100000\nx != y\ny != z");
    assertVerdict("Path consistent", "undecided", "Level 3 has up to 10^10 assignments");
    Locator path = verdict("Path consistent");
    path.getByText("Work it out").click();
    assertThat(path.getByRole(AriaRole.PROGRESSBAR)).isVisible();
    path.getByText("Cancel").click();
    assertThat(path).hasAttribute("data-answer", "undecided");
  }
}
