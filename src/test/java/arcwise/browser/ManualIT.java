package arcwise.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import arcwise.gallery.Bundled;
import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.Test;

class ManualIT extends BrowserCase {
  @Test
  void theContentsAndTheLinksLeadFromPageToPage() {
    page.navigate(url("/docs"));
    Locator contents = page.locator("#manual-contents");
    contents.getByText("Links", new Locator.GetByTextOptions().setExact(true)).click();
    assertThat(page).hasTitle("Links · Arcwise");
    assertThat(contents.locator("[aria-current]")).hasText("Links");

    page.locator("main").getByText("arcwise link").click();
    assertThat(page).hasURL(url("/docs/command-line#link"));
    assertThat(page.locator("h2#link")).isInViewport();
  }

  @Test
  void onAPhoneTablesScrollAndPagesDoNot() {
    page.setViewportSize(390, 844);
    for (String name : Bundled.folder("web/docs", ".md").keySet()) {
      page.navigate(url("/docs/" + name));
      assertEquals(390, page.evaluate("document.documentElement.scrollWidth"), name);
    }
    page.navigate(url("/docs/language"));
    Locator table = page.locator(".scroller:has(th:nth-child(3))").first();
    assertEquals(40, table.evaluate("box => { box.scrollLeft = 40; return box.scrollLeft; }"));

    page.locator(".to-contents").click();
    assertThat(page.locator("#manual-contents")).isInViewport();
  }
}
