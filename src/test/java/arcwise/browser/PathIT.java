package arcwise.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class PathIT extends WorkbenchCase {
  @Test
  void theTriangleIsWipedOutAndThatCanBeUndone() {
    open("/examples/two-colour-triangle?algorithm=pc3");
    assertThat(page.locator(".of-triple .chip"))
        .hasText(new String[] {"(x, y, z)", "(x, z, y)", "(y, x, z)"});
    button("To the end").click();
    assertThat(page.locator("#workbench")).containsText("Wipe-out: R(x, z) is empty.");
    assertThat(page.locator(".pairs .revised .going")).hasCount(2);
    assertThat(page.locator(".pairs .revised .yes")).hasCount(0);
    button("To the start").click();
    assertThat(page.locator(".pairs .yes")).hasCount(6);
  }

  @Test
  void aLinkOpensOnTheSearchForAThirdValue() {
    open("/examples/two-colour-triangle?algorithm=pc3&step=4");
    assertThat(page.locator(".pairs td.passes")).hasCount(1);
    assertThat(page.locator(".pairs td.fails")).hasCount(1);
    assertThat(page.locator(".triangle .tested")).hasCount(3);
    page.locator("#tab-relation").click();
    assertThat(page.locator(".formula")).containsText("R(x, y) ⋈ D(y) ⋈ R(y, z)");
  }

  @Test
  void aHiddenEqualityIsNamed() {
    open("/examples/hidden-equality?algorithm=pc1");
    button("To the end").click();
    assertThat(page.locator(".pairs .inference")).hasText("x = z");
    button("Open the tightened network").click();
    assertThat(page.locator("#editor")).containsText("# Inferred");
  }

  @Test
  void theLongCycleIsAddedUp() {
    open("/examples/long-cycle?algorithm=transitive&step=6");
    assertThat(page.locator(".column-sum .total.impossible")).hasText("x + 3≤x");
  }

  @Test
  void theLabelsOfInferredEdgesStayOnTheCanvas() {
    open("/examples/cycle?algorithm=transitive");
    press("Step", "Step");
    onScreen("v0");
    assertEquals(
        List.of(true, true),
        page.evaluate(
            CY
                + ".edges('.inferred').map(edge => edge.renderedBoundingBox())"
                + ".map(({x1, x2}) => x1 >= 0 && x2 <= "
                + CY
                + ".width())"));
  }
}
