package arcwise.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import arcwise.link.Fragment;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class CompareIT extends BrowserCase {
  private Locator checks() {
    return page.locator("#results td strong");
  }

  private Locator lane(int number) {
    return page.locator("#body-" + number);
  }

  private String csv() throws IOException {
    return Files.readString(page.waitForDownload(() -> button("Download CSV").click()).path());
  }

  @Test
  void opensReadyAndRacesOnOneClock() throws IOException {
    page.navigate(url("/compare"));
    assertThat(checks()).hasText(new String[] {"35", "28", "39", "20"});

    page.getByLabel("Clock of checks").fill("16");
    assertThat(lane(2).locator(".gone")).hasCount(0);
    page.keyboard().press("ArrowRight");
    assertThat(lane(2).locator(".gone")).hasText("3");
    assertThat(lane(3).locator(".gone")).hasCount(0);

    page.getByLabel("Clock of checks").fill("36");
    assertThat(lane(4).getByText("1st")).isVisible();
    assertThat(lane(3).getByText("4th")).isHidden();
    button("Play").click();
    assertThat(lane(3).getByText("4th")).isVisible();
    assertThat(button("Play")).isVisible();
    assertTrue(csv().contains(",ac2001,fifo,others,open,20,"));
  }

  @Test
  void aSharedLinkBringsBackTheLanesAndTheClock() {
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    page.navigate(url("/compare?example=domino&lanes=ac3,ac2001"));
    button("Add a lane").click();
    page.getByLabel("Algorithm of lane 3").selectOption("ac3");
    page.getByLabel("Queue of lane 3").selectOption(":lifo");
    assertThat(page.locator("#results")).containsText("AC-3, LIFO");
    button("Step").click();
    button("Step").click();
    button("Share").click();
    assertThat(page.getByText("Link copied")).isVisible();

    Page other = newProfile();
    other.navigate((String) page.evaluate("navigator.clipboard.readText()"));
    assertThat(other.locator("#reading")).containsText("2 of ");
    assertThat(other.getByLabel("Open AC-3, LIFO in the workbench"))
        .hasAttribute("href", "examples/domino?algorithm=ac3&queue=lifo");

    button("Remove lane 1").click();
    assertThat(checks()).hasCount(2);
    page.goBack();
    assertThat(checks()).hasCount(3);
  }

  @Test
  void aRemedyIsOneClickAndTheUsersTextStaysText() throws IOException {
    String own = Fragment.encode("title =<i>t\na, b, `<i>c` in 1..3\nalldifferent(a, b, `<i>c`)");
    page.navigate(url("/compare?lanes=ac3,ac4#" + own));
    assertThat(lane(2)).containsText("AC-4 needs binary constraints");
    assertThat(lane(1).locator("dt").last()).containsText("<i>c");
    assertThat(page.locator("main i")).hasCount(0);
    assertTrue(csv().contains("\n'=<i>t,"));

    button("Split alldifferent into pairs").click();
    assertThat(page.getByLabel("Open AC-4 in the workbench"))
        .hasAttribute("href", "./?algorithm=ac4&pairs=1#" + own);
  }

  @Test
  void aLaneAtTheLimitGivesOnlyABound() {
    page.navigate(url("/compare?example=long-cycle&lanes=node,ac3"));
    button("To the end").click();
    assertThat(lane(2)).containsText(Pattern.compile("more than [\\d,]+ checks"));
    assertThat(checks().last()).hasText(Pattern.compile("more than [\\d,]+"));
  }

  @Test
  void aBadLinkIsExplainedAndMendedPartByPart() {
    page.navigate(url("/compare?lanes=ac3,ac9#v1.cut"));
    Locator alert = page.getByRole(AriaRole.ALERT);
    assertThat(alert).containsText("There is no algorithm \"ac9\". Choose one of");
    button("Use the default instead").click();
    assertThat(alert).containsText("This link is damaged");
    button("Use an example instead").click();
    assertThat(checks()).hasCount(4);

    page.navigate(url("/compare?view=growth&n=1000"));
    assertThat(alert).containsText("from 3 to 64");
  }

  @Test
  void theSearchTabShowsWhatInferenceSaves() throws IOException {
    page.navigate(url("/compare?view=search"));
    assertThat(page.locator(".nodes strong")).hasText(new String[] {"26", "8", "5"});
    assertThat(page.locator("#levels")).containsText("Saves 18 nodes (69%)");
    assertTrue(csv().contains(",mac,lex,first,sat,1,5,"));

    page.getByLabel("Variable order").selectOption("dom");
    assertThat(page.getByLabel("Watch Forward checking in the workbench"))
        .hasAttribute("href", "examples/four-queens?algorithm=fc&order=dom&goal=first");
    page.reload();
    assertThat(page.getByLabel("Variable order")).hasValue("dom");
  }

  @Test
  void theGrowthPlotHasAPermalinkAndItsPointsOpen() throws IOException {
    page.navigate(url("/compare?lanes=ac3,ac2001"));
    page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName("Growth")).click();
    assertThat(page.locator("#plot .label")).containsText(new String[] {"AC-3", "AC-2001"});
    String link =
        Objects.requireNonNull(
            page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName("523").setExact(true))
                .getAttribute("href"));
    assertTrue(Fragment.decode(link.substring(link.indexOf('#') + 1)).contains("let d = 8\n"));

    page.getByLabel("Family").selectOption("random");
    page.getByLabel("Seed", new Page.GetByLabelOptions().setExact(true)).fill("42");
    page.keyboard().press("Enter");
    assertThat(page).hasURL(Pattern.compile("seed=42"));
    String measured = csv();
    assertTrue(measured.contains("random,8,4,42,70,ac3,"));
    page.reload();
    assertEquals(measured, csv());
  }
}
