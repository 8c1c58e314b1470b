package arcwise.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The algorithms' own data structures, as the page shows them. */
class MachineryIT extends WorkbenchCase {
  private Locator panel(String title) {
    return page.getByRole(
        AriaRole.GROUP, new Page.GetByRoleOptions().setName(title).setExact(true));
  }

  /** Expects S, with a list such as {@code x1 z3} for each value in turn. */
  private void assertLists(String... lists) {
    String[] expected =
        List.of(lists).stream()
            .map(list -> list.replaceAll("(\\w)(\\d)", "($1, $2)"))
            .toArray(String[]::new);
    assertThat(panel("Support lists S").locator("td")).hasText(expected);
  }

  @Test
  void allThatALongRevisionRemovesIsMarkedAsJustGone() {
    open("/");
    type("x in 1..12; y in 1..400\nx > y + 10");
    press("Step");
    assertDomains("12", "1..400");
    org.assertj.core.api.Assertions.assertThat(fateOf(0, 0)).isEqualTo("going");
  }

  @Test
  void aRestingPointerLightsWhatIsUnderItNow() {
    open("/");
    press("Step");
    page.locator("#detail .value").first().hover();
    assertEquals("v0:0", page.evaluate(POINTED + ".join()"));
    page.keyboard().press("ArrowRight");
    settle();
    assertEquals("v1:0", page.evaluate(POINTED + ".join()"));
  }

  @Test
  void theFocusStaysInThePanelWhenAValueIsAskedAbout() {
    open("/");
    press("Step");
    page.locator("#tab-why").click();
    button("(X, 3)").press("Enter");
    assertThat(page.locator("#detail .causes")).isVisible();
    assertThat(page.locator("#detail")).isFocused();
  }

  @Test
  void ac4ShowsItsCountersAndListsAfterInitialisation() {
    open("/examples/supports?algorithm=ac4&by=check");
    press("Skip initialisation");
    assertThat(panel("Counters").locator("td")).hasText("4 3 2 1 1 2 3 4 1 1 0 1 3".split(" ", -1));
    assertLists(
        "y1 y2 y3 y4",
        "y2 y3 y4",
        "y3 y4",
        "y4",
        "x1 z3",
        "x1 x2 z3",
        "x1 x2 x3",
        "x1 x2 x3 x4 z3",
        "y1 y2 y4");
    assertThat(panel("Removal list")).hasText("(y, 3)");
    press("Step", "Step");
    assertThat(panel("Counters").locator(".lit")).hasText("3");
    panel("Support lists S").locator("tr").nth(4).hover();
    assertEquals("v0:0 v1:0 v2:0", page.evaluate(POINTED + ".join(' ')"));
  }

  @Test
  void ac6ShowsOneSupportEachAndItSlidesForward() {
    open("/examples/supports?algorithm=ac6");
    press("Skip initialisation");
    assertLists("y1 y2 y3 y4", "", "", "", "x1 z3", "x2", "x3", "x4", "y1 y2 y4");
    choose("Step by", "check");
    press("Step");
    assertThat(page.locator("[data-support='2:2']")).hasCount(1);
    choose("Step by", "revision");
    press("Step");
    assertThat(page.locator("[data-support='2:3']")).hasCount(1);
    assertLists("y1 y2 y3 y4", "", "", "", "x1 z3", "x2", "", "x4 x3", "y1 y2 y4");
  }

  @Test
  void ac2001ShowsLastAndTheChecksSaved() {
    open("/examples/supports?algorithm=ac2001");
    press("Step", "Step", "Step", "Step");
    assertThat(panel("Last").locator("td")).hasText("1 2 3 4 1 1 1 1 3 3 none 3 1".split(" ", -1));
    press("To the end");
    assertCount("checks", "20");
    assertCount("checks saved", "8");
  }

  @Test
  void ac1ShowsItsPasses() {
    open("/examples/supports?algorithm=ac1");
    press("To the end");
    assertThat(panel("Passes").locator("td")).hasText("1 4 3 1 2 4 4 0".split(" ", -1));
  }

  @Test
  void aMisfitNamesTheConstraintAndIsMendedInOneClick() {
    open("/examples/hall-set");
    choose("Algorithm", "ac4");
    assertThat(page.getByRole(AriaRole.ALERT))
        .containsText("alldifferent(a, b, c, d) has 4 variables");
    press("Split alldifferent into pairs", "To the end");
    assertDomains("1, 2", "1, 2", "1, 2, 3", "1, 2, 3, 4");
  }

  @Test
  void booleansReadAsInference() {
    open("/examples/party-chris-comes?by=removal");
    press("Step", "Step");
    assertThat(narration()).containsText("chris is true and chris → alex, so alex cannot be false");
  }

  @Test
  void theLongCycleIsScrubbedAndPlayedToItsWipeOut() {
    open("/examples/long-cycle");
    press("To the end");
    page.waitForFunction(
        """
        () => {
          const goOn = [...document.querySelectorAll('.notice button')].find(button => button.textContent === 'Go on');
          goOn?.click(); // on a slow computer the run may pause on the way
          return document.getElementById('narration').textContent.includes('Wipe-out');
        }""");
    assertCount("revisions", "149,999");
    page.getByLabel("Timeline").fill("450000");
    assertThat(page).hasURL(Pattern.compile("step=450000"));
    double width =
        ((Number)
                page.evaluate(
                    CY + ".$id('v0').scratch('values').bar.stretches[0].reduce((a, b) => b - a)"))
            .doubleValue();
    assertEquals(0.5, width / 190, 0.1);
    choose("Speed", "20000");
    press("Play");
    assertThat(narration()).containsText("Wipe-out");
  }

  @Test
  void aLongRunCanBeCancelled() {
    open("/examples/long-cycle?algorithm=ac1");
    press("Cancel");
    assertThat(page.getByRole(AriaRole.ALERT)).containsText("Cancelled");
  }

  @Test
  void theInspectorTakesAnInferredRelationAsATighteningOfTheWrittenOne() {
    open("/examples/two-colour-triangle?algorithm=pc1");
    press("To the end", "Inspect");
    assertThat(page.locator("#inspector")).containsText(Pattern.compile("Normalised\\s*Yes"));
    assertThat(page.locator("#inspector")).containsText(Pattern.compile("Arc consistent\\s*No"));
  }
}
