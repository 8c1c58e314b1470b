package arcwise.format.csp;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A digest of the tokens that make a network. */
final class Fingerprint {
  private static final int BATCH = 8192;

  private final MessageDigest digest = sha256();
  private final StringBuilder pending = new StringBuilder();
  private boolean discarded;

  /** Makes it ignore all tokens, for a reading that needs no fingerprint. */
  void discard() {
    discarded = true;
  }

  void add(Token token) {
    if (discarded) {
      return;
    }
    // No token's text holds a line end, so those can delimit them.
    switch (token.kind()) {
      case NAME, QUOTED_NAME -> pending.append('`').append(token.text());
      case STRING -> pending.append('"').append(token.text());
      case IN -> pending.append(token.text().equals(Token.NOT_IN) ? "not\nin" : "in");
      case NUMBER, RANGE, INVALID -> pending.append(token.text());
      default -> pending.append(token.kind().clean());
    }
    pending.append('\n');
    if (pending.length() > BATCH) {
      flush();
    }
  }

  /** Something outside the tokens that changes what they mean. */
  void mark(String what) {
    pending.append('#').append(what).append('\n');
  }

  void endStatement() {
    pending.append('\n');
  }

  String hex() {
    flush();
    return HexFormat.of().formatHex(digest.digest());
  }

  private void flush() {
    digest.update(pending.toString().getBytes(StandardCharsets.UTF_8));
    pending.setLength(0);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError("Every Java runtime has SHA-256", impossible);
    }
  }
}
