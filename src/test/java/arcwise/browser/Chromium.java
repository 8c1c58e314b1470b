package arcwise.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.CLI;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The one browser of a test run: the Chromium or Chrome that is there, or else a new one. */
public final class Chromium {
  private static Playwright playwright;

  /**
   * The address bar's pop-ups take a second and a half of work in each new profile. The others are
   * from Playwright's own list, which this one replaces.
   */
  private static final String UNWANTED =
      "WebUIOmniboxPopup,WebUIOmniboxAimPopup,AimEnabled,DestroyProfileOnBrowserClose,HttpsUpgrades,"
          + "MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,Translate";

  public static final Browser BROWSER = launch();

  private Chromium() {}

  /** Ends the browser and its driver, whose threads would keep a program from ending. */
  public static void quit() {
    playwright.close();
  }

  private static Browser launch() {
    // On a machine with no graphics card, emulating one takes most of the tests' time.
    BrowserType.LaunchOptions options =
        new BrowserType.LaunchOptions()
            .setArgs(List.of("--disable-gpu", "--disable-features=" + UNWANTED));
    if (installed().isEmpty() && !Tools.installFromDebian("chromium", "fonts-liberation")) {
      String classpath = System.getProperty("java.class.path");
      Tools.run(
          Path.of("."),
          List.of(Tools.java(), "-cp", classpath, CLI.class.getName(), "install", "chromium"));
    }
    installed().ifPresent(options::setExecutablePath);
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
    return playwright.chromium().launch(options);
  }

  private static Optional<Path> installed() {
    String chosen = System.getenv("ARCWISE_BROWSER");
    if (chosen != null) {
      return Optional.of(Path.of(chosen));
    }
    return Tools.find(
        "chromium",
        "chromium-browser",
        "google-chrome",
        "google-chrome-stable",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        "/Applications/Chromium.app/Contents/MacOS/Chromium",
        "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe");
  }
}
