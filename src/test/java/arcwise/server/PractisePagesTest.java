package arcwise.server;

import static org.assertj.core.api.Assertions.assertThat;

import arcwise.link.Fragment;
import arcwise.practise.Kind;
import arcwise.step.Words;
import arcwise.testing.Http;
import arcwise.testing.Networks;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What {@code /practise} says to links, good and bad. */
class PractisePagesTest {
  private static Server server;

  @BeforeAll
  static void start() {
    server = new Server(Settings.of("127.0.0.1", 0, null));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static String page(String query, int status) throws Exception {
    HttpResponse<String> response = Http.get(server, "/practise?" + query);
    assertThat(response.statusCode()).as(query).isEqualTo(status);
    return response.body();
  }

  private static String own(String text) {
    return "network=" + Fragment.encode(text);
  }

  @Test
  void everySampleIsOfferedOrRefusedInASentence() throws Exception {
    for (String sample : Networks.sampleNames()) {
      assertThat(page("example=" + sample, 200))
          .as(sample)
          .contains("Fresh exercises")
          .containsAnyOf("example=" + sample + "&amp;kind=ac3", "too big to work by hand");
    }
  }

  @Test
  void everyKindHasAnExerciseAWorksheetAndAKey() throws Exception {
    for (Kind kind : Kind.values()) {
      String query = "level=easy&seed=2&kind=" + Words.of(kind);
      assertThat(page(query, 200)).contains("id=\"prompt\"");
      assertThat(page(query + "&print=worksheet", 200))
          .contains("Worksheet: ")
          .doesNotContain("removes ", "drops ", "×", "nothing is left");
      assertThat(page(query + "&print=key", 200))
          .containsAnyOf("removes ", "drops ", "nothing is left");
    }
  }

  @Test
  void saysWhyANetworkWillNotDo() throws Exception {
    assertThat(page("example=sudoku-easy", 200))
        .contains("it has 81 variables, and the limit is 12.");
    assertThat(page("example=long-cycle&kind=ac3", 200))
        .contains("100,000 values, and the limit is 16.");
    assertThat(page("example=ternary-sum&kind=ac4", 200))
        .contains("AC-4 needs binary constraints", "kind=ac3");
    assertThat(page("example=hall-set&kind=ac6", 200)).contains("kind=ac6&amp;pairs=1");
    assertThat(page("example=hall-set&kind=ac6&pairs=1", 200)).contains("Fill in the supports");
    assertThat(page("example=less-than&kind=revise3", 200)).contains("needs three variables");
    assertThat(page(own("x in 1..3"), 200)).contains("no constraint");
  }

  @Test
  void saysWhatIsWrongWithALink() throws Exception {
    assertThat(page("example=nowhere", 400)).contains("no example “nowhere”");
    assertThat(page("kind=ac9&seed=1", 400)).contains("Choose one of ac3, ac4");
    assertThat(page("seed=-1", 400)).contains("not a whole number");
    assertThat(page("seed=1&moves=p0-p0", 400))
        .contains("do not belong", "Start the exercise again");
    assertThat(page("network=v1.AAAA", 400)).contains("damaged");
    assertThat(page(own("x in 1..3\nx < y"), 400)).contains("mistake on line 2");
  }

  @Test
  void keepsTheUsersTextAsText() throws Exception {
    String network =
        own("title <b>t\n`<b>x`, y in {\"<b>v\", w}\n`<b>c`: `<b>x` != y\ntable (y) allow (w)");
    for (String view :
        List.of("", "&kind=ac3&moves=a", "&kind=ac4&print=key", "&kind=witness&moves=s")) {
      assertThat(page(network + view, 200)).contains("&lt;b&gt;x").doesNotContain("<b>");
    }
  }
}
