package arcwise.export.trace;

import static java.util.stream.Collectors.joining;

import arcwise.export.text.Latex;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A whole document with one {@code longtable}, which can be lifted out of it. */
public final class LatexSheet implements Sheet {
  /** A row cannot break across pages, so a cell with more than this goes on in further rows. */
  private static final int CHARACTERS_PER_SHARE = 16;

  private static final int LONGEST_PARAGRAPH_LINE = 2_000;
  private static final int MOST_COLUMNS_UPRIGHT = 5;
  private static final Pattern SHORT_ARC = Pattern.compile("⟨[^⟨⟩]{1,16}⟩|\\([^()]{1,14}\\)");

  private List<Column> columns = List.of();

  @Override
  public String start(String title, List<String> paragraphs, List<Column> columns) {
    this.columns = columns;
    double shares = columns.stream().mapToInt(Column::share).sum();
    return """
        \\documentclass{article}
        \\usepackage[a4paper,margin=18mm%s]{geometry}
        \\usepackage{array,longtable}
        %s\\setlength\\parindent{0pt}
        \\setlength\\parskip{6pt}
        \\begin{document}
        \\raggedright\\frenchspacing
        \\section*{%s}
        %s
        {\\small\\renewcommand\\arraystretch{1.3}
        \\begin{longtable}{%s}
        \\hline
        %s \\\\ \\hline
        \\endhead
        """
        .formatted(
            columns.size() > MOST_COLUMNS_UPRIGHT ? ",landscape" : "",
            Latex.DEFINITIONS,
            lines(title),
            paragraphs(paragraphs),
            columns.stream().map(column -> column(column.share() / shares)).collect(joining()),
            columns.stream()
                .map(column -> "\\textbf{" + Latex.of(column.heading()) + "}")
                .collect(joining(" & ")));
  }

  private static String column(double part) {
    return String.format(
        Locale.ROOT,
        "\n  >{\\raggedright\\arraybackslash}p{\\dimexpr%.3f\\linewidth-2\\tabcolsep}",
        Math.floor(part * 1000) / 1000);
  }

  @Override
  public String row(List<String> cells) {
    List<List<String>> parts =
        IntStream.range(0, cells.size())
            .mapToObj(i -> parts(tied(cells.get(i)), CHARACTERS_PER_SHARE * columns.get(i).share()))
            .toList();
    return IntStream.range(0, parts.stream().mapToInt(List::size).max().orElse(0))
        .mapToObj(
            n ->
                parts.stream()
                    .map(cell -> n < cell.size() ? Latex.of(cell.get(n)) : "")
                    .collect(joining(" & ")))
        .collect(joining(" \\\\\n", "", " \\\\ \\hline\n"));
  }

  /** Keeps each short arc on one line. */
  private static String tied(String cell) {
    return SHORT_ARC
        .matcher(cell)
        .replaceAll(arc -> Matcher.quoteReplacement(arc.group().replace(' ', '\u00A0')));
  }

  /** Cuts after an arc, or else at a space, where there is one. */
  private static List<String> parts(String text, int longest) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    while (text.length() - start > longest) {
      String most = text.substring(start, start + longest);
      int space = most.contains("⟩, ") ? most.lastIndexOf("⟩, ") + 2 : most.lastIndexOf(' ');
      int end = space > 0 ? start + space + 1 : text.offsetByCodePoints(start, longest / 2);
      parts.add(text.substring(start, end));
      start = end;
    }
    parts.add(text.substring(start));
    return parts;
  }

  @Override
  public String end(List<String> paragraphs) {
    return "\\end{longtable}}\n" + paragraphs(paragraphs) + "\\end{document}\n";
  }

  private static String paragraphs(List<String> paragraphs) {
    return paragraphs.stream().map(text -> "\n" + lines(text) + "\n").collect(joining());
  }

  /** TeX refuses a very long line of input. */
  private static String lines(String text) {
    return parts(text, LONGEST_PARAGRAPH_LINE).stream().map(Latex::of).collect(joining("%\n"));
  }
}
