package arcwise.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import arcwise.link.Fragment;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Exercises done in a browser, with mistakes. */
class PractiseIT extends BrowserCase {
  private Locator link(String name) {
    return page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  private void asks(String words) {
    assertThat(page.locator("#prompt")).containsText(words);
    assertThat(page.locator("#announcer")).containsText(words); // the page is ready for a move
  }

  private void press(String... keys) {
    Stream.of(keys).forEach(page.keyboard()::press);
  }

  private void says(String... verdicts) {
    assertThat(page.locator(".feedback li")).containsText(verdicts);
    assertThat(page.locator("#announcer")).containsText(verdicts[verdicts.length - 1]);
  }

  private void tick(String arc) {
    page.getByLabel(arc, new Page.GetByLabelOptions().setExact(true)).click();
  }

  private void revise(String arc) {
    asks("Pick a waiting arc");
    button(arc).click();
    asks("Revise " + arc);
  }

  @Test
  void beingAc3OnOnesOwnNetworkWithEachKindOfMistake() {
    page.navigate(url("/practise#" + Fragment.encode("A, B, C in 1..3\nA < B\nB < C\n")));
    assertThat(page.getByText("Fresh exercises")).isVisible();
    link("Be AC-3").click();
    revise("⟨A, A < B⟩");

    page.locator(".wide [data-spot=v0-1]").click();
    page.locator(".wide [data-spot=v1-0]").click();
    assertThat(page.locator(".wide .struck")).hasCount(2);
    button("Check").click();
    says(
        "Removed a supported value. A = 2 stays: with B = 3 it satisfies A < B.",
        "Missed a value. No value in D(B) = {1, 2, 3} satisfies A < B when A = 3.",
        "Wrong direction.");
    assertThat(page.locator(".wide .evidence")).hasAttribute("data-spot", "v1-2");

    page.reload();
    says("Removed a supported value.", "Missed a value.", "Wrong direction.");
    press("2", "3", "ArrowDown", "Space", "Enter");
    asks("A has shrunk");
    press("Enter");
    revise("⟨B, A < B⟩");
    press("1", "Enter");
    asks("B has shrunk");
    press("Enter");
    revise("⟨B, B < C⟩");
    press("3", "h");
    says("Hint. Take each value of B");
    press("Enter");

    asks("B has shrunk");
    tick("⟨B, A < B⟩");
    tick("⟨B, B < C⟩");
    button("Check").click();
    says("Forgot an arc. ⟨A, A < B⟩ returns", "Wrong direction.", "Needless arc.");
    button("Show me").click();
    revise("⟨A, A < B⟩");
    button("Back").click();
    revise("⟨C, B < C⟩");
    press("1", "2", "Enter");
    asks("C has shrunk");
    press("Enter");
    revise("⟨A, A < B⟩");
    press("2", "Enter");
    asks("A has shrunk");
    press("Enter");

    asks("What is the outcome?");
    press("3");
    says("Wrong outcome. One value each is left");
    press("2");
    assertThat(page.locator(".score li"))
        .hasText(new String[] {"8 of 11 right first time", "7 mistakes", "1 hint", "1 shown"});
    assertThat(page.locator(".summary")).containsText("Wrong direction × 2");
    link("Open in the workbench").click();
    assertThat(page.getByRole(AriaRole.TABLE, new Page.GetByRoleOptions().setName("Domains")))
        .containsText("C");
  }

  @Test
  void fillingInCountersOnAPhoneThroughAnOutage() {
    page.setViewportSize(390, 844);
    page.navigate(url("/practise?example=supports&kind=ac4"));
    asks("Fill in the counters of ⟨x, x ≤ y⟩");
    press("4", "3", "2", "2", "Enter");
    says("Miscounted. x = 4 has 1 support in D(y) = {1, 2, 3, 4}, namely 4.");

    page.route("**/practise", route -> route.abort());
    press("1", "Enter");
    assertThat(page.getByRole(AriaRole.ALERT)).containsText("did not answer");
    page.unrouteAll();
    restartServer();
    button("Check").click();
    asks("Fill in the counters of ⟨y, x ≤ y⟩");
    assertThat(page.locator("#tables table").first().locator("td"))
        .hasText(new String[] {"4", "3", "2", "1"});

    link("Worksheet").click();
    link("Answer key").click();
    assertThat(page.locator(".work")).containsText("counts 1, 1, 0, 1");
  }
}
