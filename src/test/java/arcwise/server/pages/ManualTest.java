package arcwise.server.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManualTest {
  @ParameterizedTest
  @CsvSource({
    "[a](ac3.md#cost), href=\"docs/ac3#cost\"",
    "[a](./command-line.md), href=\"docs/command-line\"",
    "[a](index.md), href=\"docs\"",
    "[a](#here), href=\"docs/page#here\"",
    "[a](/examples/cycle?step=2), href=\"examples/cycle?step=2\"",
    "[a](https://example.edu/a.md), href=\"https://example.edu/a.md\"",
    "[a](javascript:go), href=\"\"",
    "![a](images/a.png), src=\"docs/files/images/a.png\"",
    "<b>a</b>, &lt;b&gt;a&lt;/b&gt;"
  })
  void rewritesLinksAndEscapesHtml(String markdown, String html) {
    assertThat(Markdown.render("page", markdown).html()).contains(html);
  }

  @Test
  void headingsGiveTheTitleAndTheSections() {
    Chapter chapter = Markdown.render("ac3", "# AC-3\n## The `queue`\n### Deep\n## The queue");
    assertThat(chapter.title()).isEqualTo("AC-3");
    assertThat(chapter.sections())
        .containsExactly(
            new Chapter.Entry("docs/ac3#the-queue", "The queue"),
            new Chapter.Entry("docs/ac3#the-queue-1", "The queue"));
  }

  @Test
  void theIndexOrdersAndGroupsThePagesThatExist() {
    String index =
        """
        Start with [a](a.md).
        ## First
        - [Bee](b.md)
        - [Gone](gone.md)
        - [Ay](a.md), unlike [b](b.md)
        ## Empty
        - [Gone](gone.md)
        """;
    List<Chapter.Entry> entries =
        List.of(new Chapter.Entry("docs/b", "Bee"), new Chapter.Entry("docs/a", "Ay"));
    assertThat(new Manual(Map.of("index", index, "a", "# A", "b", "# B")).groups())
        .containsExactly(new Chapter.Group("First", entries));
  }
}
