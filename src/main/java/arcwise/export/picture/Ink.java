package arcwise.export.picture;

/** The workbench's light colours. A file has no theme, so it always takes these. */
final class Ink {
  /** No fill, or no line. */
  static final int NONE = -1;

  static final int TEXT = 0x1a2233;
  static final int MUTED = 0x556078;
  static final int FAINT = 0x97a1b3;
  static final int RULE = 0xdce1e9;
  static final int PAPER = 0xffffff;
  static final int ACCENT = 0x1d5bd6;
  static final int ACTIVE = 0xc26e00;
  static final int ACTIVE_WASH = 0xfff3d1;
  static final int BAND = 0xf2dfc7;
  static final int GOOD = 0x157a43;
  static final int GOOD_WASH = 0xe4f5eb;
  static final int LOSS = 0xc0262a;
  static final int LOSS_WASH = 0xfdeaea;
  static final int INFERRED = 0x7a35b8;
  static final int GONE = 0xedf0f4;

  private Ink() {}

  static String hex(int colour) {
    return "%06X".formatted(colour & 0xffffff);
  }
}
