package arcwise.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import arcwise.network.InputException;
import arcwise.network.Limits;
import arcwise.network.Place;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns a file's bytes into text, whichever common encoding an editor saved them in. */
public final class SourceText {
  private static final Place START = new Place(1, 1);
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final int SNIFFED_BYTES = 4096;
  private static final int MOST_STRAYS = 3;
  private static final char END_OF_FILE = 0x1a; // DOS editors end a file with it
  private static final Pattern UTF_8_SIGN = Pattern.compile("\\xe2[\\x80-\\x8b][\\x80-\\xbf]");
  private static final Map<String, String> SIGNATURES =
      Map.of(
          "%PDF-", "a PDF",
          "{\\rtf", "rich text",
          "PK\3\4", "an Office document or a zip archive",
          "\u00d0\u00cf\u0011\u00e0", "an Office document",
          "\u001f\u008b", "a gzip archive");

  private SourceText() {}

  /**
   * The text, with no byte-order mark.
   *
   * @throws InputException if there are too many bytes, or they are not text
   */
  public static String decode(byte[] bytes) {
    requireWithinLimit(bytes.length);
    refuseOtherFormats(bytes);
    String text = withoutMark(guess(bytes));
    if (text.endsWith(String.valueOf(END_OF_FILE))) {
      text = text.substring(0, text.length() - 1);
    }
    refuseControls(text);
    // Editors disagree on whether these end a line, so only the usual line ends get any further.
    return text.replace('\u2028', '\n').replace('\u2029', '\n').replace('\u0085', '\n');
  }

  /** Refuses a source of this many bytes if that is more than a network may take. */
  public static void requireWithinLimit(long size) {
    if (size > Limits.SOURCE_BYTES) {
      throw new InputException(
          START,
          "This is larger than the limit of %d MB. Arrays and forall make a network shorter."
              .formatted(Limits.SOURCE_BYTES >> 20));
    }
  }

  /** The text without its leading byte-order mark, if it has one. */
  public static String withoutMark(String text) {
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  /** Binary data is full of control characters; a text may have picked up a few. */
  private static void refuseControls(String text) {
    int first = -1;
    int count = 0;
    for (int at = text.length() - 1; at >= 0; at--) {
      if (text.charAt(at) < ' ' && !Character.isWhitespace(text.charAt(at))) {
        first = at;
        count += text.startsWith("\u001b[", at) ? 0 : 1;
      }
    }
    if (first < 0) {
      return;
    }
    if (count > MOST_STRAYS || count * 10 > text.length()) {
      throw notText();
    }
    String before = text.substring(0, first + 1);
    int lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
    throw new InputException(
        new Place((int) before.lines().count(), first - lineStart + 1),
        text.startsWith("\u001b[", first)
            ? "This is a terminal's colour code. Save the text again without colours."
            : "This is not a text file: it has the control character U+%04X here. Remove it."
                .formatted((int) text.charAt(first)));
  }

  private static void refuseOtherFormats(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 8), ISO_8859_1);
    for (Map.Entry<String, String> format : SIGNATURES.entrySet()) {
      if (start.startsWith(format.getKey())) {
        throw new InputException(
            START,
            "This is not a text file, but %s. Open it, and copy the network out as plain text."
                .formatted(format.getValue()));
      }
    }
  }

  private static String guess(byte[] bytes) {
    Optional<Charset> wide = utf32(bytes).or(() -> utf16(bytes));
    if (wide.isPresent()) {
      return strictly(bytes, wide.get()).orElseThrow(SourceText::notText);
    }
    int mark = startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0;
    return strictly(bytes, UTF_8).orElseGet(() -> legacy(bytes, mark));
  }

  /** Windows-1252, but for lines of UTF-8 with mathematical signs, left where files were joined. */
  private static String legacy(byte[] bytes, int from) {
    StringBuilder text = new StringBuilder(bytes.length);
    boolean mixed = UTF_8_SIGN.matcher(new String(bytes, ISO_8859_1)).find();
    for (int start = from, end = from; start < bytes.length; start = end) {
      do {
        end++;
      } while (end < bytes.length && !(mixed && bytes[end] == '\n'));
      String line = new String(bytes, start, end - start, mixed ? UTF_8 : WINDOWS_1252);
      text.append(
          line.indexOf('\ufffd') < 0 ? line : new String(bytes, start, end - start, WINDOWS_1252));
    }
    return text.toString();
  }

  /** With or without a mark, its first character has two zero bytes at one end. */
  private static Optional<Charset> utf32(byte[] bytes) {
    if (bytes.length < 4 || bytes.length % 4 != 0) {
      return Optional.empty();
    }
    boolean big = bytes[0] == 0 && bytes[1] == 0;
    return big || (bytes[2] == 0 && bytes[3] == 0)
        ? Optional.of(Charset.forName(big ? "UTF-32BE" : "UTF-32LE"))
        : Optional.empty();
  }

  /** With no mark, UTF-16 shows in the zero bytes of its spaces, digits and operators. */
  private static Optional<Charset> utf16(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe)) {
      return Optional.of(UTF_16LE);
    }
    if (startsWith(bytes, 0xfe, 0xff)) {
      return Optional.of(UTF_16BE);
    }
    int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
    int lead = 0; // zeros at odd offsets, less those at even ones
    for (int i = 0; i < sniffed; i++) {
      if (bytes[i] == 0) {
        lead += i % 2 == 1 ? 1 : -1;
      }
    }
    return Math.abs(lead) * 16 > sniffed
        ? Optional.of(lead > 0 ? UTF_16LE : UTF_16BE)
        : Optional.empty();
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException malformed) {
      return Optional.empty();
    }
  }

  private static InputException notText() {
    return new InputException(
        START, "This is not a text file. Save the network as plain text, in UTF-8 if you can.");
  }
}
