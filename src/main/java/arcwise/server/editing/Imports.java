package arcwise.server.editing;

import arcwise.format.SourceText;
import arcwise.format.csp.CspReader;
import arcwise.format.foreign.ColoursNeeded;
import arcwise.format.foreign.Imported;
import arcwise.format.foreign.Importer;
import arcwise.network.InputException;
import arcwise.network.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a file into text for the editor. */
final class Imports {
  private static final int MOST_QUOTED = 5;
  private static final int QUOTED_EACH_SIDE = 60;

  /** A problem with the stretch of the file's line around it: before, at and after. */
  private record Remark(int line, int column, String message, List<String> quote) {}

  private Imports() {}

  static Reply reply(byte[] bytes, @Nullable String colours) {
    String content;
    try {
      content = SourceText.decode(bytes);
    } catch (InputException notText) {
      return Reply.refusing(notText, Map.of());
    }
    try {
      Integer count =
          colours != null && colours.matches("[0-9]{1,9}") ? Integer.valueOf(colours) : null;
      Imported imported = Importer.toText(content, count);
      return imported.format().equals("csp") ? own(imported) : opened(imported, content);
    } catch (ColoursNeeded graph) {
      return Reply.of(Map.of("needsColours", true, "message", String.valueOf(graph.getMessage())));
    } catch (InputException mistakes) {
      return Reply.refusing(mistakes, remarks(mistakes.problems(), content));
    }
  }

  /** A text in our own language is sent back even with mistakes, since the editor can mend them. */
  private static Reply own(Imported imported) {
    try {
      CspReader.read(imported.text());
      return opened(imported, imported.text());
    } catch (InputException mistakes) {
      Map<String, Object> details = remarks(mistakes.problems(), imported.text());
      details.put("text", imported.text());
      return Reply.refusing(mistakes, details);
    }
  }

  private static Reply opened(Imported imported, String content) {
    Map<String, Object> body = remarks(imported.warnings(), content);
    body.put("text", imported.text());
    body.put("format", imported.format());
    return Reply.of(body);
  }

  private static Map<String, Object> remarks(List<Problem> problems, String content) {
    List<Remark> first = problems.stream().limit(MOST_QUOTED).map(p -> remark(p, content)).toList();
    return new HashMap<>(Map.of("remarks", first, "more", problems.size() - first.size()));
  }

  private static Remark remark(Problem problem, String content) {
    String line =
        content.lines().skip(Math.max(0, problem.place().line() - 1)).findFirst().orElse("");
    int start = Math.max(0, Math.min(problem.place().column() - 1, line.length()));
    int end = Math.min(start + Math.min(problem.length(), QUOTED_EACH_SIDE), line.length());
    List<String> quote =
        List.of(
            line.substring(Math.max(0, start - QUOTED_EACH_SIDE), start).stripLeading(),
            line.substring(start, end),
            line.substring(end, Math.min(end + QUOTED_EACH_SIDE, line.length())));
    return new Remark(problem.place().line(), problem.place().column(), problem.message(), quote);
  }
}
