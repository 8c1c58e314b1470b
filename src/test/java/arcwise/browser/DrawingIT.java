package arcwise.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import arcwise.network.Limits;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Making a network without typing it: on the canvas, from a file, from a pattern. */
class DrawingIT extends WorkbenchCase {
  private static final String SOURCE = "A, B, C in 1..3 # small\nA < B < C\n";

  @Test
  void drawingChangesTheTextAndMovesNothing() {
    open("/");
    type(SOURCE);
    press("Draw");
    button("Variable A").waitFor();
    double[] before = onScreen("v1");
    button("Variable A").dragTo(button("Variable C"));
    button("A ≠ C").click();
    assertThat(field("A = 2, C = 1")).isChecked();
    field("A = 1, C = 3").uncheck();
    assertThat(field("Condition")).hasValue(Pattern.compile("^table"));
    submit("Add");
    assertStatements(SOURCE + "table (A, C) forbid (1, 1) (1, 3) (2, 2) (3, 3)");
    assertEquals(before[0], onScreen("v1")[0], 1);
    assertEquals(before[1], onScreen("v1")[1], 1);

    button("Variable B").press("Enter");
    field("Name").fill("A");
    field("Domain").fill("2, 5");
    page.keyboard().press("Enter");
    assertThat(page.locator("dialog .notice")).containsText("already");
    field("Name").fill("my B");
    submit("Save");
    button("Constraint table(A, C)").press("Delete");
    assertThat(button("Constraint table(A, C)")).hasCount(0);
    String renamed = "A in 1..3\n`my B` in {2, 5}\nC in 1..3 # small\nA < `my B` < C";
    assertStatements(renamed);

    page.locator("#graph").click(new Locator.ClickOptions().setPosition(300, 30));
    submit("Add");
    assertDomains("1, 2, 3", "2, 5", "1, 2, 3", "1, 2, 3");
    page.keyboard().press("ControlOrMeta+z");
    assertStatements(renamed);
    press("Undo", "Undo", "Undo");
    assertEquals(SOURCE, text());
    press("Redo", "Done", "To the end");
    assertThat(narration()).containsText("Wipe-out");
  }

  @Test
  void filesAndPatternsOpenAndOneThatFailsChangesNothing(@TempDir Path folder) throws IOException {
    open("/examples/less-than");
    String example = text();
    upload(Files.write(folder.resolve("big.csp"), new byte[Limits.SOURCE_BYTES + 1]));
    assertThat(page.locator("dialog .notice")).containsText("limit of 10 MB");
    page.keyboard().press("Escape");
    transfer("drop", "p cnf 2 1\n1 x 0\n");
    assertThat(page.locator("dialog .notice")).containsText("Line 2, column 3");
    page.keyboard().press("Escape");
    assertEquals(example, text());

    upload(Files.writeString(folder.resolve("wide.csp"), "é in 1..2\r\n", UTF_16));
    assertDomains("1, 2");
    assertThat(page).hasURL(Pattern.compile("#v1\\."));
    press("Undo");
    assertEquals(example, text());

    transfer("paste", "p edge 2 1\ne 1 2\n");
    field("Colours").fill("2");
    submit("Open");
    assertDomains("red, green", "red, green");

    press("Open…");
    field("Pigeonhole").check();
    field("Holes").fill("999");
    button("Create").click();
    assertThat(page.locator("dialog .notice")).containsText("limit of 200");
    field("Holes").fill("2");
    submit("Create");
    assertDomains("1, 2", "1, 2", "1, 2", "1, 2");
    press("Draw", "Variable p[2]");
    assertThat(page.locator("dialog pre")).hasText("p[1..pigeons] in 1..holes");
    press("Show line 7");
    assertThat(page.locator(".CodeMirror-focused")).isVisible();
  }

  @Test
  void completionWaitsToBeAskedAndLeavesEnterAlone() {
    open("/");
    type("speed, spare in 1..3\n");
    page.waitForFunction("() => 'showHint' in CodeMirror");
    page.keyboard().type("sp");
    assertThat(page.locator(".CodeMirror-hint")).hasText(new String[] {"speed", "spare"});
    page.keyboard().press("Tab");
    page.keyboard().type(" < sp");
    assertThat(page.locator(".CodeMirror-hint")).hasCount(2);
    page.keyboard().press("Enter");
    page.keyboard().type("sp");
    List.of("ArrowDown", "ArrowDown", "Enter").forEach(page.keyboard()::press);
    assertTrue(text().endsWith("\nspeed < sp\nspare"), text());
  }

  private Locator field(String label) {
    return page.getByRole(AriaRole.DIALOG)
        .getByLabel(label, new Locator.GetByLabelOptions().setExact(true));
  }

  private void submit(String name) {
    button(name).click();
    assertThat(page.locator("dialog")).hasCount(0);
    settle();
  }

  private void assertStatements(String expected) {
    settle();
    assertEquals(expected, text().replaceAll("(?m)^at .*", "").strip());
  }

  private void upload(Path file) {
    press("Open…");
    page.waitForFileChooser(button("Choose a file…")::click).setFiles(file);
  }

  /** Drops a file on the editor, or pastes its content there. */
  private void transfer(String how, String content) {
    page.evaluate(
        """
        ([how, content]) => {
          const data = new DataTransfer();
          if (how === 'drop') data.items.add(new File([content], 'dropped'));
          else data.setData('text/plain', content);
          const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
          document.querySelector('.CodeMirror textarea')
            .dispatchEvent(new (how === 'drop' ? DragEvent : ClipboardEvent)(how, init));
        }""",
        List.of(how, content));
  }
}
