package org.jelboost.datasets.internal.column;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.datasets.internal.Amount;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.DateParser;
import org.jelboost.datasets.internal.MissingWords;
import org.jelboost.datasets.internal.ReadColumn;
import org.jspecify.annotations.Nullable;

/** A column of numbers, in the style that a model remembers or else in the one that they show. */
final class NumberColumn implements ColumnReader {
  private final Place place;
  private final @Nullable NumberStyle remembered;
  private final DecimalMark decimalMark;
  private WrittenCells written;

  NumberColumn(Place place, @Nullable NumberStyle remembered) {
    this.place = place;
    this.remembered = remembered;
    decimalMark = new DecimalMark(place, remembered);
    written = new WrittenCells(place);
  }

  @Override
  public double read(CellText cell, int row) {
    return written.add(cell, row);
  }

  @Override
  public double read(double number, int row) {
    return written.addNumber(number);
  }

  @Override
  public Draft draft(Cells codes) {
    Amounts amounts = new Amounts(written, place.habits().parser());
    String unit = remembered == null ? amounts.unit() : remembered.unit();
    NumberCells cells =
        remembered == null
            ? inUnit(written, codes, amounts, unit)
            : new NumberCells(written, codes, amounts, remembered::takes);
    written = new WrittenCells(place);
    cells.strays().stream()
        .filter(row -> !place.source().isExcused(row))
        .forEach(row -> checkStray(cells, row));
    if (remembered != null) {
      checkUnit(cells, remembered);
    }
    return draft(cells, unit);
  }

  static NumberCells inUnit(WrittenCells written, Cells codes, Amounts amounts, String unit) {
    return new NumberCells(written, codes, amounts, other -> other.isEmpty() || other.equals(unit));
  }

  /** Takes the cells as they are, and their strays as missing. */
  Draft draft(NumberCells cells, String unit) {
    decimalMark.note(cells.marks());
    return () -> {
      warnOfLosses(cells, unit);
      char mark = decimalMark.settle(cells, !unit.isEmpty() && Amount.isCurrency(unit));
      Cells settled = cells.under(mark);
      Column column =
          place.remembering(
              Column.numeric(place.name()), Reading.of(style(cells, settled, mark, unit)));
      return Optional.of(new ReadColumn(column, cells.pastLimits(settled)));
    };
  }

  /** A column without a single number has shown nothing that a later file could go against. */
  private static NumberStyle style(NumberCells cells, Cells settled, char mark, String unit) {
    boolean isEmpty = cells.count() == 0;
    boolean hasFractions = false;
    boolean hasThousands = false;
    for (int stored = 0; stored < settled.storedCount(); stored++) {
      double value = settled.storedValue(stored);
      hasFractions |= Math.abs(value - Math.rint(value)) > 0;
      hasThousands |= Math.abs(value) >= 1000;
    }
    return new NumberStyle(
        mark,
        isEmpty || hasFractions,
        isEmpty || hasThousands,
        unit,
        !unit.isEmpty() && cells.rowsWithoutUnit(value -> value != 0).findAny().isPresent(),
        isEmpty || !cells.strays().isEmpty(),
        isEmpty || cells.strays().stream().anyMatch(row -> cells.amount(row) != null));
  }

  private void checkStray(NumberCells cells, int row) {
    if (remembered == null) {
      throw place.error(row, cells.fault(row));
    }
    Amount amount = cells.amount(row);
    if (amount == null && !remembered.hasWords() && !MissingWords.isFormulaError(cells.text(row))) {
      throw place.error(
          row,
          DateParser.parse(cells.text(row)) == null
              ? cells.fault(row)
                  + ", but in training the column held only numbers; "
                  + MissingWords.ADVICE
              : cells.quoted(row) + " is a date, but in training the column held numbers");
    }
    if (amount != null && !remembered.overlooks(amount.unit())) {
      throw place.error(row, changeOfUnit(cells, row, amount.unit(), remembered.unit()));
    }
  }

  /** Without its percent sign 6.5 could be either 0.065 or 6.5, but $5 without its sign is 5. */
  private void checkUnit(NumberCells cells, NumberStyle style) {
    int first = cells.withUnit().nextSetBit(0);
    if (style.unit().isEmpty() && first >= 0) {
      place.warn(
          "unit", first, changeOfUnit(cells, first, cells.unit(first), "") + "; it was ignored");
    }
    if (style.unit().isEmpty() || style.mayLackUnit()) {
      return;
    }
    OptionalInt bare =
        cells
            .rowsWithoutUnit(x -> x != 0)
            .filter(row -> !place.source().isExcused(row))
            .findFirst();
    if (bare.isPresent()) {
      String change = changeOfUnit(cells, bare.getAsInt(), "", style.unit());
      if (style.unit().equals(Amount.PERCENT)) {
        throw place.error(bare.getAsInt(), change + "; write them as they were in training");
      }
      place.warn("unit", bare.getAsInt(), change + "; the same unit was assumed");
    }
  }

  private static String changeOfUnit(NumberCells cells, int row, String now, String before) {
    String had = before.isEmpty() ? "none" : named(before);
    String lacks = before.equals(Amount.PERCENT) ? "no percent sign" : "no unit";
    return "%s has %s, but in training the numbers had %s"
        .formatted(cells.quoted(row), now.isEmpty() ? lacks : named(now), had);
  }

  private static String named(String unit) {
    return unit.equals(Amount.PERCENT) ? "a percent sign" : "the unit " + CellText.quoted(unit);
  }

  private void warnOfLosses(NumberCells cells, String unit) {
    BitSet strays = cells.strays();
    if (!strays.isEmpty()) {
      int row = strays.nextSetBit(0);
      String inUnit = unit.isEmpty() || cells.amount(row) == null ? "" : " with " + named(unit);
      place.warnOfStrays(strays, cells.fault(row) + inUnit);
    }
    int limit = cells.limits().nextSetBit(0);
    if (limit >= 0) {
      place.warn(
          "limits",
          limit,
          cells.quoted(limit)
              + " is a limit, not a value; such cells were put just beyond their limit, which keeps the order");
    }
    if (remembered == null || remembered.mayLackUnit()) {
      warnOfPartialUnit(cells, unit);
    }
  }

  private void warnOfPartialUnit(NumberCells cells, String unit) {
    if (unit.equals(Amount.PERCENT)) {
      String cause = "only some cells have a percent sign; those were divided by 100";
      cells
          .rowsWithoutUnit(x -> x > 1)
          .findFirst()
          .ifPresent(row -> place.warn("unit", row, cause));
    } else if (Amount.isWord(unit)) {
      String cause = "only some cells have " + named(unit) + "; it was assumed for the others";
      cells
          .rowsWithoutUnit(x -> x != 0)
          .findFirst()
          .ifPresent(row -> place.warn("unit", row, cause));
    }
  }
}
