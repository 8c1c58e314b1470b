package arcwise.server.room;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.api.Test;

class ReachTest {
  private static Reach published(String url) {
    return new Reach("0.0.0.0", URI.create(url));
  }

  @Test
  void onlyAProxyOfOurOwnSaysWhoIsCalling() {
    String header = "192.0.2.1, 192.0.2.7";
    Reach plain = new Reach("0.0.0.0", null);
    assertThat(plain.caller("127.0.0.1", header, 7070)).isEqualTo("192.0.2.7");
    assertThat(plain.caller("127.0.0.1", "not.an.address", 7070)).isEqualTo("127.0.0.1");
    assertThat(plain.caller("10.0.0.2", header, 7070)).isEqualTo("10.0.0.2");
    Reach proxied = published("https://example.edu");
    assertThat(proxied.caller("10.0.0.2", header, 7070)).isEqualTo("192.0.2.7");
    assertThat(proxied.caller("198.51.100.2", header, 7070)).isEqualTo("198.51.100.2");
    assertThat(published("http://laptop:7070").caller("10.0.0.2", header, 7070))
        .isEqualTo("10.0.0.2");
    assertThat(plain.caller("[2001:db8::1]", null, 7070))
        .isEqualTo(plain.caller("2001:db8::2", null, 7070))
        .isNotEqualTo(plain.caller("2001:db8:0:1::1", null, 7070));
  }

  @Test
  void phonesAreGivenNoAddressThatOnlyThisComputerHas() {
    assertThat(new Reach("127.0.0.1", null).address(80).url()).isNull();
    assertThat(new Reach("::1", null).address(80).url()).isNull();
    assertThat(new Reach("192.0.2.7", null).address(80).url()).isEqualTo("http://192.0.2.7:80/");
    assertThat(String.valueOf(new Reach("0.0.0.0", null).address(80).url()))
        .doesNotContain("//0.0.0.0", "//127.");
    assertThat(published("https://example.edu/csp").address(80).url())
        .isEqualTo("https://example.edu/csp/");
  }
}
