package arcwise.export.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvLineTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "  =1+1"})
  void textIsNeverAFormula(String text) {
    assertThat(CsvLine.cell(text)).isEqualTo("'" + text);
  }

  @Test
  void norIsItWhereSemicolonsSeparate() {
    assertThat(CsvLine.cell("a;=1+1")).isEqualTo("\"a;'=1+1\"");
  }
}
