package arcwise.practise;

import java.util.List;

/**
 * All that an exercise asks.
 *
 * @param task what to do, for a worksheet
 * @param columns the headings of the {@linkplain Question#line lines} of work
 * @param tables the tables on a worksheet, as its key has them
 * @param end how things stand after the last question
 * @param conclusion what has been shown
 */
public record Script(
    List<Question> questions,
    String task,
    List<String> columns,
    List<Grid> tables,
    Scene end,
    String conclusion) {
  /** The work as a key shows it. */
  public List<List<String>> lines() {
    return questions.stream()
        .map(question -> question.line(question.answer()))
        .filter(line -> !line.isEmpty())
        .toList();
  }
}
