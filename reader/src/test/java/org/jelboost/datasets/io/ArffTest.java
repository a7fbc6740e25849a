package org.jelboost.datasets.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelboost.datasets.io.Reading.DEFAULTS;
import static org.jelboost.datasets.io.Reading.read;
import static org.jelboost.datasets.io.Reading.refusal;
import static org.jelboost.datasets.io.Reading.show;

import org.jelboost.data.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArffTest {
  private static final String HEADER =
      "@relation r\n@attribute x numeric\n@attribute c {a,b}\n@data\n";

  @Test
  void quotesEscapesCommentsAndCase() {
    LoadedTable loaded =
        read(
            """
            % a comment
            @RELATION 'two words'
            @Attribute 'x 1' REAL [0, 9] % another
            @attribute "c" { 'it\\'s', "a,b", '?', 'x\\ty', '5\\%' }
            @DATA
            1.5, 'it\\'s' % why not

            ?\t"a,b"
            -2e1,'?',
            3 'x\\ty'
            4,?
            """);

    assertThat(show(loaded)).isEqualTo("x 1=1.5,?,-20,3,4 c=<it's>,<a,b>,<?>,<x\ty>,?");
    assertThat(loaded.table().schema().target().levels()).endsWith("5%");
    assertThat(loaded.line(1)).isEqualTo(8);
  }

  @Test
  void sparseRowsAndWeights() {
    LoadedTable loaded = read(HEADER + "{0 2,1 b},{0.5}\n{}\n{1 ?} {3}\n7,b,{2}\n");

    assertThat(show(loaded)).isEqualTo("x=2,0,0,7 c=<b>,<a>,?,<b>");
    assertThat(loaded.table().weights()).containsExactly(0.5, 1, 3, 2);
  }

  @Test
  void sparseStaysSparse() {
    Table table = read(HEADER + "{0 2,1 b}\n" + "{}\n".repeat(999)).table();

    assertThat(table.rowCount()).isEqualTo(1000);
    assertThat(table.feature(0).storedCount()).isEqualTo(1);
    assertThat(table.target().storedCount()).isEqualTo(1);
  }

  @Test
  void datesAreMillisecondsAndStringsAreLabels() {
    String text =
        "@relation r\n@attribute d date\n@attribute e date 'dd.MM.yyyy'\n@attribute s string\n@data\n";

    assertThat(show(read(text + "1970-01-01T00:00:01,02.01.1970,'b c'\n{0 ?}\n")))
        .isEqualTo("d=1000,? e=86400000,0 s=<b c>,?");
    assertThat(refusal(text + "?,31.02.1970,a\n"))
        .isEqualTo("f, line 6, column 'e': '31.02.1970' is not a date of the form dd.MM.yyyy");
  }

  @Test
  void typesCanBeOverridden() {
    String text = HEADER.replace("a,b", "5,7") + "{0 1}\n{1 7}\n";

    assertThat(show(read(DEFAULTS.withNominal("x").withNumeric("c"), text)))
        .isEqualTo("x=<1>,<0> c=5,7");
    assertThat(refusal(DEFAULTS.withNumeric("c"), HEADER + "1,b\n"))
        .isEqualTo("f, line 5, column 'c': 'b' is not a number");
    assertThat(show(read(DEFAULTS.withColumns("c"), HEADER + "oops,b\n"))).isEqualTo("c=<b>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1|only 1 values for 2",
        "1,a,b|more values than the 2",
        "1,z|'z' is not among the declared values a, b",
        "x,a|'x' is not a number",
        "1,'a|never closed",
        "{1 a,0 1}|indexes rise",
        "{2 a}|indexes rise",
        "{0 1|expected an attribute's index",
        "1,a,{-1}|weight"
      })
  void faultsInARow(String row, String cause) {
    assertThat(refusal(HEADER + row + "\n")).startsWith("f, line 5").contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@attribute my x numeric|quote a name",
        "@attribute b relational|not supported",
        "@attribute c {a,a}|twice",
        "@attribute c {a|before the end of the line",
        "1,2|expected @relation"
      })
  void faultsInTheHeader(String line, String cause) {
    assertThat(refusal("@relation r\n" + line + "\n@data\n"))
        .startsWith("f, line 2")
        .contains(cause);
  }
}
