package arcwise.practise;

import java.util.List;

/**
 * One thing wrong with an answer.
 *
 * @param option the one at fault, or -1
 * @param spots the parts of the picture that the evidence points to
 */
public record Mistake(Slip slip, int option, String evidence, List<String> spots) {
  Mistake(Slip slip, int option, String evidence) {
    this(slip, option, evidence, List.of());
  }
}
