package org.jelboost.datasets.internal.column;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.Labels;
import org.jelboost.datasets.internal.NumberParser;
import org.jelboost.datasets.internal.ReadColumn;
import org.jelboost.datasets.internal.Source;
import org.jelboost.internal.Checks;

/** Gives each batch of a column the name, type and levels that the caller asked for. */
public final class Conversions {
  private final Choice choice;
  private final Source source;
  private final ToIntFunction<String> knownLevel;

  public Conversions(Choice choice, Source source) {
    this.choice = choice;
    this.source = source;
    knownLevel = choice.expected() == null ? label -> -1 : Labels.finder(choice.expected());
  }

  public ReadColumn apply(ReadColumn found) {
    ReadColumn read = toType(found.named(choice.name()));
    Column expected = choice.expected();
    if (expected == null) {
      return read;
    }
    if (!expected.isNominal()) {
      return new ReadColumn(expected.withName(choice.name()), read.cells());
    }
    return choice.isTarget() ? toTarget(read, expected) : toFeature(read, expected);
  }

  private ReadColumn toType(ReadColumn read) {
    Column column = read.column();
    if (choice.type() == ColumnType.NOMINAL && !column.isNominal()) {
      return toLabels(read);
    }
    if (choice.type() == ColumnType.NUMERIC && column.isDate()) {
      return new ReadColumn(
          Column.numeric(read.name()).withReading(column.reading()), read.cells());
    }
    return choice.type() == ColumnType.NUMERIC && column.isNominal() ? toNumbers(read) : read;
  }

  private ReadColumn toLabels(ReadColumn read) {
    try {
      return Labels.ofNumbers(read);
    } catch (InvalidInputException e) {
      throw source.error(String.valueOf(e.getMessage()));
    }
  }

  private ReadColumn toNumbers(ReadColumn read) {
    ReadColumn numbers = read.recoded(Column.numeric(read.name()), NumberParser::valueOf);
    int row = firstLost(read, numbers);
    if (row >= 0) {
      throw source.error(row, read.name(), CellText.quoted(read.level(row)) + " is not a number");
    }
    return numbers;
  }

  /** A nominal feature with the model's levels. Any other level becomes a missing cell. */
  private ReadColumn toFeature(ReadColumn read, Column expected) {
    ReadColumn known = withLevels(read, expected, knownLevel);
    int row = firstLost(read, known);
    if (row >= 0) {
      source.warn(
          "unseen",
          row,
          read.name(),
          CellText.quoted(read.level(row))
              + " did not occur in training; such labels were read as missing");
    }
    return known;
  }

  /** A nominal target with the model's levels first and any others after them. */
  private ReadColumn toTarget(ReadColumn read, Column expected) {
    ReadColumn known = withLevels(read, expected.withName(read.name()), knownLevel);
    int row = firstLost(read, known);
    if (row < 0) {
      return known;
    }
    String unknown =
        "%s is not among the model's classes %s"
            .formatted(CellText.quoted(read.level(row)), Checks.listed(expected.levels()));
    // A model of one class is there to find the others.
    if (expected.levels().size() > 1 && known.firstRow(cell -> !Double.isNaN(cell)) < 0) {
      throw source.error(row, read.name(), unknown + ", and nor is any other label of this file");
    }
    source.warn("unseen", row, read.name(), unknown);
    List<String> levels = new ArrayList<>(expected.levels());
    read.column().levels().stream().filter(l -> knownLevel.applyAsInt(l) < 0).forEach(levels::add);
    Column all = Column.nominal(read.name(), levels).withReading(expected.reading());
    return withLevels(
        read, all, l -> knownLevel.applyAsInt(l) < 0 ? all.indexOf(l) : knownLevel.applyAsInt(l));
  }

  private static ReadColumn withLevels(ReadColumn read, Column other, ToIntFunction<String> index) {
    return read.recoded(
        other, level -> index.applyAsInt(level) < 0 ? Double.NaN : index.applyAsInt(level));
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
