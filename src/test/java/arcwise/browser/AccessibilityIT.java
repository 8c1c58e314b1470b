package arcwise.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/**
 * WCAG 2.2 AA: each kind of screen in each theme and at each size, and the canvas with no mouse.
 */
class AccessibilityIT extends WorkbenchCase {
  private static final String AXE = axeSource();

  /** Only colours differ by theme, so other rules run once. The policy forbids axe's preloading. */
  private static final String BREACHES =
      """
      async () => {
        const colours = ['color-contrast', 'link-in-text-block'];
        const all = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
        const found = [];
        for (const [theme, runOnly] of [['dark', colours], ['contrast', colours], ['light', all]]) {
          document.documentElement.dataset.theme = theme;
          dispatchEvent(new Event('themechange'));
          const { violations } = await axe.run({ runOnly, preload: false, resultTypes: ['violations'] });
          found.push(...violations.map(({ id, nodes }) => `${theme}: ${id} at ${nodes[0].target}`));
        }
        return found;
      }""";

  /** What sticks out sideways, other than inside a box that scrolls. */
  private static final String OVERHANGS =
      """
      async () => {
        for (const _ of [1, 2]) await new Promise(requestAnimationFrame); // resize observers run between
        const scrolls = box => box && (getComputedStyle(box).overflowX === 'auto' || scrolls(box.parentElement));
        const out = [...document.querySelectorAll('a, button, select, input, dialog')]
          .filter(control => control.getBoundingClientRect().right > innerWidth + 1 && !scrolls(control.parentElement));
        if (document.documentElement.scrollWidth > innerWidth) out.push(document.body);
        return out.map(({ tagName, id }) => `${innerWidth} px: ${tagName} ${id} sticks out`);
      }""";

  private static final String MOTIONS =
      """
      () => [...document.querySelectorAll('*')]
        .filter(element => /[1-9]/.test(getComputedStyle(element).transitionDuration))
        .map(({ className }) => `${className} moves`)""";

  private final List<String> found = new ArrayList<>();

  @Test
  void everyKindOfScreenPassesAxeAndFitsSmallWindows() {
    page.emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.REDUCE));
    open("/examples/supports?algorithm=ac4&step=45");
    audit("AC-4");
    open("/examples/four-queens?algorithm=fc");
    press("To the end");
    audit("search");
    open("/examples/two-colour-triangle?algorithm=pc3&step=4");
    press("Inspect");
    page.waitForSelector("#inspector[aria-busy=false]");
    type("x, y in 1..2\nx < z");
    audit("PC-3, the inspector and a mistake");

    open("/examples/less-than");
    auditOver("Share", ":popover-open");
    auditOver("Open…", "dialog[open]");
    auditOver("Export", "dialog[open]");
    press("Draw");
    auditOver("Variable x", "dialog[open]");
    press("Done", "Start room");
    Locator link = page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName("Join link"));
    String room = link.getAttribute("href");
    audit("the way into a room");
    press("Close");
    open("/embed/examples/less-than?present");
    page.waitForSelector(".presenting");
    audit("Present");
    page.navigate(room);
    settle();
    audit("a follower");

    for (String path : List.of("/examples?q=queens", "/docs/ac3", "/practise", "/nowhere")) {
      page.navigate(url(path));
      audit(path);
    }
    page.navigate(url("/practise?example=less-than&kind=ac4"));
    audit("an exercise");
    page.navigate(url("/compare"));
    assertThat(page.getByText("values left").first()).isVisible();
    audit("a race");
    Assertions.assertThat(found).isEmpty();
  }

  @Test
  void theKeyboardDoesWhatAClickOnTheCanvasDoes() {
    open("/examples/less-than");
    enterCanvas("x ∈ {1, 2, 3}. Enter: split");
    strike("ArrowLeft", "ArrowUp");
    assertThat(caption()).hasText("⟨y, x < y⟩, waiting. Enter: revise");
    strike("Enter");
    assertDomains("1, 2, 3", "2, 3");
    strike("ArrowLeft", "ArrowDown", "Enter");
    assertThat(page.locator("#detail .causes")).containsText("y lost 1.");

    strike("End", "ArrowDown", "Enter");
    assertThat(button("2")).isFocused();
    strike("Escape");
    assertThat(page.locator("#cursor")).isFocused();

    double zoom = figure("zoom()");
    strike("+");
    Assertions.assertThat(figure("zoom()")).isGreaterThan(zoom);
    double pan = figure("pan().x");
    strike("Control+ArrowRight");
    Assertions.assertThat(figure("pan().x")).isLessThan(pan);
    strike("0");
    assertThat(button("Fit")).isHidden();
    double x = figure("$id('v1').position().x");
    strike("Alt+ArrowRight");
    Assertions.assertThat(figure("$id('v1').position().x")).isGreaterThan(x);
    Assertions.assertThat(text()).contains("at y");

    open("/examples/four-queens?algorithm=fc");
    press("Inspect");
    page.getByRole(AriaRole.TAB, new Page.GetByRoleOptions().setName("Assign")).click();
    enterCanvas("q1 ∈ {1, 2, 3, 4}");
    strike("ArrowRight", "ArrowUp", "Enter");
    assertThat(page.locator("#inspector")).containsText("One is q1 = 2, q2 = 4");
    button("Inspect").focus();
    assertThat(caption()).isHidden();

    press("Inspect", "To the end");
    page.locator("#fold").focus();
    strike("Tab", "ArrowDown", "ArrowRight", "Space");
    assertThat(page.locator(".tree .current")).hasText("q1=2");
    assertThat(page.locator(".tree .current")).isFocused();
  }

  private void enterCanvas(String firstStop) {
    button("Inspect").focus();
    strike("Tab");
    assertThat(caption()).hasText(firstStop);
    assertThat(page.locator("#cursor .ring")).isVisible();
  }

  private Locator caption() {
    return page.locator("#cursor .caption [role=status]");
  }

  private void strike(String... keys) {
    for (String key : keys) {
      page.keyboard().press(key);
      settle();
    }
  }

  private double figure(String ofTheGraph) {
    return ((Number) page.evaluate(CY + "." + ofTheGraph)).doubleValue();
  }

  private void auditOver(String opener, String opened) {
    press(opener);
    page.waitForSelector(opened);
    audit(opener);
    page.keyboard().press("Escape");
  }

  private void audit(String screen) {
    if (page.evaluate("window.axe?.version") == null) {
      page.evaluate(AXE);
    }
    note(screen, BREACHES);
    note(screen, MOTIONS);
    page.setViewportSize(390, 844);
    note(screen, OVERHANGS);
    page.setViewportSize(640, 360); // zoomed to 200%
    note(screen, OVERHANGS);
    page.setViewportSize(1280, 720);
  }

  private void note(String screen, String check) {
    ((List<?>) page.evaluate(check)).forEach(fault -> found.add(screen + ", " + fault));
  }

  /** Its own runner loads it afresh, and opens another page, for every run. */
  private static String axeSource() {
    try (InputStream in = requireNonNull(AxeBuilder.class.getResourceAsStream("/axe.min.js"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
