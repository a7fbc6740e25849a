package org.jelboost.datasets.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelboost.datasets.io.Reading.DEFAULTS;
import static org.jelboost.datasets.io.Reading.read;
import static org.jelboost.datasets.io.Reading.refusal;
import static org.jelboost.datasets.io.Reading.show;

import java.util.Random;
import org.jelboost.data.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvCellsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "+.5|0.5",
        "5.|5",
        "1E-3|0.001",
        "1,5e2|150",
        "−0.25|-0.25",
        "12.3%|0.123",
        "12,3 %|0.123",
        "1,234.5|1234.5",
        "1.234,5|1234.5",
        "1 234,5|1234.5",
        "1\u202f234|1234",
        "1'234.5|1234.5",
        "1,234,567|1234567",
        "12,34,567|1234567",
        "(1.5)|-1.5",
        "1.5-|-1.5",
        "１２．５|12.5",
        "Inf|Infinity",
        "-inf|-Infinity",
        "NA|NaN",
        "?|NaN",
        ".|NaN",
        "nan|NaN",
        "#N/A|NaN",
        "\"\"|NaN"
      })
  void spellingsOfANumber(String text, double value) {
    LoadedTable loaded = read(DEFAULTS.withNumeric("x"), "y\tx\na\t0\nb\t" + text + "\n");

    assertThat(loaded.table().cells("x").toArray()).containsExactly(0, value);
    assertThat(loaded.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1f", "0x10", "1e", "-", "1.2.3", "1,23,4", "1 2", "01.02.2024", "%", "--1"})
  void nearNumbersAreRefused(String text) {
    assertThat(refusal(DEFAULTS.withNumeric("x"), "y\tx\na\t0\nb\t" + text + "\n"))
        .isEqualTo("f, line 3, column 'x': '" + text + "' is not a number");
  }

  @Test
  void everyBitOfANumberSurvives() {
    Random random = new Random(1);
    double[] values = new double[4000];
    for (int i = 0; i < values.length; i += 2) {
      values[i] =
          i % 4 == 0 ? random.nextDouble() : Math.scalb(random.nextGaussian(), i / 2 - 1050);
      values[i + 1] = Math.nextUp(values[i]);
    }
    String text = "y;s\n" + Reading.lines(values.length, i -> "a;" + values[i]);

    assertThat(read(text).table().target().toArray()).isEqualTo(values);
    assertThat(read(text.replace('.', ',')).table().target().toArray()).isEqualTo(values);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x;z/1.234;1/0.5;1|1.234|false", "x;z/1.234;1/0,5;1|1234|false",
            "x;z/1,234;1/0.5;1|1234|false",
        "x;z/1,234;1/0,5;1|1.234|false", "x;z/1,234;0.5/7;1|1234|false",
            "x;z/1.234;0,5/7;1|1234|true",
        "x;z/1,234;1/7;1|1.234|true", "x;z/1.234;1/7;1|1.234|true", "x,z/\"1,234\",1/7,1|1234|true",
        "x,z/1.234,1/7,1|1.234|false"
      })
  void aDoubtfulSeparatorIsSettledByEvidenceOrAloud(String rows, double first, boolean warns) {
    LoadedTable loaded = read(rows.replace('/', '\n'));

    assertThat(loaded.table().cells("x").get(0)).isEqualTo(first);
    assertThat(loaded.warnings())
        .hasSize(warns ? 1 : 0)
        .allMatch(w -> w.contains("line 2, column 'x'") && w.contains("--decimal"));
  }

  @Test
  void aNamedDecimalMarkLeavesNoDoubt() {
    TableReader comma = DEFAULTS.withDecimalMark(',');

    assertThat(show(read(comma, "x;z\n1.234;1,234\n"))).isEqualTo("x=1234 z=1.234");
    assertThat(read(comma, "x;z\n1.234;1,234\n").warnings()).isEmpty();
    assertThat(refusal(comma.withNumeric("x"), "x;z\n0.5;1\n")).endsWith("with this decimal mark");
  }

  @Test
  void aStrayWordLeavesTheColumnNumericAndIsPointedOut() {
    LoadedTable loaded = read("x,y\n1,a\noops,b\n3,a\n");

    assertThat(show(loaded)).startsWith("x=1,?,3 ");
    assertThat(loaded.warnings())
        .containsExactly("f, line 3, column 'x': 'oops' is not a number; it was read as missing");
  }

  @Test
  void codesMixedWithWordsAreLabelsAndPointedOut() {
    LoadedTable loaded = read("doors,y\n02,1\nmore,1\n4.0,1\nmore,0\n");

    assertThat(show(loaded)).startsWith("doors=<02>,<more>,<4>,<more> ");
    assertThat(loaded.warnings()).singleElement().asString().contains("line 3", "read as labels");
  }

  @Test
  void labelsThatLookLikeNumbersKeepTheirSpelling() {
    assertThat(show(read(Reading.withColumn("9E3452&9E3453&12345678901234567&UA1&UA2&B6"))))
        .startsWith("x=<9E3452>,<9E3453>,<12345678901234567>,");
  }

  @Test
  void identifiersAndRowNumbersAreLeftOutUnlessAskedFor() {
    String text =
        "name,n,shuffled,case_id,year,x,y\n"
            + Reading.lines(
                20,
                i ->
                    "p%d,%d,%d,%d,%d,%d,a"
                        .formatted(i, 501 + i, 1 + 7 * i % 20, 900 - 7 * i, 1990 + i, i * i));
    LoadedTable loaded = read(text);
    LoadedTable asked = read(DEFAULTS.withIncluded("name", "n", "shuffled", "case_id"), text);

    assertThat(loaded.table().schema()).hasToString("[year, x] -> y [a]");
    assertThat(loaded.warnings()).hasSize(4).allMatch(w -> w.contains("keep it with --include"));
    assertThat(asked.table().schema().features())
        .extracting(Column::name)
        .containsExactly("name", "n", "shuffled", "case_id", "year", "x");
    assertThat(asked.warnings()).isEmpty();
    assertThat(read(text + ",1,1,,1,1,a\n").table().schema().features())
        .extracting(Column::name)
        .doesNotContain("name", "case_id");
  }

  @Test
  void aLoneFeatureThatCountsUpStaysWithAWarning() {
    LoadedTable loaded = read("dose,y\n" + Reading.lines(20, i -> i + "," + i / 10));

    assertThat(loaded.table().featureCount()).isOne();
    assertThat(loaded.warnings()).singleElement().asString().contains("read as a feature");
  }

  @Test
  void nearlyEqualLabelsStayApartAndArePointedOut() {
    LoadedTable loaded = read("x,y\n1,yes\n5,no\n2,Yes\n7,yes\n");

    assertThat(loaded.table().schema().target().levels()).containsExactly("Yes", "no", "yes");
    assertThat(loaded.warnings())
        .singleElement()
        .asString()
        .contains("line 4, column 'y': 'Yes' and 'yes' differ only in case");
    assertThat(read("x,y\n1,yes\n5,yes.\n").warnings()).hasSize(1);
  }

  @Test
  void mixedNotationsArePointedOut() {
    assertThat(read("x;y\n50%;a\n60;a\n").warnings())
        .singleElement()
        .asString()
        .contains("percent");
    assertThat(read("x;y\n0,5;a\n0.6;a\n").warnings()).singleElement().asString().contains("both");
  }
}
