package org.jelboost.datasets.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;

/** Reads text as a file called "f", and prints tables compactly. */
final class Reading {
  static final TableReader DEFAULTS = TableReader.withDefaults();

  private Reading() {}

  static LoadedTable read(TableReader reader, byte[] bytes) {
    return reader.read(new ByteArrayInputStream(bytes), "f");
  }

  static LoadedTable read(TableReader reader, String text) {
    return read(reader, text.getBytes(UTF_8));
  }

  static LoadedTable read(String text) {
    return read(DEFAULTS, text);
  }

  static String refusal(TableReader reader, byte[] bytes) {
    return assertThrows(InvalidInputException.class, () -> read(reader, bytes)).getMessage();
  }

  static String refusal(TableReader reader, String text) {
    return refusal(reader, text.getBytes(UTF_8));
  }

  static String refusal(String text) {
    return refusal(DEFAULTS, text);
  }

  /** Such as {@code x=1,? y=<a>,<b>}, where labels are in angle brackets. */
  static String show(LoadedTable loaded) {
    Table table = loaded.table();
    return table.schema().columns().stream()
        .map(
            column ->
                column.name()
                    + "="
                    + Arrays.stream(table.cells(column.name()).toArray())
                        .mapToObj(cell -> show(column, cell))
                        .collect(Collectors.joining(",")))
        .collect(Collectors.joining(" "));
  }

  private static String show(Column column, double cell) {
    if (Double.isNaN(cell)) {
      return "?";
    }
    return column.isNominal() ? "<" + column.levels().get((int) cell) + ">" : Checks.plain(cell);
  }

  static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** A file whose column x has the cells that ampersands separate, beside a target. */
  static String withColumn(String cells) {
    return "x\ty\n" + cells.replace("&", "\ta\n") + "\ta\n";
  }

  static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }
}
