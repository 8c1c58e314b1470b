package arcwise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import arcwise.server.Server;
import arcwise.server.Settings;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * A server and a fresh browser profile for each test. A script error, a breach of the security
 * policy or a request to another host fails the test.
 */
abstract class BrowserCase {
  private static final String HOST = "127.0.0.1";

  protected Server server;
  protected Page page;
  private final List<BrowserContext> profiles = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  protected Settings settings(int port) {
    return Settings.of(HOST, port, null);
  }

  @BeforeEach
  void start() {
    PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
    server = new Server(settings(0));
    page = newProfile();
  }

  @AfterEach
  void stop() {
    profiles.forEach(BrowserContext::close);
    server.close();
    assertThat(faults).isEmpty();
  }

  /** A page that shares nothing with the others, as in another browser. */
  protected Page newProfile() {
    BrowserContext profile =
        Chromium.BROWSER.newContext(new Browser.NewContextOptions().setViewportSize(1280, 720));
    profiles.add(profile);
    profile.onWebError(error -> faults.add(error.error()));
    profile.onConsoleMessage(
        message -> {
          if (message.text().contains("Content Security Policy")) {
            faults.add(message.text());
          }
        });
    profile.onRequest(
        request -> {
          if (request.url().startsWith("http") && !request.url().startsWith("http://" + HOST)) {
            faults.add("loaded " + request.url());
          }
        });
    return profile.newPage();
  }

  /** Replaces the server by a new one on the same port. */
  protected void restartServer() {
    int port = server.port();
    server.close();
    server = new Server(settings(port));
  }

  protected String url(String path) {
    return server.address() + path.substring(1);
  }

  protected Locator button(String name) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }
}
