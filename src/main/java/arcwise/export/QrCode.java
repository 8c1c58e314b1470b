package arcwise.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.Map;
import java.util.Optional;

/** Draws a link as a QR code: black on white in every theme, as cameras expect. */
public final class QrCode {
  public static final String TOO_LONG = "This link is too long for a QR code.";

  private static final int QUIET_ZONE = 4;

  /** The most that a code holds. */
  public static final int MOST_BYTES = 2953;

  private QrCode() {}

  /** Empty if the text does not fit. */
  public static Optional<String> svg(String text) {
    if (text.getBytes(UTF_8).length > MOST_BYTES) {
      return Optional.empty();
    }
    boolean ascii = text.chars().allMatch(c -> c < 128);
    Map<EncodeHintType, ?> hints = ascii ? Map.of() : Map.of(EncodeHintType.CHARACTER_SET, "UTF-8");
    try {
      return Optional.of(draw(Encoder.encode(text, ErrorCorrectionLevel.L, hints).getMatrix()));
    } catch (WriterException tooLong) {
      return Optional.empty();
    }
  }

  private static String draw(ByteMatrix modules) {
    StringBuilder path = new StringBuilder();
    for (int y = 0; y < modules.getHeight(); y++) {
      for (int x = 0; x < modules.getWidth(); x++) {
        if (modules.get(x, y) == 1) {
          path.append('M').append(x + QUIET_ZONE).append(' ').append(y + QUIET_ZONE);
          path.append("h1v1h-1z");
        }
      }
    }
    return """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %1$s %1$s" shape-rendering="crispEdges">\
        <rect width="%1$s" height="%1$s" fill="#fff"/><path d="%2$s"/></svg>"""
        .formatted(modules.getWidth() + 2 * QUIET_ZONE, path);
  }
}
