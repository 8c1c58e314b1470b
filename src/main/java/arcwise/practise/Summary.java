package arcwise.practise;

import java.util.List;
import java.util.Map;

/**
 * How an attempt went.
 *
 * @param questions those answered, not counting picks, which cannot be wrong
 * @param slips the evidence of each mistake, by its kind
 */
public record Summary(
    String conclusion,
    int questions,
    int rightFirstTime,
    int hints,
    int shown,
    Map<Slip, List<String>> slips) {
  public int mistakes() {
    return slips.values().stream().mapToInt(List::size).sum();
  }
}
