package arcwise.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import arcwise.format.SourceText;
import arcwise.format.csp.CspReader;
import arcwise.format.foreign.Importer;
import arcwise.link.Fragment;
import arcwise.link.LinkException;
import arcwise.network.InputException;
import arcwise.network.Problem;
import java.util.List;

/** The readers to fuzz. Each must give a network or a located error, whatever its input. */
public enum Target {
  LANGUAGE,
  LINK,
  AISPACE,
  XCSP3,
  CNF,
  GRAPH,
  SUDOKU;

  static final String PROPERTY = "arcwise.fuzz.target";

  /** What Jazzer calls. */
  public static void fuzzerTestOneInput(byte[] input) {
    valueOf(System.getProperty(PROPERTY)).accept(input);
  }

  void accept(byte[] input) {
    if (this == LINK) {
      link(input);
      return;
    }
    String text;
    try {
      text = SourceText.decode(input);
    } catch (InputException notText) {
      return; // with no text, there is nothing to check its place against
    }
    try {
      if (this == LANGUAGE) {
        requireLocated(CspReader.read(text).warnings(), text);
      } else {
        requireLocated(Importer.toText(text, 3).warnings(), text);
      }
    } catch (InputException refusal) {
      if (refusal.problems().isEmpty()) {
        throw new AssertionError("A refusal gives no reason", refusal);
      }
      requireLocated(refusal.problems(), text);
    }
  }

  private static void link(byte[] input) {
    String text;
    try {
      text = Fragment.decode(new String(input, ISO_8859_1));
    } catch (LinkException refusal) {
      return;
    }
    if (!Fragment.decode(Fragment.encode(text)).equals(text)) {
      throw new AssertionError("The text changes in a link of its own");
    }
    LANGUAGE.accept(text.getBytes(UTF_8));
  }

  private static void requireLocated(List<Problem> problems, String text) {
    List<String> lines = (text + "\n").lines().toList();
    for (Problem problem : problems) {
      int line = problem.place().line();
      int column = problem.place().column();
      int length = line >= 1 && line <= lines.size() ? lines.get(line - 1).length() : -1;
      boolean atEnd = line == lines.size() + 1 && column == 1;
      if (problem.message().isBlank() || (!atEnd && (column < 1 || column > length + 1))) {
        throw new AssertionError("This is not located in the text: " + problem);
      }
    }
  }
}
