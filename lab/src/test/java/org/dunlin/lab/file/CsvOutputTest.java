package org.dunlin.lab.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class CsvOutputTest {
  private static String row(UnaryOperator<CsvOutput> cells) {
    StringWriter text = new StringWriter();
    cells.apply(new CsvOutput(text)).endRow();
    return text.toString();
  }

  @Test
  void aNumberHasTheFewestDigitsEvenWhereJava17PrintsMore() {
    assertThat(
            row(csv -> csv.number(0.1).number(1e-4).number(Double.parseDouble("2e23")).number(-3)))
        .isEqualTo("0.1,1.0E-4,2.0E23,-3.0\n");
  }

  @Test
  void aCountHasNoPointAndAnUndefinedValueIsEmpty() {
    assertThat(row(csv -> csv.number(200, true).number(Double.NaN, true).number(Double.NaN)))
        .isEqualTo("200,,\n");
  }

  @Test
  void textStaysOneCellAndIsNeverAFormula() {
    assertThat(row(csv -> csv.setting("=1+1").setting(-1L).setting(List.of(1.5, 2.0)).text("a\"b")))
        .isEqualTo("'=1+1,-1,\"[1.5, 2]\",\"a\"\"b\"\n");
  }
}
