package arcwise.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class SteppingIT extends WorkbenchCase {
  @Test
  void theStartPageIsReadyToStepAndBack() {
    open("/");
    assertDomains("1, 2, 3", "1, 2, 3", "1, 2, 3", "1, 2, 3");
    press("Step");
    assertDomains("1, 2", "1, 2, 3", "1, 2, 3", "1, 2, 3");
    assertThat(narration()).containsText("X loses 3.");
    assertEquals("going", fateOf(0, 2));
    assertEquals(List.of("revising"), classesOf("c0-v0"));
    assertEquals(List.of("waiting"), classesOf("c0-v1"));
    assertThat(page.locator("#pseudocode [aria-current]")).containsText("queue the arcs");
    assertThat(page.locator("#lists h2")).hasText("Queue · 7");
    press("Step");
    assertEquals(List.of("consistent"), classesOf("c0-v0"));
    assertEquals("gone", fateOf(0, 2));
    press("Back", "Back");
    assertDomains("1, 2, 3", "1, 2, 3", "1, 2, 3", "1, 2, 3");
    press("To the end");
    assertDomains("1", "3", "3", "2");
    assertThat(narration()).containsText("Solved.");
    assertCount("checks", "42");
    assertCount("revisions", "12");
  }

  @Test
  void keysStepAtEachGrainAndSpacePlays() {
    open("/examples/less-than");
    choose("Step by", "removal");
    choose("Speed", "100");
    page.locator("#narration").click();
    page.keyboard().press("ArrowRight");
    assertThat(narration()).containsText("Remove 3 from x.");
    choose("Step by", "check");
    page.keyboard().press("ArrowLeft");
    assertThat(narration()).containsText("Try y = 3 for x = 3");
    page.getByRole(AriaRole.TAB, new Page.GetByRoleOptions().setName("Relation")).click();
    assertThat(page.locator(".matrix td")).hasText("0 1 1 0 0 1 0 0 0".split(" ", -1));
    assertThat(page.locator(".matrix tr:last-child td:last-child"))
        .hasClass(Pattern.compile("lit fails"));
    page.keyboard().press("Space");
    assertThat(narration()).containsText("search decides");
    assertThat(button("Play")).isVisible();
    page.getByLabel("Timeline").fill("0");
    assertDomains("1, 2, 3", "1, 2, 3");
  }

  @Test
  void theCanvasShowsAValueAsLeftThenGoingThenGone() {
    open("/");
    List<Object> colours = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      double[] chip = onScreen("v0:2");
      colours.add(
          page.evaluate(
              """
              ([x, y]) => {
                const canvas = document.querySelector('#graph canvas[data-id$=node]');
                const { left, top } = canvas.getBoundingClientRect();
                const besideItsLabel = x - left - 12 * %s.zoom();
                return canvas.getContext('2d').getImageData(besideItsLabel, y - top, 1, 1).data.join();
              }"""
                  .formatted(CY),
              List.of(chip[0], chip[1])));
      press("Step");
    }
    assertEquals(List.of("255,255,255,255", "253,234,234,255", "237,240,244,255"), colours);
  }

  /** The state that stepping back leaves must be the one that stepping forward showed. */
  @Test
  void steppingBackRestoresEveryView() {
    for (String algorithm :
        List.of("ac1", "ac3", "ac4", "ac6", "ac2001", "tree", "bounds", "mac")) {
      open("/examples/divides?by=check&algorithm=" + algorithm);
      Object differences =
          page.evaluate(
              """
              async () => {
                const look = () => ['domains', 'narration', 'lists', 'tray', 'tree', 'history', 'counts', 'pseudocode', 'detail']
                  .map(id => [...document.getElementById(id).querySelectorAll('*')].map(e => [e.tagName, e.textContent, [...e.attributes].map(a => a.name + a.value).sort()]))
                  .concat(document.getElementById('graph')._cyreg.cy.elements().map(e => e.classes() + JSON.stringify(e.scratch('values')))).join();
                const press = async id => {
                  document.getElementById(id).click();
                  do await new Promise(done => setTimeout(done));
                  while (document.getElementById('workbench').ariaBusy === 'true');
                };
                await press('end');
                await press('start');
                const seen = [];
                while (!document.getElementById('step').classList.contains('spent')) {
                  seen.push(look());
                  await press('step');
                }
                const different = seen.length < 10 ? ['too few steps'] : [];
                while (seen.length > 0) {
                  await press('back');
                  if (look() !== seen.pop()) different.push(seen.length);
                }
                return different;
              }""");
      assertEquals(List.of(), differences, algorithm);
    }
  }

  @Test
  void aClickedArcIsRevisedNextAndThePickIsInTheLink() {
    open("/examples/ordered-chain");
    press("Step");
    clickOnGraph("c1-v1");
    assertDomains("1, 2, 3", "1, 2, 3", "1, 2, 3, 4");
    assertThat(narration()).containsText("⟨A, A < B⟩ returns");
    press("⟨C, B < C⟩");
    assertDomains("1, 2, 3", "1, 2, 3", "2, 3, 4");
    assertThat(page).hasURL(Pattern.compile("pick=B:2@2&pick=C:2&step="));
    page.reload();
    assertDomains("1, 2, 3", "1, 2, 3", "2, 3, 4");
    press("Undo pick");
    assertDomains("1, 2, 3", "1, 2, 3", "1, 2, 3, 4");
  }

  @Test
  void aRemovedValueTellsTheChainBehindIt() {
    open("/examples/ordered-chain");
    press("To the end");
    clickOnGraph("v0:2");
    assertThat(page.locator(".causes strong")).hasText(new String[] {"A lost 3.", "B lost 4."});
    assertThat(page.locator(".causes ul")).containsText("never had a support in B < C");
    page.locator(".causes ul").getByText("Go there").click();
    assertThat(narration()).containsText("Remove 4 from B.");
  }

  @Test
  void thePageSaysWhetherItShowsTheNormalisedNetwork() {
    open("/examples/two-on-a-pair");
    assertThat(page.locator("#facts")).containsText("Not normalised");
    page.getByText("Options", new Page.GetByTextOptions().setExact(true)).click();
    page.getByLabel("Normalise").check();
    assertThat(page.locator("#facts")).containsText("are merged");
    press("To the end");
    assertDomains("1, 3", "1, 3");
  }

  @Test
  void aPressJustAfterAChangeOfAlgorithmIsForTheNewRun() {
    open("/examples/supports");
    page.evaluate(
        """
        () => {
          const menu = document.getElementById('algorithm');
          menu.value = 'ac4';
          menu.dispatchEvent(new Event('change'));
          document.getElementById('end').click();
        }""");
    assertCount("checks", "39");
  }
}
