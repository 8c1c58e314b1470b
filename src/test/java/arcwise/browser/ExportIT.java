package arcwise.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Export dialog, and the page that it makes. */
class ExportIT extends WorkbenchCase {
  private Path save(String format, Path folder) {
    Download download = page.waitForDownload(() -> button(format).click());
    Path file = folder.resolve(download.suggestedFilename());
    download.saveAs(file);
    return file;
  }

  private String read(String format, Path folder) throws IOException {
    return Files.readString(save(format, folder));
  }

  @Test
  void filesShowTheMomentOnScreen(@TempDir Path folder) throws IOException {
    open("/examples/four-in-order?pick=T:4");
    press("Step");
    page.evaluate("() => void " + CY + ".$id('c0').position({x: 1234, y: -500})");
    press("Export");
    Assertions.assertThat(read("SVG", folder))
        .contains("T loses 1.")
        .containsPattern("<text x=\"1234\"[^>]*>X &lt; Y<");
    Assertions.assertThat(ImageIO.read(save("PNG", folder).toFile()).getWidth())
        .isGreaterThan(2000);
    Assertions.assertThat(read("Markdown", folder))
        .contains("⟨T, X < T⟩ (picked) | T: 1", "Solved.");
    page.getByLabel("As tightened").check();
    Assertions.assertThat(read(".csp", folder)).containsPattern("T in (\\{2, 3\\}|2\\.\\.3)");

    open("/examples/eight-queens?algorithm=fc&step=160&theme=dark");
    press("Export");
    Assertions.assertThat(read("TikZ", folder))
        .contains("q{[}8{]}", "fill=c1A2233")
        .doesNotContain("abs(q{[}1{]}");
    Route.FulfillOptions busy =
        new Route.FulfillOptions()
            .setStatus(503)
            .setContentType("application/json")
            .setBody("{\"message\": \"The server is busy.\"}");
    page.route("**/export", route -> route.fulfill(busy));
    press("CSV");
    assertThat(page.locator("dialog .fault")).hasText("The server is busy.");
    page.unroute("**/export");
    server.close();
    press("CSV");
    assertThat(page.locator("dialog .fault")).containsText("no connection to the server");
  }

  @Test
  void aReplayPlaysFromAFileWithNoServer(@TempDir Path folder) {
    open("/examples/less-than");
    type("title </script><b>\nx, y, `<i>` in 1..26\nx + 8 < y\ny + 8 < `<i>`\nx + y = `<i>` - 7");
    press("Step", "Step");
    String second = narration().innerText();
    press("To the end");
    String last = narration().innerText();
    String[] domains = page.locator("#domains td").allTextContents().toArray(String[]::new);
    Assertions.assertThat(Integer.parseInt(page.locator("#timeline").inputValue()))
        .isGreaterThan(1000);
    press("Export");
    Path file = save("HTML", folder);
    server.close();

    page = newProfile();
    List<String> loaded = new ArrayList<>();
    page.onRequest(request -> loaded.add(request.url().replaceFirst(":.*", "")));
    page.onWebSocket(socket -> loaded.add(socket.url()));
    page.navigate(file.toUri().toString());
    settle();
    assertThat(page).hasTitle("</script><b> · Arcwise");
    clickOnGraph("c1-v1"); // a waiting arc, which cannot be picked here
    press("Step", "Step");
    Assertions.assertThat(narration().innerText()).isEqualTo(second);
    press("To the end");
    Assertions.assertThat(narration().innerText()).isEqualTo(last);
    assertDomains(domains);

    page.locator("#present-here").click();
    choose("Panel", "Why?");
    page.locator("#detail button").first().click();
    assertThat(page.locator("#detail .causes")).containsText("lost");
    assertThat(page.locator("#algorithm")).isHidden();
    assertThat(button("Split a domain")).isHidden();
    assertThat(page.locator("#notices")).isEmpty();
    Assertions.assertThat(loaded.stream().filter(scheme -> !scheme.equals("data")))
        .containsExactly("file");
  }
}
