package arcwise.server.exports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import arcwise.export.text.Latex;
import arcwise.replay.Walk;
import java.io.ByteArrayInputStream;
import java.util.Base64;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;

/** Names and notes stay text in every file, and a picture shows what the workbench would. */
class FilesTest {
  private static final String AWKWARD =
      """
      title </title><script>alert(1)</script> 50% & $x_1$ \\input{a}
      note 1. [link](http://a.b) *bold* <img src=x>
      `=cmd|x`, `</text>&` in {"-1", "\\\\end"}
      `@label`: `=cmd|x` != `</text>&`
      `+one`: `=cmd|x` = "-1"
      """;

  private static String file(Format format) {
    return Exports.of(format, AWKWARD, "ac3", format == Format.HTML ? 0 : Walk.END);
  }

  private static List<String> texts(String xml, String tag) throws Exception {
    NodeList found =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)))
            .getElementsByTagName(tag);
    return IntStream.range(0, found.getLength())
        .mapToObj(i -> found.item(i).getTextContent())
        .toList();
  }

  private static List<String> all(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map((MatchResult found) -> found.group(1))
        .toList();
  }

  @Test
  void xmlIsWellFormedAndKeepsTheNames() throws Exception {
    assertThat(texts(file(Format.SVG), "text")).contains("=cmd|x", "</text>&", "\\end");
    assertThat(texts(file(Format.SVG), "script")).isEmpty();
    assertThat(texts(file(Format.XCSP3), "var")).hasSize(2);
    assertThat(texts(file(Format.AISPACE), "VARIABLE")).hasSize(2);
  }

  @Test
  void markdownRendersToATableAndNothingElse() {
    var tables = List.of(TablesExtension.create());
    String html =
        HtmlRenderer.builder()
            .extensions(tables)
            .build()
            .render(Parser.builder().extensions(tables).build().parse(file(Format.MARKDOWN)));
    assertThat(all("<(\\w+)", html))
        .containsOnly("h1", "p", "table", "thead", "tbody", "tr", "th", "td");
    assertThat(html)
        .contains(
            "<p>1. [link](http://a.b) *bold* &lt;img src=x&gt;</p>", "<td>=cmd|x: \\end</td>");
  }

  @Test
  void noCellIsAFormula() {
    assertThat(file(Format.CSV))
        .contains(",'+one,'=cmd|x: \\end,")
        .doesNotContainPattern("(?m)(^|,)\"?[=+@-]");
  }

  @Test
  void latexGetsNoCommandFromTheText() {
    assertThat(Latex.of("\\a{%}$_#&~^"))
        .isEqualTo("\\textbackslash{}a\\{\\%\\}\\$\\_\\#\\&\\textasciitilde{}\\textasciicircum{}");
    assertThat(Latex.of("[é] ≤ Ж\n")).isEqualTo("{[}\\'{e}{]} $\\leq$ \\glyph{0416}{Ж} ");
    for (Format format : List.of(Format.LATEX, Format.TIKZ)) {
      assertThat(file(format)).contains("\\textbackslash{}end").doesNotContain("\\input");
      assertThat(all("\\\\end\\b(.)", file(format))).containsExactly("{", "{");
    }
  }

  @Test
  void aReplayHoldsAllThatItLoads() {
    String page = file(Format.HTML);
    assertThat(page).doesNotContain("<script>alert").contains("&lt;script&gt;alert");
    assertThat(all("<(?:link|script|img)\\b[^>]* (?:src|href)=\"(.{5})", page))
        .containsOnly("data:");
    List<String> mapped = all("(?m)^\"([^\"]+)\": \"data:", page);
    assertThat(mapped)
        .contains("static/js/workbench/player.js", "static/js/workbench/present/presenter.js");
    for (String module : all("(?m)^\"static/[^\"]+\": \"data:[^,]+,([^\"]+)", page)) {
      String code =
          new String(Base64.getDecoder().decode(module), UTF_8).replaceAll("(?s)/\\*.*?\\*/", "");
      assertThat(mapped)
          .containsAll(
              all(
                  "(?m)(?:\\bimport\\(|^import |^(?:import|export|\\}).* from )\"([^\"]+)\"",
                  code));
      assertThat(code)
          .as("an import that cannot be followed")
          .doesNotContainPattern("\\bimport\\([^\"]");
    }
  }

  @Test
  void aPictureHasSavedPositionsColoursAndInferredEdges() throws Exception {
    String text = "x, y, z in {red, blue}\nx = y\ny = z\nat x 0, 0\nat y 1000, 0\nat z 500, 700\n";
    String svg = Exports.of(Format.SVG, text, "pc3", Walk.END);
    assertThat(texts(svg, "text")).contains("x = z", "inferred");
    assertThat(svg).contains("fill=\"#D62222\"");
    assertThat(all("y=\"([-\\d]+)\"[^>]*>[xyz]<", svg)).containsExactly("7", "7", "707");
  }

  @Test
  void aValueIsStruckInRedUntilTheNextRevision() {
    String text = "x, y in 1..2\nx < y\n";
    String red = "fill=\"#C0262A\"[^>]*>(\\d)<";
    assertThat(all(red, Exports.of(Format.SVG, text, "ac3", 5L))).isEmpty();
    assertThat(all(red, Exports.of(Format.SVG, text, "ac3", 7L))).containsExactly("2");
    assertThat(all(red, Exports.of(Format.SVG, text, "ac3", 8L))).isEmpty();
  }
}
