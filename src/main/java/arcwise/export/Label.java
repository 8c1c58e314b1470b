package arcwise.export;

/** Text of a given font size, centred in a box. */
public record Label(String text, int size, Box box) {
  private static final String NARROW = "ijlrtfI.,:;'!|()[] ";
  private static final String WIDE = "mwMW=<>≠≤≥+−×→↔…";

  static Label at(Point centre, String text, int size) {
    return new Label(text, size, new Box(centre, width(text, size), size + 2));
  }

  Label padded(int sides, int ends) {
    Box padded = new Box(box.centre(), box.width() + 2 * sides, box.height() + 2 * ends);
    return new Label(text, size, padded);
  }

  /** An estimate on the generous side, since the font is the reader's. It is even, to halve. */
  public static int width(String text, int size) {
    return 2 * (int) Math.ceil(text.codePoints().mapToDouble(Label::ems).sum() * size / 2);
  }

  private static double ems(int character) {
    if (Character.isIdeographic(character)) {
      return 1;
    }
    if (NARROW.indexOf(character) >= 0) {
      return 0.36;
    }
    return WIDE.indexOf(character) >= 0 ? 0.85 : Character.isUpperCase(character) ? 0.74 : 0.6;
  }

  /** Cut short if it is long, after a whole word where there is one. */
  public static String shortened(String text, int most) {
    if (text.codePointCount(0, text.length()) <= most) {
      return text;
    }
    String start = text.substring(0, text.offsetByCodePoints(0, most - 1));
    return (start.contains(" ") ? start.substring(0, start.lastIndexOf(' ') + 1) : start) + "…";
  }
}
