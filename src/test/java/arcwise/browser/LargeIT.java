package arcwise.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.util.stream.Collectors.joining;

import arcwise.link.Fragment;
import com.microsoft.playwright.Locator;
import java.util.Random;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** Networks that a graph cannot show whole, and panels that a screen cannot. */
class LargeIT extends WorkbenchCase {
  private static final String CHAIN =
      "x[1..300] in 1..3\nforall i in 1..299: x[i] <= x[i + 1]\nx[150] > 2\n";

  @Test
  void theOverviewLeadsToEveryVariableAndThePanelsScrollToEveryRow() {
    open("/#" + Fragment.encode(CHAIN));
    Locator reading = page.locator("#overview .reading span");
    assertThat(page.locator("#overview .totals")).containsText("300 untouched");
    assertThat(page.locator("#domains tr")).hasCount(300);

    Locator queue = page.locator("#lists .panel-body");
    Assertions.assertThat(queue.locator("li").count()).isBetween(2, 30);
    queue.evaluate("box => box.scrollTop = box.scrollHeight");
    assertThat(queue.locator("li[aria-posinset='598']")).containsText("⟨x[300],");

    page.getByLabel("Variable to show").press("End");
    assertThat(reading).hasText("x[300]: 3 of 3 left · 1 constraint");
    Assertions.assertThat(classesOf("v298")).contains("card");
    press("To the end");
    assertThat(page.locator("#overview .totals")).containsText("151 with one value");
    Locator bars = page.locator("#overview canvas");
    bars.click(new Locator.ClickOptions().setPosition(bars.boundingBox().width / 2, 8));
    assertThat(reading).containsText("3 of 3 left · 2 constraints");

    assertThat(button("Fit")).isHidden();
    page.locator("#graph").hover();
    page.mouse().wheel(0, -200);
    press("Fit");
    assertThat(button("Fit")).isHidden();

    choose("Algorithm", "ac4");
    Locator lists = page.locator("#tray .by-value .panel-body");
    lists.evaluate("box => box.scrollTop = box.scrollHeight");
    assertThat(lists.locator("th").last()).hasText("(x[300], 3)");
    Locator counters = page.locator("#tray .by-arc .panel-body");
    counters.evaluate("box => box.scrollTop = box.scrollHeight");
    assertThat(counters.locator("caption").last()).containsText("⟨x[300],");
    Assertions.assertThat(counters.locator("table").count()).isLessThan(30);

    choose("Algorithm", "mac");
    type("a, b in 1..2\na > 2\n");
    press("To the end");
    assertThat(page.locator("#overview")).isHidden();
    assertThat(page.getByLabel("the root, dead end")).isVisible();
  }

  @Test
  void theStepsSoFarTurnBackToTheFirst() {
    open("/examples/long-cycle?algorithm=bounds&step=900");
    Locator lines = page.locator("#history li");
    assertCount("revisions", "150");
    assertThat(lines).hasCount(61);
    press("↑ 90 earlier", "↑ 31 earlier");
    assertThat(lines.first()).containsText("1 ⟨x, x < y⟩ removes 100000");
    press("↓ 119 later");
    assertThat(lines.first()).hasText("↑ 31 earlier");
    lines.nth(1).click();
    assertCount("revisions", "32");
    assertThat(lines).hasCount(32);
  }

  @Test
  void aLongSupportListUnfoldsAfterItHasBeenRedrawn() {
    open("/?algorithm=ac4&by=check#" + Fragment.encode("x in 1..35\ny in 1..2\nx + y > 2"));
    press("Skip initialisation", "Back", "Step");
    Locator lists = page.locator("#tray .by-value .panel-body");
    Locator last = lists.locator("tr:has(th:text-is('(y, 2)'))");
    last.getByText("more").click();
    assertThat(last.locator(".entry")).hasCount(35);
  }

  @Test
  void aLongAddressCatchesUpWithTheStep() {
    String padding = new Random(1).ints(3000).mapToObj(Integer::toHexString).collect(joining());
    String fragment = Fragment.encode("x, y in 1..3\nx < y\n# " + padding);
    open("/#" + fragment);
    press("Step", "Step");
    String step = page.getByLabel("Timeline").inputValue();
    assertThat(page).hasURL(url("/?algorithm=ac3&step=" + step + "#" + fragment));
  }

  @Test
  void aLowCanvasShowsFewerNeighbours() {
    page.setViewportSize(1920, 1080);
    open(
        "/#" + Fragment.encode("x[1..30] in 1..3\nforall i in 1..30, j in 1..i - 1: x[i] <= x[j]"));
    Locator reading = page.locator("#overview .reading span");
    assertThat(reading).containsText("constraints 1–6 of 29");
    page.setViewportSize(1280, 560);
    assertThat(reading).containsText("constraints 1–4 of 29");
  }
}
