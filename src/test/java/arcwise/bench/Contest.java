package arcwise.bench;

import java.util.List;

/** One job, which each solver does from the same plain arrays, building its own model. */
interface Contest {
  /** What a solver found, in a form that both share, and how many nodes it visited. */
  record Result(String answer, long nodes) {
    Result and(Result next) {
      return new Result(
          answer.isEmpty() ? next.answer : answer + " " + next.answer, nodes + next.nodes);
    }
  }

  Result NOTHING = new Result("", 0);

  Result arcwise();

  /**
   * The option's words are a propagator's name and then, if it searches, a {@link Choco} search.
   */
  Result choco(String option);

  /** The options that {@link ChocoOptions} tries. */
  List<String> options();

  static List<String> each(List<String> propagators, List<String> searches) {
    return propagators.stream().flatMap(p -> searches.stream().map(s -> p + " " + s)).toList();
  }
}
