package arcwise.bench.screen;

import arcwise.browser.Chromium;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.util.List;

/** A page in a fresh browser profile. Its times are taken inside the page, up to the paint. */
final class Tab implements AutoCloseable {
  // This loop asks for its frames before the page does, so it runs first in each. A message posted
  // from a frame arrives once that frame has been laid out and painted.
  static final String STOPWATCH =
      """
      const waiting = [];
      (function loop() {
        requestAnimationFrame(loop);
        for (const act of waiting.splice(0)) act();
      })();
      const afterFrame = (act) => new Promise((resolve) => waiting.push(() => {
        act?.();
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve();
        port2.postMessage(null);
      }));
      const settled = () => document.getElementById("workbench")?.ariaBusy === "false";
      async function painted(act) {
        let done = false;
        await afterFrame(() => { act?.(); queueMicrotask(() => { done = settled(); }); });
        while (!done) await afterFrame(() => { done = settled(); });
        return performance.now();
      }
      window.stopwatch = {
        ready: painted(),
        async time(act) {
          await new Promise((resolve) => setTimeout(resolve, 30));
          let start = 0;
          const end = await painted(() => { start = performance.now(); act(); });
          return end - start;
        },
        async frames(millis) {
          const gaps = [];
          await afterFrame();
          for (let last = performance.now(), end = last + millis; last < end; last += gaps.at(-1)) {
            await afterFrame();
            gaps.push(performance.now() - last);
          }
          return gaps;
        },
      };
      """;

  private final BrowserContext profile =
      Chromium.BROWSER.newContext(new Browser.NewContextOptions().setViewportSize(1280, 720));
  private final Page page;

  Tab() {
    profile.addInitScript(STOPWATCH);
    page = profile.newPage();
    page.setDefaultTimeout(60_000);
  }

  /** Opens a route, and returns the milliseconds until it is ready to step. */
  double open(RunningJar jar, String route) {
    page.navigate("about:blank");
    page.navigate(jar.address + route);
    return ((Number) page.evaluate("stopwatch.ready")).doubleValue();
  }

  void awaitRecording() {
    page.waitForSelector(
        "#working[hidden]",
        new Page.WaitForSelectorOptions().setState(WaitForSelectorState.ATTACHED));
  }

  void choose(String menu, String option) {
    page.selectOption("#" + menu, option);
  }

  /** Presses a button several times, and returns how long each press took to show. */
  List<Double> press(String button, int times) {
    return numbers(
        """
        async ([id, times]) => {
          const button = document.getElementById(id);
          const taken = [];
          do taken.push(await stopwatch.time(() => button.click()));
          while (taken.length < times && !button.matches(".spent"));
          return taken;
        }""",
        List.of(button, times));
  }

  /** Drags the timeline to each of some steps, and returns how long each took to show. */
  List<Double> seek(List<Integer> steps) {
    return numbers(
        """
        async (steps) => {
          const timeline = document.getElementById("timeline");
          const taken = [];
          for (const step of steps) {
            taken.push(await stopwatch.time(() => {
              timeline.value = step;
              timeline.dispatchEvent(new Event("input"));
            }));
          }
          return taken;
        }""",
        steps);
  }

  /** Plays for a while, and returns the time from each frame to the next. */
  List<Double> play(int millis) {
    press("start", 1);
    page.evaluate("document.getElementById('play').click()");
    List<Double> gaps = numbers("millis => stopwatch.frames(millis)", millis);
    press("start", 1);
    return gaps;
  }

  int lastStep() {
    return Integer.parseInt(page.getAttribute("#timeline", "max"));
  }

  /** The scripts' and the page's objects that a collection leaves. */
  double megabytes() {
    CDPSession tools = profile.newCDPSession(page);
    tools.send("HeapProfiler.collectGarbage");
    long bytes =
        tools.send("Runtime.getHeapUsage").entrySet().stream()
            .filter(figure -> !figure.getKey().equals("totalSize"))
            .mapToLong(figure -> figure.getValue().getAsLong())
            .sum();
    tools.detach();
    return bytes / 1e6;
  }

  private List<Double> numbers(String script, Object argument) {
    return ((List<?>) page.evaluate(script, argument))
        .stream().map(number -> ((Number) number).doubleValue()).toList();
  }

  @Override
  public void close() {
    profile.close();
  }
}
