package org.jelboost.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/** A random table, saved in a random way. Every feature says something about the target. */
final class SavedTable {
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "0.00",
          "0.000",
          "#,##0",
          "#,##0.00",
          "000000",
          "0.0%",
          "0.###E0",
          "$#,##0.00;($#)",
          "0.0 €",
          "0.00 kg",
          "'USD' 0");
  private static final List<String> DATES =
      List.of(
          "yyyy-MM-dd",
          "yyyy-MM-dd'T'HH:mm:ssxxx",
          "dd.MM.yyyy",
          "dd/MM/yy HH:mm",
          "M/d/yyyy h:mm a",
          "MMMM d, yyyy",
          "dd-MMM-yyyy",
          "HH:mm");
  private static final List<List<String>> LABELS =
      List.of(
          List.of("Zürich", "São Paulo", "Oslo"),
          List.of("007", "7", "1.0", "more", "many"),
          List.of("yes", "Yes", "no."),
          List.of("a \"b\"", "c, d; e", "f\ng"),
          List.of("<5", "5-10", ">10"),
          List.of("9007199254740993", "9007199254740995", "x", "y"));

  private final Random random;
  private final char delimiter;
  private final Locale locale;
  private final List<List<String>> rows = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  SavedTable(long seed, int rowCount) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    delimiter = any(List.of(',', ';', '\t', '|'));
    locale = any(List.of(Locale.US, Locale.GERMANY));
    List<DoubleFunction<String>> columns =
        IntStream.range(0, random.nextInt(1, 6)).mapToObj(column -> anyColumn()).toList();
    IntStream.range(0, columns.size()).forEach(column -> names.add("größe " + column));
    names.add("y");
    for (int row = 0; row < rowCount; row++) {
      boolean high = row % 2 == 0;
      List<String> cells = new ArrayList<>();
      columns.forEach(c -> cells.add(c.apply(0.7 * random.nextDouble() + (high ? 0.3 : 0))));
      cells.add(high ? "high" : "low");
      rows.add(cells);
    }
  }

  /** Writes a share from 0 to 1 as a cell, or now and then as a gap or a stray word. */
  private DoubleFunction<String> anyColumn() {
    DoubleFunction<String> clean =
        switch (random.nextInt(4)) {
          case 0 -> dates();
          case 1 -> labels();
          default -> numbers();
        };
    String gap = any(List.of("", "NA", "?", ".", "n.a.", "12A"));
    double gaps = any(List.of(0.0, 0.0, 0.05, 0.3));
    return share -> random.nextDouble() < gaps ? gap : clean.apply(share);
  }

  private DoubleFunction<String> numbers() {
    DecimalFormat format =
        new DecimalFormat(any(NUMBERS), DecimalFormatSymbols.getInstance(locale));
    double scale = any(List.of(1.0, 9.0, 9e3, 9e6));
    double shift = any(List.of(0.0, 0.12, -0.5));
    double limit = any(List.of(0.0, 0.0, 0.1));
    return share ->
        (share < limit ? "<" : "") + format.format(scale * (Math.max(share, limit) + shift));
  }

  private DoubleFunction<String> dates() {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(any(DATES), Locale.US);
    double minutes = 24 * 60 * any(List.of(9, 900));
    ZoneOffset zone = ZoneOffset.ofHours(random.nextInt(-5, 3));
    LocalDateTime start = LocalDateTime.of(2023, 2, 1, 0, 0);
    return share -> start.plusMinutes((long) (share * minutes)).atOffset(zone).format(format);
  }

  private DoubleFunction<String> labels() {
    List<String> levels = any(LABELS);
    return share -> levels.get((int) (share * levels.size()));
  }

  private <T> T any(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  /** The cells of the first column. */
  List<String> firstCells() {
    return rows.stream().map(row -> row.get(0)).toList();
  }

  byte[] bytes() throws IOException {
    boolean quotesAll = random.nextInt(4) == 0;
    String end = any(List.of("\n", "\r\n"));
    StringBuilder text = new StringBuilder(any(List.of("", "", "Export 7" + end + end)));
    text.append(line(names, quotesAll)).append(end);
    rows.forEach(row -> text.append(line(row, quotesAll)).append(end));
    text.append(any(List.of("", end)));
    Charset encoding = any(List.of(UTF_8, UTF_16LE, Charset.forName("windows-1252")));
    String mark = encoding.name().startsWith("UTF") && random.nextBoolean() ? "\ufeff" : "";
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    try (OutputStream out = random.nextInt(5) == 0 ? new GZIPOutputStream(saved) : saved) {
      out.write((mark + text).getBytes(encoding));
    }
    return saved.toByteArray();
  }

  private String line(List<String> cells, boolean quotesAll) {
    return cells.stream()
        .map(
            cell ->
                quotesAll
                        || cell.indexOf(delimiter) >= 0
                        || cell.contains("\"")
                        || cell.contains("\n")
                    ? '"' + cell.replace("\"", "\"\"") + '"'
                    : cell)
        .collect(Collectors.joining(String.valueOf(delimiter)));
  }
}
