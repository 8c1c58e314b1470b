package arcwise.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** A lecturer, who has {@code page}, and followers in browsers of their own. */
class RoomIT extends WorkbenchCase {
  private static final String ALL = "1, 2, 3, 4";

  private final List<String> overheard = new ArrayList<>();

  private static Locator button(Page on, String name) {
    return on.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  private static void assertDomains(Page on, String... values) {
    assertThat(on.locator("#domains td")).hasText(values);
  }

  private String joinLink() {
    Locator link = page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName("Join link"));
    String address = link.getAttribute("href");
    assertThat(page.getByRole(AriaRole.DIALOG)).containsText("--host 0.0.0.0");
    assertThat(page.getByAltText("QR code of the link")).isVisible();
    button("Close").click();
    return address;
  }

  private Page phone(String address) {
    Page phone = newProfile();
    phone.setViewportSize(390, 844);
    phone.onWebSocket(socket -> socket.onFrameReceived(frame -> overheard.add(frame.text())));
    phone.navigate(address);
    return phone;
  }

  private static void answer(Page phone, String option) {
    phone
        .locator("#poll")
        .getByLabel(option, new Locator.GetByLabelOptions().setExact(true))
        .check();
    button(phone, "Send answer").click();
    assertThat(phone.locator("#poll")).containsText("Counted");
  }

  @Test
  void aHallJoinsFollowsAnswersWandersAndOutlastsARestart() {
    open("/examples/ordered-chain");
    button("Start room").click();
    String link = joinLink();
    Assertions.assertThat(link).matches(Pattern.quote(url("/rooms/")) + "\\w{6}");
    Page first = phone(link);
    assertDomains(first, ALL, ALL, ALL);
    press("Step");
    assertDomains(first, "1, 2, 3", ALL, ALL);

    Page second = phone(url("/rooms"));
    second.getByLabel("Room code").fill(link.substring(link.length() - 6));
    button(second, "Join").click();
    assertDomains(second, "1, 2, 3", ALL, ALL);
    assertThat(page.locator("#room-bar")).containsText("2 following");

    poll(first, second);
    cannotDrive(second, link);

    button(first, "Step").click();
    assertDomains(first, "1, 2, 3", "2, 3", ALL);
    press("To the end");
    assertDomains(second, "1, 2", "2, 3", "3, 4");
    assertDomains(first, "1, 2, 3", "2, 3", ALL);
    button(first, "Back to the room").click();
    assertDomains(first, "1, 2", "2, 3", "3, 4");

    choose("Algorithm", "ac2001");
    press("Step");
    assertThat(first.locator("#room-bar")).containsText("Following: AC-2001");
    assertThat(first.locator("#narration")).hasText(narration().textContent());
    restart(first, link);
  }

  private void poll(Page first, Page second) {
    button("Ask the room").click();
    page.getByText("Which values of B go?").click();
    answer(first, "4");
    answer(second, "2");
    answer(second, "None");
    first.locator("#poll").getByLabel("4").uncheck();
    answer(first, "1");
    first.keyboard().press("ArrowRight");
    assertThat(button(first, "Explore on my own")).isHidden();

    page.reload(); // the room, and its poll, are still the lecturer's
    assertThat(page.locator("#poll .votes")).hasText(new String[] {"50%", "0%", "0%", "0%", "50%"});
    assertDomains(first, "1, 2, 3", ALL, ALL);
    Assertions.assertThat(overheard).noneMatch(text -> text.matches(".*(B loses 1|\"right\").*"));

    button("Reveal").click();
    assertThat(page.locator("#poll")).containsText("1 of 2 right");
    assertThat(first.locator("#poll")).containsText("You were right. B loses 1. No value left");
    assertThat(second.locator("#poll")).containsText("Not quite.");
    press("Step");
    assertThat(first.locator("#poll")).isHidden();
    assertDomains(first, "1, 2, 3", "2, 3, 4", ALL);
  }

  private void cannotDrive(Page follower, String link) {
    Object replies =
        follower.evaluate(
            """
            address => new Promise(resolve => {
              const socket = new WebSocket(address);
              const calls = [{type: "lead", secret: "guess"}, {type: "show", step: 0}, {type: "close"}];
              const kinds = [];
              socket.onopen = () => calls.forEach(call => socket.send(JSON.stringify(call)));
              socket.onmessage = ({data}) => kinds.push(JSON.parse(data).kind) === 3 && resolve(kinds);
            })""",
            link.replace("http", "ws") + "/socket");
    Assertions.assertThat(replies).isEqualTo(List.of("forbidden", "forbidden", "forbidden"));
    assertDomains(follower, "1, 2, 3", "2, 3, 4", ALL);
    String kept = (String) page.evaluate("sessionStorage.getItem('arcwise.room.lead')");
    String secret = kept.substring(kept.indexOf(' ') + 1);
    Assertions.assertThat(page.url() + page.content() + overheard).doesNotContain(secret);
  }

  private void restart(Page follower, String oldLink) {
    restartServer();
    assertThat(follower.getByRole(AriaRole.ALERT)).containsText("This copy is yours to keep.");
    assertThat(follower).hasURL(Pattern.compile("algorithm=ac2001&step=\\d+#v1"));
    button(follower, "Step").click();
    assertDomains(follower, "1, 2, 3", "2, 3, 4", ALL);

    button("Start a new room").click();
    String link = joinLink();
    Assertions.assertThat(link).isNotEqualTo(oldLink);
    follower.navigate(link);
    assertDomains(follower, "1, 2, 3", ALL, ALL);
    open("/examples/eight-queens?algorithm=fc");
    assertThat(follower.locator("#picture svg")).isVisible();
    button("QR code").click();
    button("Close the room").click();
    assertThat(follower.getByRole(AriaRole.ALERT))
        .containsText("The lecturer has closed the room.");
    assertThat(button("Start room")).isVisible();
  }
}
