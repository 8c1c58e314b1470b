package arcwise.server.exports;

import arcwise.propagation.kit.SetupException;
import arcwise.step.Words;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The kinds of file that can be exported. */
public enum Format {
  CSP(Subject.NETWORK, "csp", "text/plain", "text txt arcwise"),
  AISPACE(Subject.NETWORK, "xml", "application/xml", "xml cspif aispace-xml"),
  XCSP3(Subject.NETWORK, "xcsp3.xml", "application/xml", "xcsp"),
  MARKDOWN(Subject.TRACE, "md", "text/markdown", "md"),
  LATEX(Subject.TRACE, "tex", "application/x-tex", "tex"),
  CSV(Subject.TRACE, "csv", "text/csv", "spreadsheet"),
  JSONL(Subject.TRACE, "jsonl", "application/jsonl", "ndjson jsonlines json-lines json"),
  SVG(Subject.PICTURE, "svg", "image/svg+xml", "picture"),
  TIKZ(Subject.PICTURE, "tikz.tex", "application/x-tex", "pgf"),
  HTML(Subject.REPLAY, "html", "text/html", "htm replay");

  /** What a file is of. */
  public enum Subject {
    NETWORK,
    TRACE,
    PICTURE,
    REPLAY
  }

  public final Subject subject;
  final String extension;
  final String mediaType;
  private final String aliases;

  Format(Subject subject, String extension, String mediaType, String aliases) {
    this.subject = subject;
    this.extension = extension;
    this.mediaType = mediaType;
    this.aliases = aliases;
  }

  /**
   * The format with a name or an alias, in any case and with or without a dot.
   *
   * @throws SetupException if there is none
   */
  public static Format named(String name) {
    String word = name.toLowerCase(Locale.ROOT).replaceFirst("^\\.", "");
    if (word.equals("png")) {
      throw new SetupException(
          "Only a browser draws PNG. Use Export in the workbench, or ask for svg.");
    }
    return Stream.of(values())
        .filter(
            format ->
                Words.of(format).equals(word)
                    || List.of(format.aliases.split(" ", -1)).contains(word))
        .findFirst()
        .orElseThrow(
            () ->
                new SetupException(
                    "There is no format \"%s\". Choose one of %s."
                        .formatted(name, Words.choices(Format.class))));
  }
}
