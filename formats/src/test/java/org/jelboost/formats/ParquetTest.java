package org.jelboost.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jelboost.formats.Samples.READER;
import static org.jelboost.formats.Samples.bytes;
import static org.jelboost.formats.Samples.cells;
import static org.jelboost.formats.Samples.gzip;
import static org.jelboost.formats.Samples.names;
import static org.jelboost.formats.Samples.path;
import static org.jelboost.formats.Samples.read;
import static org.jelboost.formats.Samples.refusal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.Float16Type;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import org.jelboost.datasets.io.LoadedTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParquetTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "spark, tiny, -5",
    "spark, small, 300",
    "spark, big, 9007199254740993",
    "spark, single, 0.1",
    "spark, money, -12.34",
    "spark, wide, 123456789012.125",
    "spark, huge, -12345678901234567890123",
    "spark, day, 1899-12-31",
    "spark, instant, 1969-12-31T23:59:59.500Z",
    "spark, local, 2024-02-29T13:05:09.123",
    "spark, word, last",
    "duckdb, u32, 4000000000",
    "duckdb, u64, 18446744073709551615",
    "duckdb, uuid, 550e8400-e29b-41d4-a716-446655440000",
    "duckdb, clock, 13:05:09.25",
    "duckdb, nanos, 2024-02-29T13:05:09.123456789",
    "duckdb, millis, 2024-02-29T13:05:00",
    "duckdb, zoned, 2024-02-29T12:05:09Z",
    "duckdb, choice, b",
    "duckdb, endless, Infinity"
  })
  void eachTypeGivesWhatWasWritten(String writer, String column, String written) {
    LoadedTable loaded =
        READER
            .withColumns(column)
            .withText(column)
            .read(path("parquet/" + writer + "-types.parquet"));

    assertThat(loaded.text(column))
        .isEqualTo(writer.equals("spark") ? List.of(written, "") : List.of(written));
  }

  @Test
  void halfPrecisionNumbersAreExact() throws IOException {
    SchemaElement half =
        column(Type.FIXED_LEN_BYTE_ARRAY)
            .setType_length(2)
            .setLogicalType(LogicalType.FLOAT16(new Float16Type()));
    byte[] page = {0, (byte) 0xc1, (byte) 0xff, 0x7b, 1, 0, 0, 0x7e};

    assertThat(
            read(READER, onePage(half, 4, CompressionCodec.UNCOMPRESSED, page, 8))
                .table()
                .target()
                .toArray())
        .containsExactly(-2.5, 65504, 0x1p-24, Double.NaN);
  }

  @Test
  void anOldFileNamesItsTypesInTheOldWay() throws IOException {
    SchemaElement time = column(Type.INT64).setConverted_type(ConvertedType.TIMESTAMP_MILLIS);
    byte[] page = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putLong(86_400_000).array();

    assertThat(
            read(READER.withText("x"), onePage(time, 1, CompressionCodec.UNCOMPRESSED, page, 8))
                .text("x"))
        .containsExactly("1970-01-02T00:00:00Z");
  }

  @Test
  void nestedColumnsAreRefusedByNameUnlessTheyAreLeftOut() {
    Path file = path("parquet/spark-types.parquet");

    assertThat(refusal(() -> READER.read(file)))
        .contains("'list'", "'struct'", "'map'", "--ignore");
    assertThat(cells(READER.withoutColumns("list", "struct", "map").read(file), "word"))
        .containsExactly("last", "?");
    assertThat(refusal(() -> READER.read(path("parquet/duckdb-types.parquet")))).contains("'span'");
  }

  @Test
  void theIndexOfPandasIsNotTheTarget() {
    assertThat(names(READER.read(path("parquet/indexed.parquet"))))
        .containsExactly("clé", "x", "y");
  }

  @Test
  void partitionFoldersBecomeColumns() {
    LoadedTable csv = READER.withIncluded("id").read(path("visits.csv"));
    LoadedTable parts = READER.withIncluded("id").read(path("parquet/spark-by-ward"));

    assertThat(names(parts)).startsWith("ward").endsWith("outcome");
    assertThat(cells(parts, "id")).containsExactlyInAnyOrderElementsOf(cells(csv, "id"));
    for (int row = 0; row < 60; row++) {
      int original = cells(csv, "id").indexOf(cells(parts, "id").get(row));
      assertThat(cells(parts, "ward").get(row)).isEqualTo(cells(csv, "ward").get(original));
    }
  }

  @Test
  void partsAreReadInTheOrderOfTheirNumbers() throws IOException {
    for (int part : new int[] {10, 2}) {
      byte[] page = {(byte) part, 0, 0, 0};
      Files.write(
          folder.resolve("part." + part + ".parquet"),
          onePage(column(Type.INT32), 1, CompressionCodec.UNCOMPRESSED, page, 4));
    }

    assertThat(cells(READER.read(folder), "x")).containsExactly("2", "10");
  }

  @Test
  void aFolderMustHoldOneTable() throws IOException {
    assertThat(refusal(() -> READER.read(folder))).endsWith("this is a directory, not a file");

    Files.write(folder.resolve("a.parquet"), bytes("parquet/duckdb.parquet"));
    Files.write(folder.resolve("b.parquet"), bytes("parquet/indexed.parquet"));
    assertThat(refusal(() -> READER.read(folder))).contains("the part 'b.parquet' has the columns");

    Files.write(folder.resolve("b.parquet"), new byte[0]);
    assertThat(refusal(() -> READER.read(folder))).contains("'b.parquet' is no Parquet file");

    Files.createDirectory(folder.resolve("_delta_log"));
    assertThat(refusal(() -> READER.read(folder))).contains("Delta");
  }

  @ParameterizedTest
  @CsvSource({
    "brotli, packed with BROTLI",
    "spark-huge-page, a page that unpacks to more than the limit of 400 times"
  })
  void whatCannotBeReadIsNamed(String file, String cause) {
    assertThat(refusal(() -> READER.read(path("parquet/" + file + ".parquet")))).contains(cause);
  }

  @Test
  void aPageIsHeldToTheHeapAndToItsDeclaredSize() throws IOException {
    int third = (int) (Runtime.getRuntime().maxMemory() / 3);
    byte[] large =
        onePage(column(Type.INT32), 1, CompressionCodec.GZIP, new byte[third / 100], third);
    byte[] understated =
        onePage(column(Type.INT32), 1, CompressionCodec.GZIP, gzip(new byte[1_000_000]), 4);

    assertThat(refusal(() -> read(READER, large))).contains("quarter of the heap");
    assertThat(refusal(() -> read(READER, understated))).contains("damaged");
  }

  @Test
  void tooManyRowsAreRefusedBeforeAnyIsRead() throws IOException {
    byte[] file =
        onePage(column(Type.INT32), 2_000_000_000, CompressionCodec.UNCOMPRESSED, new byte[4], 4);

    assertThat(refusal(() -> read(READER, file))).contains("limit of 1000000000 rows");
  }

  private static SchemaElement column(Type type) {
    return new SchemaElement("x").setType(type).setRepetition_type(FieldRepetitionType.REQUIRED);
  }

  /** A file that none of the writers at hand would write. */
  private static byte[] onePage(
      SchemaElement column, int rows, CompressionCodec codec, byte[] page, int unpacked)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] magic = "PAR1".getBytes(UTF_8);
    out.write(magic);
    Util.writePageHeader(
        new PageHeader(PageType.DATA_PAGE, unpacked, page.length)
            .setData_page_header(
                new DataPageHeader(rows, Encoding.PLAIN, Encoding.RLE, Encoding.RLE)),
        out);
    out.write(page);
    int end = out.size();
    ColumnMetaData chunk =
        new ColumnMetaData(
            column.getType(),
            List.of(Encoding.PLAIN),
            List.of("x"),
            codec,
            rows,
            unpacked,
            end - magic.length,
            magic.length);
    RowGroup group = new RowGroup(List.of(new ColumnChunk(0).setMeta_data(chunk)), unpacked, rows);
    Util.writeFileMetaData(
        new FileMetaData(
            1,
            List.of(new SchemaElement("table").setNum_children(1), column),
            rows,
            List.of(group)),
        out);
    out.write(
        ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(out.size() - end).array());
    out.write(magic);
    return out.toByteArray();
  }
}
