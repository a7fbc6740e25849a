package org.jelboost.datasets.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jelboost.datasets.io.Reading.DEFAULTS;
import static org.jelboost.datasets.io.Reading.read;
import static org.jelboost.datasets.io.Reading.refusal;
import static org.jelboost.datasets.io.Reading.show;
import static org.jelboost.datasets.io.Reading.withColumn;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.datasets.internal.Labels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RememberedReadingTest {
  private static final String DAY = "86400000";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.250&1.250.000|4.750|4750|",
        "0,5&1,25|4,750|4.75|",
        "0.5&2|0,5&1,250|0.5,1.25|the decimal mark was '.' in training and is ','",
        "0.5&2|1,250|1250|settle it with --decimal",
        "5%&7%|6.5%&0|0.065,0|",
        "$5&$7|6.5|6.5|had the unit '$'",
        "5&7|$6|6|'$6' has the unit '$'",
        "5&7|<3|2.9999999999999996|is a limit",
        "5&7&oops|what&12A&6|?,?,6|it and 1 more were read as missing",
        "5&7|#DIV/0!&6|?,6|it was read as missing",
        "NA&NA|urgent&5%|?,?|read as missing",
        "13/01/1970&14/01/1970|02/01/1970&1970-01-02&2 Jan 1970|"
            + DAY
            + ","
            + DAY
            + ","
            + DAY
            + "|",
        "01/13/1970&01/14/1970|01/02/1970|" + DAY + "|",
        "1970-01-13|02/01/1970&13/01/1970|" + DAY + ",1036800000|",
        "1970-01-13 10:00|1970-01-02 01:00+01|" + DAY + "|has a zone",
        "1970-01-13 10:00+01|1970-01-02 00:00|" + DAY + "|has no zone",
        "True&Not sure|TRUE&not  Sure.|<True>,<Not sure>|",
        "yes&Yes&no|Yes&YES|<Yes>,?|'YES' did not occur in training"
      })
  void aLaterFileIsReadAsTheFirstWas(String first, String later, String cells, String warning) {
    LoadedTable loaded = read(trainedOn(withColumn(first)), withColumn(later));

    assertThat(show(loaded)).isEqualTo("x=" + cells);
    assertThat(loaded.warnings())
        .hasSize(warning == null ? 0 : 1)
        .allMatch(text -> text.contains("column 'x'") && text.contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5%&7%|6.5|'6.5' has no percent sign",
        "5&7|6.5%|'6.5%' has a percent sign",
        "$5&$7|€6|'€6' has the unit '€', but in training the numbers had the unit '$'",
        "1 kg&2 kg&3 kg&oops|6 g|the unit 'g'",
        "1.250&1.250.000|4.75|'.' grouped thousands",
        "45322&45323|2024-02-01|is a date, but in training the column held numbers",
        "5&7|oops|name it with --missing",
        "13/01/1970|01/13/1970|is month-first, but in training the dates were day-first",
        "1970-01-13|01/02/1970|--dates",
        "1970-01-13|45322|'45322' is not a date"
      })
  void aChangeThatCouldGiveAWrongNumberIsNamed(String first, String later, String change) {
    assertThat(refusal(trainedOn(withColumn(first)), withColumn(later)))
        .startsWith("f, line 2, column 'x'")
        .contains(change);
  }

  @Test
  void anOptionOverrulesWhatIsRemembered() {
    TableReader reader = trainedOn("n;d;y\n1.250.000;13/01/1970;a\n");

    assertThat(
            show(
                read(
                    reader
                        .withDecimalMark('.')
                        .withDateOrder(TableReader.DateOrder.MONTH_FIRST)
                        .withMissingWords("-"),
                    "n;d\n4.750;01/02/1970\n-;NA\n")))
        .isEqualTo("n=4.75,? d=" + DAY + ",?");
  }

  @Test
  void theOptionsOfTrainingAreRemembered() {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] file = "да:-1:a\nNA:2:b\n".getBytes(cyrillic);
    TableReader options =
        DEFAULTS
            .withEncoding(cyrillic)
            .withDelimiter(':')
            .withMissingWords("-1")
            .withHeader(TableReader.Header.ABSENT);
    LoadedTable loaded = read(DEFAULTS.withSchema(read(options, file).table().schema()), file);

    assertThat(show(loaded)).isEqualTo("column1=<да>,<NA> column2=?,2 column3=<a>,<b>");
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void thePatternOfAnArffDateIsRemembered() {
    String arff = "@relation r\n@attribute x date yyyy.DDD\n@attribute y real\n@data\n1999.365,1\n";

    assertThat(read(arff).table().column("x").isDate()).isTrue();
    assertThat(show(read(trainedOn(arff), withColumn("1970.002")))).isEqualTo("x=" + DAY);
  }

  @Test
  void classesThatWereNumbersAreMatchedAsNumbers() {
    Schema classes = Labels.withNominalTarget(read("x,y\n1,$10\n2,$20\n").table()).schema();

    assertThat(show(read(DEFAULTS.withSchema(classes), "x,y\n1,$20.00\n"))).isEqualTo("x=1 y=<20>");
  }

  @Test
  void aModelThatRemembersNothingIsReadByTheFile() {
    Schema old =
        Schema.of(List.of(Column.numeric("x"), Column.nominal("d", List.of(".", "2024-01-01"))));

    assertThat(show(read(DEFAULTS.withSchema(old), "x;d\n1.250;2024-01-01\n0,5;.\n")))
        .isEqualTo("x=1250,0.5 d=<2024-01-01>,<.>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,z,w/,,/1,1,1//,,|?,1,?",
        "x,z,w/1,1,1/Total,1,1/Source: us|1,?,?",
        "Title//x,z,w/1,,/x,z,w/2,,|1,2",
        "x/1//\"\"/2//|1,?,?,2"
      })
  void aPredictionHasARowForEachRow(String rows, String cells) {
    assertThat(show(read(trainedOn(withColumn("5&7")), rows.replace('/', '\n'))))
        .isEqualTo("x=" + cells);
  }

  @Test
  void aFirstRowOfGapsIsNoTitleInAFileWithoutAHeader() {
    assertThat(show(read(trainedOn("1,2,3,a\n4,5,6,b\n"), "7,,\n1,2,3\n4,5,6\n")))
        .startsWith("column1=7,1,4 ");
  }

  @Test
  void aLabelThatIsItsColumnsNameIsNoRepeatOfTheHeader() {
    assertThat(show(read(trainedOn(withColumn("x&o")), "x\no\nx\n"))).isEqualTo("x=<o>,<x>");
  }

  @Test
  void copiedTextIsAsWritten() {
    TableReader reader = trainedOn(withColumn("5&7")).withText("ID", "x");
    LoadedTable loaded = read(reader, "id,x\n 007 ,1.50\n\"a,\"\"b\"\"\",NA\n'c',\n");

    assertThat(loaded.text("ID")).containsExactly(" 007 ", "a,\"b\"", "'c'");
    assertThat(loaded.text("x")).containsExactly("1.50", "NA", "");
    assertThat(loaded.table().schema()).hasToString("[x]");
    assertThatThrownBy(() -> loaded.text("y")).hasMessageContaining("withText");
  }

  @Test
  void batchesShareTheirWarningsAndKeepTheirLines() {
    List<LoadedTable> batches = new ArrayList<>();
    List<String> warnings =
        stream(trainedOn(withColumn("5&7&oops")), "x\n" + "1\nwhat\n".repeat(5000), batches::add);
    LoadedTable last = batches.get(batches.size() - 1);

    assertThat(batches).hasSizeGreaterThan(1);
    assertThat(last.line(last.table().rowCount() - 1)).isEqualTo(10_001);
    assertThat(warnings)
        .containsExactly(
            "f, line 3, column 'x': 'what' is not a number; it and 4999 more were read as missing");
  }

  @Test
  void aLaterBatchCannotSilentlyGoAgainstAnEarlierOne() {
    String text = "x;z\n" + "1,250;1\n".repeat(5000) + "0,5;1\n";

    assertThatThrownBy(() -> stream(trainedOn(withColumn("0.5&2")), text, batch -> {}))
        .hasMessageContainingAll("line 5002", "--decimal");
  }

  @Test
  void theReceiversFailureIsNotBlamedOnTheFile() {
    UncheckedIOException full = new UncheckedIOException(new IOException("the disk is full"));
    Consumer<LoadedTable> failing =
        batch -> {
          throw full;
        };

    assertThatThrownBy(() -> stream(trainedOn(withColumn("5")), "x\n1\n", failing)).isSameAs(full);
  }

  private static List<String> stream(
      TableReader reader, String text, Consumer<LoadedTable> batches) {
    return reader.readInBatches(new ByteArrayInputStream(text.getBytes(UTF_8)), "f", batches);
  }

  private static TableReader trainedOn(String text) {
    return DEFAULTS.withSchema(Schema.of(read(text).table().schema().features()));
  }
}
