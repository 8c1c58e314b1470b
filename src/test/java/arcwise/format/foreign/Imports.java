package arcwise.format.foreign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import arcwise.network.InputException;
import arcwise.network.Network;
import arcwise.network.Problem;
import arcwise.testing.BruteForce;
import java.util.List;
import java.util.stream.IntStream;

/** Small files in other tools' formats, and what they come to. */
final class Imports {
  private Imports() {}

  static String xcsp3(String variables, String constraints) {
    return """
        <instance format="XCSP3" type="CSP">
        <variables>%s</variables>
        <constraints>%s</constraints>
        </instance>
        """
        .formatted(variables, constraints);
  }

  static String aispace(String... parts) {
    return "<CSPIF VERSION=\"0.01\"><CSP>\n" + String.join("\n", parts) + "\n</CSP></CSPIF>";
  }

  static String variable(String type, String name, String values) {
    return "<VARIABLE TYPE=\"%s\"><NAME>%s</NAME>%s</VARIABLE>"
        .formatted(type, name, each("VALUE", values));
  }

  static String constraint(String type, String scope, String rest) {
    return "<CONSTRAINT TYPE=\"%s\">%s%s</CONSTRAINT>".formatted(type, each("GIVEN", scope), rest);
  }

  private static String each(String tag, String words) {
    return words.replaceAll("(\\S+) ?", "<" + tag + ">$1</" + tag + ">");
  }

  static Network network(String file) {
    return Importer.open(file, 3).document().network();
  }

  static String text(String file) {
    return Importer.toText(file, 3).text();
  }

  static String lastLine(String file) {
    return text(file).lines().reduce("", (before, line) -> line);
  }

  /** Each solution as its values with spaces between. */
  static List<String> solutions(Network network) {
    return BruteForce.solutions(network).stream().map(values -> spelt(network, values)).toList();
  }

  static String spelt(Network network, int[] values) {
    return String.join(
        " ",
        IntStream.range(0, values.length)
            .mapToObj(x -> network.domain(x).text(values[x]))
            .toList());
  }

  static void assertRefused(String file, int line, String words) {
    assertProblem(
        assertThrows(InputException.class, () -> text(file)).problems().get(0), line, words);
  }

  static void assertWarned(String file, int line, String words) {
    List<Problem> warnings = Importer.toText(file, 3).warnings();
    assertEquals(1, warnings.size(), warnings::toString);
    assertProblem(warnings.get(0), line, words);
  }

  private static void assertProblem(Problem problem, int line, String words) {
    assertTrue(problem.message().contains(words), problem::toString);
    assertEquals(line, problem.place().line(), problem::toString);
  }
}
