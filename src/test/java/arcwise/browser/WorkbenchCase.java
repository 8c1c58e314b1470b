package arcwise.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import java.util.stream.Stream;

/** The workbench as a user handles it. */
abstract class WorkbenchCase extends BrowserCase {
  protected static final String CY = "document.getElementById('graph')._cyreg.cy";

  /** The cards and values that the graph lights, as in "v0 v1:2". */
  protected static final String POINTED =
      CY
          + """
          .nodes('.card').toArray().flatMap(card => [
            ...(card.hasClass('pointed') ? [card.id()] : []),
            ...card.scratch('values').chips.flatMap((chip, a) => chip.pointed ? [`${card.id()}:${a}`] : [])])""";

  protected void open(String path) {
    page.navigate(url(path));
    settle();
  }

  protected void settle() {
    page.waitForSelector("#workbench[aria-busy=false]");
  }

  /** Presses some buttons, each once the last has had its effect. */
  protected void press(String... names) {
    for (String name : names) {
      button(name).click();
      settle();
    }
  }

  protected void choose(String menu, String option) {
    page.getByRole(AriaRole.COMBOBOX, new Page.GetByRoleOptions().setName(menu).setExact(true))
        .selectOption(option);
    settle();
  }

  protected Locator narration() {
    return page.locator("#narration");
  }

  /** Expects the table Domains to hold these values, row by row. */
  protected void assertDomains(String... values) {
    Locator table = page.getByRole(AriaRole.TABLE, new Page.GetByRoleOptions().setName("Domains"));
    assertThat(table.locator("td")).hasText(values);
  }

  protected void assertCount(String label, String figure) {
    assertThat(page.locator("#counts div:has(dt:text-is('" + label + "')) dd")).hasText(figure);
  }

  /** Replaces the editor's text by typing. */
  protected void type(String text) {
    page.locator(".CodeMirror").click();
    page.keyboard().press("ControlOrMeta+a");
    page.keyboard().insertText(text);
    page.waitForFunction(
        "text => document.querySelector('.CodeMirror').CodeMirror.getValue() === text", text);
    settle();
  }

  protected String text() {
    return (String) page.evaluate("document.querySelector('.CodeMirror').CodeMirror.getValue()");
  }

  /** Where on the screen an element of the graph is, or a value such as "v0:2", once drawn. */
  protected double[] onScreen(String id) {
    List<?> point =
        (List<?>)
            page.evaluate(
                """
                async id => {
                  for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
                  const holder = document.getElementById('graph');
                  const { cy } = holder._cyreg;
                  const [owner, value] = id.split(':');
                  const element = cy.$id(owner);
                  const chip = value ? element.scratch('values').chips[value] : { x: 0, y: 0 };
                  const { x, y } = element.isEdge() ? element.renderedMidpoint() : element.renderedPosition();
                  const { left, top } = holder.getBoundingClientRect();
                  return [left + x + chip.x * cy.zoom(), top + y + chip.y * cy.zoom()];
                }""",
                id);
    return point.stream().mapToDouble(number -> ((Number) number).doubleValue()).toArray();
  }

  protected void clickOnGraph(String id) {
    double[] point = onScreen(id);
    page.mouse().click(point[0], point[1]);
    settle();
  }

  /** How the graph has a value: left, going or gone. */
  protected String fateOf(int x, int a) {
    return (String)
        page.evaluate(CY + ".$id('v%d').scratch('values').chips[%d].fate".formatted(x, a));
  }

  protected List<String> classesOf(String id) {
    return Stream.of(
            ((String) page.evaluate("id => " + CY + ".$id(id).classes().join(' ')", id))
                .split(" ", -1))
        .toList();
  }
}
