package arcwise.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import arcwise.server.Server;
import arcwise.server.Settings;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.WebSocketRoute;
import com.microsoft.playwright.options.AriaRole;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/** Sockets that drop or idle, and runs that go on too long. */
class ConnectionIT extends WorkbenchCase {
  @Override
  protected Settings settings(int port) {
    Settings usual = super.settings(port);
    return new Settings(
        usual.host(), port, null, Duration.ofMillis(700), 1 << 20, usual.idleTimeout());
  }

  @Test
  void aRestartedServerIsFoundAgainAtTheSameStep() {
    open("/examples/ordered-chain");
    press("Step", "Step");
    page.waitForWebSocket(this::restartServer);
    assertThat(page.locator("#badges")).isEmpty();
    settle();
    assertDomains("1, 2, 3", "2, 3, 4", "1, 2, 3, 4");
    press("⟨C, B < C⟩"); // a pick needs the server
    assertDomains("1, 2, 3", "2, 3, 4", "3, 4");
  }

  @Test
  void aBusyServerIsAskedAgain() {
    AtomicBoolean busy = new AtomicBoolean(true);
    page.routeWebSocket(
        "**/socket",
        browser -> {
          WebSocketRoute real = browser.connectToServer();
          browser.onMessage(
              request -> {
                if (busy.getAndSet(false)) {
                  browser.send("{\"type\":\"error\",\"id\":1,\"busy\":true,\"message\":\"Busy.\"}");
                } else {
                  real.send(request.text());
                }
              });
        });
    open("/examples/less-than");
    assertDomains("1, 2, 3", "1, 2, 3");
    assertThat(page.locator("#notices")).isEmpty();
  }

  @Test
  void anEditMadeWithNoServerIsSentWhenItIsBack() {
    open("/examples/less-than");
    server.close();
    assertThat(page.locator("#badges")).containsText("No connection");
    press("Step");
    assertDomains("1, 2", "1, 2, 3");
    page.locator(".CodeMirror").click();
    page.keyboard().press("ControlOrMeta+End");
    page.keyboard().insertText("\nz in {7}");
    server = new Server(settings(URI.create(page.url()).getPort()));
    assertDomains("1, 2, 3", "1, 2, 3", "7");
  }

  @Test
  void aPageLeftIdleForMinutesStillSteps() {
    page.clock().install();
    open("/examples/ordered-chain");
    for (int minute = 0; minute < 5; minute++) {
      page.clock().fastForward("01:00");
      press("Step", "Back");
    }
    assertThat(page.locator("#badges")).isEmpty();
    settle();
    press("Step", "⟨C, B < C⟩");
    assertDomains("1, 2, 3", "1, 2, 3, 4", "2, 3, 4");
  }

  @Test
  void aSlowRunPausesExplainsItselfAndOffersBounds() {
    open("/examples/long-cycle?algorithm=ac3");
    Locator notice = page.getByRole(AriaRole.ALERT);
    assertThat(notice).containsText("Paused at the work limit");
    assertThat(notice).containsText("10,000,000,000 checks");
    press("To the end", "Back");
    String before = page.getByLabel("Timeline").getAttribute("max");
    press("Go on");
    assertThat(page.getByLabel("Timeline")).not().hasAttribute("max", before);
    assertThat(page.locator("#facts")).containsText("not recorded");
    press("Use Bounds", "Step");
    assertDomains("1..99999", "1..100000", "1..100000");
  }
}
