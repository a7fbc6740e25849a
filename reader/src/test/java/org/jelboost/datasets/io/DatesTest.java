package org.jelboost.datasets.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelboost.datasets.io.Reading.DEFAULTS;
import static org.jelboost.datasets.io.Reading.lines;
import static org.jelboost.datasets.io.Reading.read;
import static org.jelboost.datasets.io.Reading.refusal;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.jelboost.datasets.internal.Limits;
import org.jelboost.datasets.io.TableReader.DateOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2024-02-29|2024-02-29T00:00:00Z",
        "2024/2/9|2024-02-09T00:00:00Z",
        "2024-02-29 13:05|2024-02-29T13:05:00Z",
        "2024-02-29T13:05:09.123456789|2024-02-29T13:05:09.123Z",
        "2024-02-29T23:30:00-05:00|2024-03-01T04:30:00Z",
        "2024-02-29 13:05:09+0530|2024-02-29T07:35:09Z",
        "2024-02-29 13:05:09+01|2024-02-29T12:05:09Z",
        "2024-02-29 13:05:09 UTC|2024-02-29T13:05:09Z",
        "2024-02-29T13:05+01:00[Europe/Paris]|2024-02-29T12:05:00Z",
        "20240229T130509Z|2024-02-29T13:05:09Z",
        "2024-02-29T24:00|2024-03-01T00:00:00Z",
        "29.02.2024|2024-02-29T00:00:00Z",
        "2/29/2024 12:05 AM|2024-02-29T00:05:00Z",
        "2/29/2024, 1:05:09 p.m.|2024-02-29T13:05:09Z",
        "29 February 2024|2024-02-29T00:00:00Z",
        "3rd of Sept. 1969|1969-09-03T00:00:00Z",
        "29FEB2024:13:05:09|2024-02-29T13:05:09Z",
        "Thursday, February 29th, 2024 at 1pm|2024-02-29T13:00:00Z",
        "Thu, 29 Feb 2024 13:05:09 -0800|2024-02-29T21:05:09Z",
        "Thu Feb 29 13:05:09 CET 2024|2024-02-29T12:05:09Z",
        "2024-02|2024-02-01T00:00:00Z",
        "Feb 2024|2024-02-01T00:00:00Z",
        "13:05:09|1970-01-01T13:05:09Z"
      })
  void spellingsOfADate(String text, Instant instant) {
    LoadedTable loaded = read("d\ty\n" + text + "\ta\n");

    assertThat(instants(loaded)).containsExactly(instant);
    assertThat(loaded.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
        "dd/MM/yyyy HH:mm:ss.SSS xx",
        "M/d/yyyy h:mm:ss.SSS a xxx",
        "EEE, d MMM yyyy HH:mm:ss.SSS O",
        "MMMM d, yyyy HH:mm:ss.SSS X"
      })
  void whatJavaWritesIsReadBack(String pattern) {
    Random random = new Random(1);
    List<OffsetDateTime> times =
        Stream.generate(
                () ->
                    Instant.ofEpochMilli(random.nextLong(-3_000_000_000_000L, 4_000_000_000_000L))
                        .atOffset(ZoneOffset.ofTotalSeconds(1800 * random.nextInt(-24, 25))))
            .limit(300)
            .toList();
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);

    assertThat(instants(read("d\ty\n" + lines(300, row -> times.get(row).format(format) + "\ta"))))
        .isEqualTo(times.stream().map(OffsetDateTime::toInstant).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2023-02-29",
        "1.2.10 1.3.11",
        "2010-11 2011-12 2012-13",
        "12:30 25:30 3:10",
        "555-12-1234",
        "10-20 20-30",
        "March May",
        "2024-02-29T13:05IST"
      })
  void whatOnlyResemblesDatesIsLabels(String cells) {
    assertThat(column(DEFAULTS, cells).table().column("d").isNominal()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "01/02/2024 13/02/2024, 2024-02-01, false",
    "01/02/2024 02/13/2024, 2024-01-02, false",
    "03/02/2024 04/05/2024, 2024-03-02, true",
    "01/02/2024 01/03/2024, 2024-02-01, true",
    "03.02.2024 04.05.2024, 2024-02-03, true",
    "01/01/2024 01/01/2025, 2024-01-01, false"
  })
  void theWholeColumnSettlesTheOrderOrItIsGuessedAloud(
      String cells, LocalDate first, boolean warns) {
    LoadedTable loaded = column(DEFAULTS, cells);

    assertThat(instants(loaded)).startsWith(midnight(first));
    assertThat(loaded.warnings())
        .hasSize(warns ? 1 : 0)
        .allMatch(
            w ->
                w.contains("line 2, column 'd'")
                    && w.contains("as " + first)
                    && w.contains("--dates"));
  }

  @Test
  void anotherColumnOrAnOptionSettlesTheOrder() {
    TableReader dayFirst = DEFAULTS.withDateOrder(DateOrder.DAY_FIRST);
    List<LoadedTable> settled =
        List.of(column(dayFirst, "03/02/2024"), read("d,e,y\n03/02/2024,13/02/2024,a\n"));

    for (LoadedTable loaded : settled) {
      assertThat(instants(loaded)).containsExactly(midnight(LocalDate.of(2024, 2, 3)));
      assertThat(loaded.warnings()).isEmpty();
    }
    assertThat(refusal(dayFirst, "d,y\n03/02/2024,a\n02/13/2024,b\n"))
        .contains("line 3", "'02/13/2024' is month-first");
  }

  @Test
  void aColumnOfBothOrdersIsNoColumnOfDates() {
    LoadedTable loaded = column(DEFAULTS, "13/02/2024 02/13/2024");

    assertThat(loaded.table().column("d").isNominal()).isTrue();
    assertThat(loaded.warnings()).singleElement().asString().contains("not read as dates");
  }

  @Test
  void shortYearsAndStrayWordsArePointedOut() {
    LoadedTable loaded = column(DEFAULTS, "13-Feb-49 never 13-Feb-50");

    assertThat(loaded.table().cells("d").toArray())
        .containsExactly(2496787200000.0, Double.NaN, -627436800000.0);
    assertThat(loaded.warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).contains("'never' is not a date"),
            warning -> assertThat(warning).contains("was read as 2049-02-13"));
  }

  @Test
  void thereMayBeMoreTimesThanAColumnMayHaveLabels() {
    int rows = Limits.LEVELS + 10;
    LoadedTable loaded = read("d,y\n" + lines(rows, row -> Instant.ofEpochSecond(row) + ",a"));

    assertThat(instants(loaded)).hasSize(rows).endsWith(Instant.ofEpochSecond(rows - 1));
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void anHourIsNoYear() {
    assertThat(read("d,y\nFeb 28 13:05:09,a\n").table().column("d").isNominal()).isTrue();
  }

  @Test
  void aFirstRowOfDatesIsData() {
    assertThat(read("2024-01-01,a\n2024-01-02,b\n").table().rowCount()).isEqualTo(2);
    assertThat(read("land,2024-01-01\nx,5\ny,6\n").table().rowCount()).isEqualTo(2);
  }

  private static LoadedTable column(TableReader reader, String cells) {
    return read(reader, "d,y\n" + cells.replace(" ", ",a\n") + ",a\n");
  }

  private static Instant midnight(LocalDate day) {
    return day.atStartOfDay().toInstant(ZoneOffset.UTC);
  }

  private static List<Instant> instants(LoadedTable loaded) {
    assertThat(loaded.table().column("d").isDate()).as("%s", loaded.warnings()).isTrue();
    return Arrays.stream(loaded.table().cells("d").toArray())
        .mapToObj(cell -> Instant.ofEpochMilli((long) cell))
        .toList();
  }
}
