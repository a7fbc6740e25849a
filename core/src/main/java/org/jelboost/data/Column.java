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
 * a nominal one, and NaN when it is missing.
 */
public final class Column {
  private final String name;
  private final boolean nominal;
  private final List<String> levels;
  private final Map<String, Integer> levelIndexes;

  private Column(String name, boolean nominal, List<String> levels) {
    this.name = name;
    this.nominal = nominal;
    this.levels = List.copyOf(levels);
    this.levelIndexes = nominal ? new HashMap<>() : Map.of();
    for (String level : this.levels) {
      if (levelIndexes.putIfAbsent(level, levelIndexes.size()) != null) {
        throw new InvalidInputException(
            "column '" + name + "' declares the level '" + level + "' twice");
      }
    }
  }

  /** A column of numbers. */
  public static Column numeric(String name) {
    return new Column(name, false, List.of());
  }

  /** A column of unordered categories, which must be distinct. */
  public static Column nominal(String name, List<String> levels) {
    return new Column(name, true, levels);
  }

  public String name() {
    return name;
  }

  public boolean isNominal() {
    return nominal;
  }

  /** The categories of a nominal column; empty for a numeric one. */
  public List<String> levels() {
    return levels;
  }

  /** The index of {@code level}, or −1 if the column has no such level. */
  public int indexOf(String level) {
    return levelIndexes.getOrDefault(level, -1);
  }

  void checkCell(double value, int row) {
    if (nominal && !Double.isNaN(value) && !isLevelIndex(value)) {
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
        && nominal == that.nominal
        && levels.equals(that.levels);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + levels.hashCode();
  }

  @Override
  public String toString() {
    return nominal ? name + " " + levels : name;
  }
}
