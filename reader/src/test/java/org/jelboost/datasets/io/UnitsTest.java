package org.jelboost.datasets.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelboost.datasets.io.Reading.DEFAULTS;
import static org.jelboost.datasets.io.Reading.read;
import static org.jelboost.datasets.io.Reading.show;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "$1,234.50&-$2&$-3&($4.00)&$(5.50)|1234.5,-2,-3,-4,-5.5",
        "1.234,50 €&1.250 €&€2|1234.5,1250,2",
        "R$ 1.234,5&R$ 7|1234.5,7",
        "CHF 1'234.50&7 CHF|1234.5,7",
        "1 234,5 kr&7 kr|1234.5,7",
        "1,5 kg&2kg&0&3 kg|1.5,2,0,3",
        "-4 °C&0 °C&1.5 °C|-4,0,1.5",
        "1.5e3 mg/dL&2 mg/dL&3 mg/dL|1500,2,3",
        "50 m²&60 m²&70 m²|50,60,70",
        "1 year&2 years&3 years|1,2,3"
      })
  void aColumnOfOneUnitHoldsNumbers(String cells, String numbers) {
    assertThat(show(column(cells))).startsWith("x=" + numbers + " ");
    assertThat(column(cells).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p1&p2&p3&p4",
        "UA 1&UA 2&UA 3",
        "4th&5th&6th",
        "3G&4G",
        "001A&002A&003A",
        "<=50K&>50K",
        "<25&25-44&>44",
        "1.2K&3.4K&5K&950"
      })
  void codesAndBandsAreLabels(String cells) {
    assertThat(column(cells).table().column("x").isNominal()).isTrue();
  }

  @Test
  void aSecondUnitIsNeverTakenForTheFirst() {
    LoadedTable mixed = column("1 kg&2 kg&3 kg&300 g&400 g&500 g");
    LoadedTable stray = column("$1&$2&$3&€4");

    assertThat(mixed.table().column("x").isNominal()).isTrue();
    assertThat(mixed.warnings()).singleElement().asString().contains("'1 kg' and '300 g'");
    assertThat(show(stray)).startsWith("x=1,2,3,? ");
    assertThat(stray.warnings()).singleElement().asString().contains("'€4'", "the unit '$'");
  }

  @Test
  void moneyWithThreeDigitsAfterASeparatorIsGuessedAloudToBeThousands() {
    LoadedTable loaded = column("950 €&1.250 €");

    assertThat(show(loaded)).startsWith("x=950,1250 ");
    assertThat(loaded.warnings()).singleElement().asString().contains("as 1250", "--decimal");
  }

  @Test
  void limitsKeepTheOrder() {
    LoadedTable loaded = column("<0.3&0.3&≤0.3&1,000&>1,000");

    assertThat(loaded.table().cells("x").toArray())
        .containsExactly(Math.nextDown(0.3), 0.3, 0.3, 1000, Math.nextUp(1000.0));
    assertThat(loaded.warnings()).singleElement().asString().contains("line 2", "is a limit");
  }

  @Test
  void aTargetWithFewValuesKeepsItsLabels() {
    assertThat(read("x,y\n" + "1,12 months\n1,36 months\n1,60 months\n".repeat(2)).table().schema())
        .hasToString("[x] -> y [12 months, 36 months, 60 months]");
    assertThat(read("x,y\n" + "1,1\n1,2\n1,>2\n".repeat(2)).table().schema())
        .hasToString("[x] -> y [1, 2, >2]");
  }

  @Test
  void namedMissingWordsReplaceTheUsualOnes() {
    LoadedTable loaded =
        read(DEFAULTS.withMissingWords("-999", "none"), "x,y\n-999.0,NA\n1,none\n,EU\n");

    assertThat(show(loaded)).isEqualTo("x=?,1,? y=<NA>,?,<EU>");
    assertThat(loaded.warnings()).isEmpty();
  }

  private static LoadedTable column(String cells) {
    return read(Reading.withColumn(cells));
  }
}
