package arcwise.server.practise;

import arcwise.practise.Exercise;
import arcwise.practise.Kind;
import arcwise.practise.Subject;
import arcwise.practise.Unfit;
import arcwise.step.Words;

/**
 * One kind of exercise on a given network.
 *
 * @param refusal why there is none, or empty
 * @param link where the exercise is, or would be after a remedy; or empty
 */
public record Offer(Kind kind, String refusal, String link) {
  static Offer of(Kind kind, Subject subject, Address home) {
    Address address = home.with("kind", Words.of(kind));
    try {
      new Exercise(kind, subject).script();
      return new Offer(kind, "", address.link());
    } catch (Unfit unfit) {
      String remedy = unfit.mendedByPairs() ? address.with("pairs", "1").link() : "";
      return new Offer(kind, String.valueOf(unfit.getMessage()), remedy);
    }
  }
}
