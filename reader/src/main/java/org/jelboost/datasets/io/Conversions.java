package org.jelboost.datasets.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.Labels;
import org.jelboost.datasets.internal.NumberParser;
import org.jelboost.datasets.internal.ReadColumn;
import org.jelboost.internal.Checks;

/** Gives a column the type or the levels that the caller asked for. */
final class Conversions {
  private Conversions() {}

  static ReadColumn toType(ReadColumn read, ColumnType type, Source source) {
    if (type == ColumnType.AS_FOUND || type == ColumnType.of(read.column())) {
      return read;
    }
    return type == ColumnType.NUMERIC ? toNumbers(read, source) : toLabels(read, source);
  }

  private static ReadColumn toLabels(ReadColumn read, Source source) {
    try {
      return Labels.ofNumbers(read.name(), read.cells());
    } catch (InvalidInputException e) {
      throw source.error(String.valueOf(e.getMessage()));
    }
  }

  private static ReadColumn toNumbers(ReadColumn read, Source source) {
    ReadColumn numbers = read.recoded(Column.numeric(read.name()), NumberParser::valueOf);
    int row = firstLost(read, numbers);
    if (row >= 0) {
      throw source.error(row, read.name(), NumberColumn.notANumber(read.level(row)));
    }
    return numbers;
  }

  /** A nominal feature with the model's levels. Any other level becomes a missing cell. */
  static ReadColumn toFeature(ReadColumn read, Column expected, Source source) {
    ReadColumn known = withLevelsOf(read, expected);
    int row = firstLost(read, known);
    if (row >= 0) {
      source.warn(
          row,
          read.name(),
          CellText.quoted(read.level(row))
              + " did not occur in training; such labels were read as missing");
    }
    return known;
  }

  /** A nominal target with the model's levels first and any others after them. */
  static ReadColumn toTarget(ReadColumn read, Column expected, Source source) {
    ToIntFunction<String> finder = Labels.finder(expected);
    List<String> levels = new ArrayList<>(expected.levels());
    int row = firstLost(read, withLevelsOf(read, expected));
    if (row >= 0) {
      source.warn(
          row,
          read.name(),
          "%s is not among the model's classes %s"
              .formatted(CellText.quoted(read.level(row)), Checks.listed(expected.levels())));
      read.column().levels().stream().filter(l -> finder.applyAsInt(l) < 0).forEach(levels::add);
    }
    return withLevelsOf(read, Column.nominal(read.name(), levels));
  }

  private static ReadColumn withLevelsOf(ReadColumn read, Column other) {
    ToIntFunction<String> finder = Labels.finder(other);
    return read.recoded(
        other, level -> finder.applyAsInt(level) < 0 ? Double.NaN : finder.applyAsInt(level));
  }

  /** The first row that had a value before and is missing after, or −1. */
  private static int firstLost(ReadColumn before, ReadColumn after) {
    for (int row = 0; row < before.cells().size(); row++) {
      if (Double.isNaN(after.cells().get(row)) && !Double.isNaN(before.cells().get(row))) {
        return row;
      }
    }
    return -1;
  }
}
