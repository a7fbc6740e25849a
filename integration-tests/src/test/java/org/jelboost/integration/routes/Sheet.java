package org.jelboost.integration.routes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;

/** Random rows as plain Java values, from which each route makes its own input. Null is a gap. */
record Sheet(Map<String, List<Object>> columns) {
  static final String TARGET = "y";

  enum Target {
    TWO_CLASSES,
    THREE_CLASSES,
    SKEWED_NUMBER
  }

  /**
   * Later rows bring what training lacks: the decimals and days between its own, new levels, and
   * gaps in every column.
   */
  static Sheet draw(long seed, int rows, Target target, boolean hasTimes, boolean isLater) {
    SplittableRandom random = new SplittableRandom(seed);
    Map<String, List<Object>> columns = new LinkedHashMap<>();
    int step = isLater ? 1 : 2;
    for (int row = 0; row < rows; row++) {
      int ratio = random.nextInt(200) / step * step;
      int cents = random.nextInt(-300, 300) / step * step;
      int count = Math.max(0, random.nextInt(-3, 5));
      int colour = random.nextInt(isLater ? 5 : 4);
      int town = random.nextBoolean() ? random.nextInt(6) : random.nextInt(isLater ? 500 : 400);
      int days = random.nextInt(400) / step * step;
      LocalDate day = LocalDate.of(2023, 1, 1).plusDays(days);
      double signal =
          ratio / 100.0
              - cents / 300.0
              + count / 4.0
              + colour % 2
              + town % 2
              + day.getDayOfYear() / 366.0
              + (day.getYear() - 2023)
              + random.nextGaussian() / 2;
      Map<String, Object> cells = new LinkedHashMap<>();
      cells.put("ratio", (15_100 + ratio) / 10_000.0);
      cells.put("amount", cents / 100.0);
      cells.put("count", (double) count);
      cells.put("colour", List.of("red", "green", "blue", "grey", "pink").get(colour));
      cells.put("town", "town " + town);
      cells.put("day", hasTimes ? day.atTime(random.nextInt(24), random.nextInt(60), 1) : day);
      cells.replaceAll(
          (name, cell) ->
              (isLater || name.equals("ratio") || name.equals("colour")) && random.nextInt(12) == 0
                  ? null
                  : cell);
      cells.put(TARGET, targetOf(signal, target));
      cells.forEach(
          (name, cell) -> columns.computeIfAbsent(name, key -> new ArrayList<>()).add(cell));
    }
    return new Sheet(columns);
  }

  private static Object targetOf(double signal, Target target) {
    return switch (target) {
      case TWO_CLASSES -> signal > 3.2 ? "yes" : "no";
      case THREE_CLASSES -> signal > 3.4 ? "high" : signal > 2.3 ? "middle" : "low";
      case SKEWED_NUMBER -> Math.round(100 * Math.exp(signal)) / 100.0;
    };
  }

  int size() {
    return columns.get(TARGET).size();
  }

  List<String> features() {
    return columns.keySet().stream().filter(name -> !name.equals(TARGET)).toList();
  }

  /** The class of a column's values. */
  Class<?> typeOf(String name) {
    return columns.get(name).stream().filter(Objects::nonNull).findFirst().orElseThrow().getClass();
  }

  /** The texts of a column, in the order in which they first appear. */
  List<String> levels(String name) {
    return columns.get(name).stream()
        .filter(String.class::isInstance)
        .map(String.class::cast)
        .distinct()
        .toList();
  }

  /** In the order that every route's probabilities are put in; none for a number. */
  List<String> classes() {
    return levels(TARGET).stream().sorted().toList();
  }

  Sheet followedBy(Sheet other) {
    Map<String, List<Object>> both = new LinkedHashMap<>();
    columns.forEach((name, cells) -> both.put(name, new ArrayList<>(cells)));
    both.forEach((name, cells) -> cells.addAll(other.columns.get(name)));
    return new Sheet(both);
  }

  Table table() {
    List<Column> all = columns.keySet().stream().map(this::column).toList();
    return Table.ofColumns(
        Schema.of(all.subList(0, all.size() - 1), all.get(all.size() - 1)),
        all.stream()
            .map(
                column ->
                    columns.get(column.name()).stream()
                        .mapToDouble(cell -> cell(cell, column))
                        .toArray())
            .toArray(double[][]::new));
  }

  Path writeTo(Path file) throws IOException {
    List<String> lines = new ArrayList<>(List.of(String.join(",", columns.keySet())));
    IntStream.range(0, size())
        .mapToObj(
            row ->
                columns.values().stream()
                    .map(cells -> Objects.toString(cells.get(row), ""))
                    .collect(Collectors.joining(",")))
        .forEach(lines::add);
    return Files.write(file, lines);
  }

  static LocalDateTime moment(Object date) {
    return date instanceof LocalDate day ? day.atStartOfDay() : (LocalDateTime) date;
  }

  static double millis(LocalDateTime moment) {
    return (double) moment.toInstant(ZoneOffset.UTC).toEpochMilli();
  }

  private Column column(String name) {
    if (typeOf(name) == String.class) {
      return Column.nominal(name, levels(name));
    }
    return typeOf(name) == Double.class ? Column.numeric(name) : Column.date(name);
  }

  private static double cell(Object value, Column column) {
    if (value == null) {
      return Double.NaN;
    }
    if (column.isNominal()) {
      return column.indexOf((String) value);
    }
    return column.isDate() ? millis(moment(value)) : (Double) value;
  }
}
