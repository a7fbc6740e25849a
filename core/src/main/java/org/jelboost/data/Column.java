package org.jelboost.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jelboost.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The name and type of a column.
 *
 * <p>Every cell is a {@code double}: the number itself in a numeric column, the index of a level in
 * a nominal one, milliseconds since 1970 in a date column, and NaN when it is missing.
 */
public final class Column {
  private enum Type {
    NUMERIC,
    NOMINAL,
    DATE
  }

  private final String name;
  private final Type type;
  private final List<String> levels;
  private final Map<String, Integer> levelIndexes;
  private final Map<String, String> reading;

  private Column(String name, Type type, List<String> levels, Map<String, String> reading) {
    this.name = name;
    this.type = type;
    this.levels = List.copyOf(levels);
    this.reading = Map.copyOf(reading);
    this.levelIndexes = type == Type.NOMINAL ? new HashMap<>() : Map.of();
    for (String level : this.levels) {
      if (levelIndexes.putIfAbsent(level, levelIndexes.size()) != null) {
        throw new InvalidInputException(
            "column '" + name + "' declares the level '" + level + "' twice");
      }
    }
  }

  /** A column of numbers. */
  public static Column numeric(String name) {
    return new Column(name, Type.NUMERIC, List.of(), Map.of());
  }

  /**
   * A column of dates or times, as milliseconds since 1970-01-01T00:00Z.
   *
   * <p>A cell's weekday, day of the year and hour are those in UTC. A time without a zone is taken
   * to be in UTC, so it keeps the weekday and hour that were written. A time with a zone is an
   * instant, so 23:30-05:00 on a Monday is 04:30 on Tuesday.
   */
  public static Column date(String name) {
    return new Column(name, Type.DATE, List.of(), Map.of());
  }

  /** A column of unordered categories, which must be distinct. */
  public static Column nominal(String name, List<String> levels) {
    return new Column(name, Type.NOMINAL, levels, Map.of());
  }

  public String name() {
    return name;
  }

  public boolean isNominal() {
    return type == Type.NOMINAL;
  }

  /** Whether this is a {@linkplain #date date column}. Whatever takes numbers takes its cells. */
  public boolean isDate() {
    return type == Type.DATE;
  }

  /**
   * How the column was written in the file that it came from, such as its decimal mark and unit;
   * empty if it came from no file. A model saves it, so that later files are read in the same way.
   * It plays no part in learning, nor in {@link #equals}.
   */
  public Map<String, String> reading() {
    return reading;
  }

  /** This column with another {@link #reading()}. */
  public Column withReading(Map<String, String> newReading) {
    return new Column(name, type, levels, newReading);
  }

  /** This column under another name. */
  public Column withName(String newName) {
    return new Column(newName, type, levels, reading);
  }

  /** The categories of a nominal column; empty for any other. */
  public List<String> levels() {
    return levels;
  }

  /** The index of {@code level}, or −1 if the column has no such level. */
  public int indexOf(String level) {
    return levelIndexes.getOrDefault(level, -1);
  }

  void checkCell(double value, int row) {
    if (isNominal() && !Double.isNaN(value) && !isLevelIndex(value)) {
      throw new InvalidInputException(
          "row %d of nominal column '%s' holds %s, which is not the index of one of its %d levels"
              .formatted(row + 1, name, value, levels.size()));
    }
  }

  private boolean isLevelIndex(double value) {
    return value >= 0 && value < levels.size() && value == Math.rint(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Column that
        && name.equals(that.name)
        && type == that.type
        && levels.equals(that.levels);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + levels.hashCode();
  }

  @Override
  public String toString() {
    return switch (type) {
      case NUMERIC -> name;
      case NOMINAL -> name + " " + levels;
      case DATE -> name + " (date)";
    };
  }
}
