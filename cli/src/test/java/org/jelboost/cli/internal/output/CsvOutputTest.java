package org.jelboost.cli.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.util.Arrays;
import org.jelboost.datasets.io.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvOutputTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "=1+1|'=1+1",
        "+A1|'+A1",
        "-2+3|'-2+3",
        "@SUM(A1)|'@SUM(A1)",
        "` =1`|' =1",
        "a;=1|a;'=1",
        "-1|-1",
        "-1.5e-3|-1.5e-3",
        "+1|+1",
        "a-b|a-b",
        "a,\"b\"|\"a,\"\"b\"\"\""
      })
  void textStaysText(String text, String written) {
    StringWriter out = new StringWriter();
    CsvOutput.to(out).text(text).endRow().flush();

    assertThat(out).hasToString(written + "\n");
  }

  @Test
  void numbersAreReadBackExactly() {
    double[] values = {-1, 0.1 + 0.2, 1.234, -1e-300, 1e22, Double.NEGATIVE_INFINITY, Double.NaN};
    StringWriter out = new StringWriter();
    CsvOutput csv = CsvOutput.to(out).text("a").text("x").endRow();
    Arrays.stream(values).forEach(value -> csv.text("b").number(value).endRow());
    csv.flush();

    assertThat(out.toString()).startsWith("a,x\nb,-1\n");
    var written = new ByteArrayInputStream(out.toString().getBytes(UTF_8));
    assertThat(TableReader.withDefaults().read(written, "written").table().target().toArray())
        .isEqualTo(values);
  }
}
