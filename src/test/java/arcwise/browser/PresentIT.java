package arcwise.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.microsoft.playwright.FrameLocator;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Present, themes, and what Share offers. */
class PresentIT extends WorkbenchCase {
  /** The lecture examples that need the most room, in width, height and letters. */
  private static final List<String> LARGEST =
      List.of(
          "ordered-chain",
          "party-chris-comes",
          "long-cycle?algorithm=bounds",
          "four-queens?show=graph");

  private void keys(String... keys) {
    for (String key : keys) {
      page.keyboard().press(key);
      settle();
    }
  }

  @Test
  void aLectureIsGivenFromTheKeyboard() {
    open("/examples/four-in-order");
    keys("p");
    assertThat(page.locator("#aside")).containsText("Queue · 8");
    assertThat(page.locator("#editor")).isHidden();

    keys("h", "PageDown");
    assertThat(narration()).containsText("Revise ⟨X, X < Y⟩");
    assertDomains("1, 2, 3", "1, 2, 3", "1, 2, 3", "1, 2, 3");
    keys("Space");
    assertThat(narration()).containsText("Revise ⟨Y, X < Y⟩");
    assertThat(button("Play")).isVisible();
    assertDomains("1, 2", "1, 2, 3", "1, 2, 3", "1, 2, 3");
    keys("PageDown");
    assertDomains("1, 2", "2, 3", "1, 2, 3", "1, 2, 3");

    keys("v", "t", "?");
    assertThat(page.locator("#aside #pseudocode")).isVisible();
    assertThat(page.locator("dialog")).containsText("Page Down");
    assertEquals("rgb(233,237,245)", page.evaluate(CY + ".$id('v0').style('color')"));
    page.reload();
    assertThat(page.locator("html")).hasAttribute("data-theme", "dark");
    assertThat(page.locator("#aside")).containsText("Queue");
    keys("Escape");
    assertThat(page.locator(".machinery #lists")).containsText("Queue");
  }

  @Test
  void valuesAndNarrationReadFromTheBackOfAHall() {
    for (String example : LARGEST) {
      open("/examples/" + example + (example.contains("?") ? "&" : "?") + "present");
      assertThat(page.locator("#aside")).isVisible();
      onScreen("v0");
      Number smallest =
          (Number)
              page.evaluate(
                  """
                  async () => {
                    const sizes = [...document.querySelectorAll('#narration p')].map(p => parseFloat(getComputedStyle(p).fontSize));
                    const cy = %s;
                    const values = cy.nodes('.card').toArray().map(card => card.scratch('values'))
                      .flatMap(({ chips, bar }) => bar ? [bar.caption] : chips.map(chip => chip.label));
                    const pen = document.querySelector('#graph canvas[data-id$=node]').getContext('2d');
                    const painted = [];
                    pen.fillText = text => values.includes(text) && painted.push(/([\\d.]+)px/.exec(pen.font)[1] * cy.zoom());
                    await new Promise(done => cy.one('render', done).forceRender());
                    return painted.length < values.length ? 0 : Math.min(...sizes, ...painted);
                  }
                  """
                      .formatted(CY));
      assertTrue(smallest.doubleValue() >= 24, example + " has type of " + smallest + " px");
    }
    page.setViewportSize(1024, 768);
    assertEquals(
        List.of(1024, 768, 1024),
        page.evaluate(
            "[document.body.scrollWidth, document.body.scrollHeight, document.querySelector('.toolbar').scrollWidth]"));
  }

  @Test
  void shareGivesAQrCodeAndAFrameThatPlaysInSlides(@TempDir Path folder) throws Exception {
    open("/");
    type("a, b in 1..3\na < b");
    press("Step", "Share");
    BufferedImage code =
        ImageIO.read(new ByteArrayInputStream(page.locator(".share .qr").screenshot()));
    assertEquals(page.url(), decoded(code));

    Path slides =
        Files.writeString(folder.resolve("slides.html"), page.locator("#share-frame").inputValue());
    page.navigate(slides.toUri().toString());
    FrameLocator player = page.frameLocator("iframe");
    assertThat(player.locator("#domains td")).hasText(new String[] {"1, 2", "1, 2, 3"});
    player.locator("#step").click();
    assertThat(player.locator("#domains td")).hasText(new String[] {"1, 2", "2, 3"});
    assertThat(player.locator("#open-whole"))
        .hasAttribute("href", Pattern.compile("/\\?.*step=\\d+#v1"));
  }

  private static String decoded(BufferedImage image) throws Exception {
    int width = image.getWidth();
    int height = image.getHeight();
    int[] pixels = image.getRGB(0, 0, width, height, null, 0, width);
    return new QRCodeReader()
        .decode(
            new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(width, height, pixels))))
        .getText();
  }
}
