package arcwise.server.pages;

import arcwise.catalogue.Catalogue;
import arcwise.step.Words;
import java.util.Map;

/** The ways in which the one workbench page is shown. All but the first start out compact. */
public enum Mode {
  FULL,
  /** In another site's frame. */
  EMBED,
  /** Following a room. */
  FOLLOW,
  /** From a file, with no server. */
  OFFLINE;

  /**
   * What the template {@code workbench} needs.
   *
   * @param example the slug of the sample to open if the address names no other network
   */
  public Map<String, Object> parameters(String title, String example) {
    String mode = Words.of(this);
    return Map.of("mode", mode, "title", title, "example", example, "algorithms", Catalogue.ALL);
  }
}
