package arcwise.export.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;

/** One line of an RFC 4180 table, in which no cell is a formula. */
public final class CsvLine {
  private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[=+\\-@＝＋－＠]|[\\t\\r\\n]");
  // Some spreadsheets split at semicolons and tabs.
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");
  private static final Pattern FORMULA_AFTER_SEPARATOR = Pattern.compile("([;\\t]\\s*)([=+\\-@])");

  private CsvLine() {}

  public static String of(List<String> cells) {
    return cells.stream().map(CsvLine::cell).collect(joining(",", "", "\r\n"));
  }

  /** An apostrophe keeps a spreadsheet from taking text for a formula. */
  static String cell(String text) {
    String safe = FORMULA_AFTER_SEPARATOR.matcher(text).replaceAll("$1'$2");
    if (FORMULA.matcher(safe).lookingAt()) {
      safe = "'" + safe;
    }
    return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
