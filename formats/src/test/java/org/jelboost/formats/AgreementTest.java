package org.jelboost.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jelboost.formats.Samples.READER;
import static org.jelboost.formats.Samples.bytes;
import static org.jelboost.formats.Samples.cells;
import static org.jelboost.formats.Samples.gzip;
import static org.jelboost.formats.Samples.names;
import static org.jelboost.formats.Samples.path;
import static org.jelboost.formats.Samples.read;
import static org.jelboost.formats.Samples.refusal;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.datasets.io.LoadedTable;
import org.jelboost.datasets.io.TableReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other programs saved visits.csv in each format. */
class AgreementTest {
  private static final TableReader WITH_IDS = READER.withIncluded("id");
  private static final LoadedTable CSV = WITH_IDS.read(path("visits.csv"));

  static Stream<String> copies() {
    return Stream.of(
        "xlsx/libreoffice.xlsx",
        "xlsx/libreoffice-1904.xlsx",
        "xlsx/inline-1904.xlsx",
        "parquet/spark-parts",
        "parquet/spark-none.parquet",
        "parquet/spark-gzip.parquet",
        "parquet/spark-lz4.parquet",
        "parquet/spark-lz4_raw.parquet",
        "parquet/spark-zstd-v2.parquet",
        "parquet/duckdb.parquet",
        "parquet/duckdb-v2.parquet");
  }

  @ParameterizedTest
  @MethodSource("copies")
  void aCopyHoldsTheSameCells(String copy) {
    LoadedTable loaded = WITH_IDS.read(path(copy));

    assertThat(loaded.warnings()).isEmpty();
    assertThat(names(loaded)).isEqualTo(names(CSV));
    for (String name : names(CSV)) {
      assertThat(cells(loaded, name))
          .usingElementComparator(String.CASE_INSENSITIVE_ORDER)
          .isEqualTo(cells(CSV, name));
    }
  }

  @ParameterizedTest
  @MethodSource("copies")
  void eitherFileReadsByTheSchemaOfTheOther(String copy) {
    LoadedTable first = WITH_IDS.read(path(copy));

    assertSame(READER.withSchema(CSV.table().schema()).read(path(copy)), CSV);
    assertSame(READER.withSchema(first.table().schema()).read(path("visits.csv")), first);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx/libreoffice.xlsx", "parquet/duckdb.parquet"})
  void aGzippedStreamReadsLikeTheFile(String copy) throws IOException {
    assertSame(read(WITH_IDS, gzip(bytes(copy))), WITH_IDS.read(path(copy)));
  }

  @ParameterizedTest
  @MethodSource("copies")
  void aFailureOfTheReceiverIsNotBlamedOnTheFile(String copy) {
    TableReader reader = READER.withSchema(CSV.table().schema());

    assertThrows(
        UncheckedIOException.class,
        () ->
            reader.readInBatches(
                path(copy),
                batch -> {
                  throw new UncheckedIOException(new IOException("disk full"));
                }));
  }

  /** Both of these have checksums. */
  @ParameterizedTest
  @ValueSource(strings = {"xlsx/libreoffice.xlsx", "parquet/spark-zstd-v2.parquet"})
  void damageGivesARefusalAndNoOtherFailure(String copy) throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 50; trial++) {
      byte[] content = bytes(copy);
      content[random.nextInt(content.length)] ^= (byte) (1 << random.nextInt(8));
      try {
        assertThat(cells(read(WITH_IDS, content), "dose")).isEqualTo(cells(CSV, "dose"));
      } catch (InvalidInputException e) {
        assertThat(e).hasMessageStartingWith("f");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx/libreoffice.xlsx", "parquet/duckdb.parquet"})
  void aFileThatIsCutShortIsRefused(String copy) throws IOException {
    byte[] half = Arrays.copyOf(bytes(copy), bytes(copy).length / 2);

    assertThat(refusal(() -> read(READER, half))).endsWith("is damaged or cut short");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"PAR1,y|1,a|PAR1", "PARE,y|1,a|PARE", "1 12:30|2 13:45|column1", "ratio|1:2|ratio"})
  void csvThatResemblesAnotherFormatStaysCsv(String first, String second, String name) {
    assertThat(names(read(READER.withIncluded(name), first + "\n" + second + "\n")))
        .startsWith(name);
  }

  private static void assertSame(LoadedTable actual, LoadedTable expected) {
    assertThat(actual.warnings()).isEmpty();
    for (String name : names(expected)) {
      assertThat(cells(actual, name)).as(name).isEqualTo(cells(expected, name));
    }
  }
}
