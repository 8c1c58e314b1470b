package arcwise.bench.screen;

import arcwise.browser.Chromium;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import java.util.HashMap;
import java.util.Map;

/**
 * A tab with an empty cache that Playwright does not watch. Playwright records every request, which
 * a user's browser does not, and that adds a fifth to the time of a first visit.
 */
final class Newcomer implements AutoCloseable {
  private static final Gson GSON = new Gson();

  private final CDPSession browser = Chromium.BROWSER.newBrowserCDPSession();
  private final BrowserContext waitingRoom =
      Chromium.BROWSER.newContext(); // events come while it waits
  private final Map<Integer, JsonObject> replies = new HashMap<>();
  private final String profile;
  private final String session;
  private int asked;

  Newcomer() {
    browser.on(
        "Target.receivedMessageFromTarget",
        event -> {
          JsonObject message =
              JsonParser.parseString(event.get("message").getAsString()).getAsJsonObject();
          if (message.has("id")) {
            replies.put(message.get("id").getAsInt(), message.getAsJsonObject("result"));
          }
        });
    profile = send("Target.createBrowserContext", Map.of()).get("browserContextId").getAsString();
    String target =
        send("Target.createTarget", Map.of("url", "about:blank", "browserContextId", profile))
            .get("targetId")
            .getAsString();
    session =
        send("Target.attachToTarget", Map.of("targetId", target)).get("sessionId").getAsString();
    ask(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 1280, "height", 720, "deviceScaleFactor", 1, "mobile", false));
    ask("Page.enable", Map.of());
    ask("Page.addScriptToEvaluateOnNewDocument", Map.of("source", Tab.STOPWATCH));
  }

  /** Opens a route, and returns the milliseconds until it is ready to step. */
  double open(RunningJar jar, String route) {
    ask("Page.navigate", Map.of("url", jar.address + route));
    return ask("Runtime.evaluate", Map.of("expression", "stopwatch.ready", "awaitPromise", true))
        .getAsJsonObject("result")
        .get("value")
        .getAsDouble();
  }

  private JsonObject ask(String method, Map<String, Object> parameters) {
    int id = ++asked;
    String message = GSON.toJson(Map.of("id", id, "method", method, "params", parameters));
    send("Target.sendMessageToTarget", Map.of("sessionId", session, "message", message));
    waitingRoom.waitForCondition(() -> replies.containsKey(id));
    return replies.remove(id);
  }

  private JsonObject send(String method, Map<String, Object> parameters) {
    return browser.send(method, GSON.toJsonTree(parameters).getAsJsonObject());
  }

  @Override
  public void close() {
    send("Target.disposeBrowserContext", Map.of("browserContextId", profile));
    waitingRoom.close();
    browser.detach();
  }
}
