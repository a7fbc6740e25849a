package org.jelboost.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.datasets.io.LoadedTable;
import org.jelboost.datasets.io.TableReader;
import org.jelboost.internal.Checks;

/** The files that other programs wrote, and short ways to read them. */
final class Samples {
  static final TableReader READER = TableReader.withDefaults();

  private Samples() {}

  static Path path(String name) {
    return Path.of("src/test/resources/org/jelboost/formats", name);
  }

  static byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(path(name));
  }

  static LoadedTable read(TableReader reader, byte[] content) {
    return reader.read(new ByteArrayInputStream(content), "f");
  }

  static LoadedTable read(TableReader reader, String content) {
    return read(reader, content.getBytes(UTF_8));
  }

  static String refusal(Runnable reading) {
    return assertThrows(InvalidInputException.class, reading::run).getMessage();
  }

  /** A column's labels, instants or numbers, with ? for a gap. */
  static List<String> cells(LoadedTable loaded, String name) {
    Column column = loaded.table().column(name);
    return Arrays.stream(loaded.table().cells(name).toArray())
        .mapToObj(cell -> Double.isNaN(cell) ? "?" : shown(column, cell))
        .toList();
  }

  private static String shown(Column column, double cell) {
    if (column.isNominal()) {
      return column.levels().get((int) cell);
    }
    return column.isDate() ? Instant.ofEpochMilli((long) cell).toString() : Checks.plain(cell);
  }

  static List<String> names(LoadedTable loaded) {
    return loaded.table().schema().columns().stream().map(Column::name).toList();
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }
}
