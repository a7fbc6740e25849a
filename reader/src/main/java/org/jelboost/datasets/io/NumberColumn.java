package org.jelboost.datasets.io;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jelboost.data.Cells;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.NumberParser;
import org.jelboost.datasets.internal.NumberParser.Form;
import org.jelboost.datasets.internal.ReadColumn;
import org.jelboost.internal.Checks;

/**
 * A column of numbers. Whether 1,234 is about one or about a thousand is settled at the end: by the
 * other cells of the column, else by the rest of the file, else by a guess with a warning.
 */
final class NumberColumn implements ColumnReader {
  private final String name;
  private final Numbers numbers;
  private final Source source;
  private final Set<Form> seen = EnumSet.noneOf(Form.class);
  private final BitSet doubtfulPoints = new BitSet(0);
  private final BitSet doubtfulCommas = new BitSet(0);
  private int firstPercent = -1;
  private boolean hasBareNumberAboveOne;

  NumberColumn(String name, Numbers numbers, Source source) {
    this.name = name;
    this.numbers = numbers;
    this.source = source;
  }

  @Override
  public double read(CellText cell, int row) {
    double value = tryRead(cell, row);
    if (Double.isNaN(value) && !cell.isMissing()) {
      throw source.error(row, name, notANumber(cell.toString()));
    }
    return value;
  }

  static String notANumber(String text) {
    String hint = Double.isNaN(NumberParser.valueOf(text)) ? "" : " with this decimal mark";
    return CellText.quoted(text) + " is not a number" + hint;
  }

  /** The number in {@code cell}, or NaN if it holds anything else. */
  double tryRead(CellText cell, int row) {
    Form form = numbers.parser().parse(cell);
    if (form == Form.NOT_A_NUMBER) {
      return Double.NaN;
    }
    if (seen.add(form)) {
      numbers.seen().add(form);
    }
    if (form == Form.POINT_OR_THOUSANDS) {
      doubtfulPoints.set(row);
    } else if (form == Form.COMMA_OR_THOUSANDS) {
      doubtfulCommas.set(row);
    }
    double value = numbers.parser().value();
    if (cell.charAt(cell.length() - 1) != '%') {
      hasBareNumberAboveOne |= value > 1;
    } else if (firstPercent < 0) {
      firstPercent = row;
    }
    return value;
  }

  @Override
  public Optional<ReadColumn> finish(Cells codes) {
    if (firstPercent >= 0 && hasBareNumberAboveOne) {
      source.warn(
          firstPercent, name, "only some cells have a percent sign; those were divided by 100");
    }
    if (seen.contains(Form.POINT) && seen.contains(Form.COMMA)) {
      source.warn(name, "both '.' and ',' occur as the decimal mark, and both were read so");
      return Optional.of(ReadColumn.numeric(name, codes));
    }
    BitSet thousands = settleMark(codes) == '.' ? doubtfulCommas : doubtfulPoints;
    if (thousands.isEmpty()) {
      return Optional.of(ReadColumn.numeric(name, codes));
    }
    double[] values = codes.toArray();
    thousands.stream().forEach(row -> values[row] = NumberParser.asThousands(values[row]));
    return Optional.of(ReadColumn.numeric(name, Cells.of(values)));
  }

  private char settleMark(Cells codes) {
    char own = markShownBy(seen);
    char ofFile = markShownBy(numbers.seen());
    char mark = own == NumberParser.EITHER_MARK ? ofFile : own;
    if (mark == NumberParser.EITHER_MARK) {
      mark = numbers.commaIsLikelier() ? ',' : '.';
      // A point in a file with no sign of decimal commas is no cause for doubt.
      warnOfGuess(doubtfulCommas, ',', mark, codes);
    }
    if (mark == ',' && own == NumberParser.EITHER_MARK) {
      mark = ofFile == NumberParser.EITHER_MARK && doubtfulCommas.isEmpty() ? '.' : mark;
      warnOfGuess(doubtfulPoints, '.', mark, codes);
    }
    return mark;
  }

  private static char markShownBy(Set<Form> forms) {
    if (forms.contains(Form.POINT) == forms.contains(Form.COMMA)) {
      return NumberParser.EITHER_MARK;
    }
    return forms.contains(Form.POINT) ? '.' : ',';
  }

  private void warnOfGuess(BitSet rows, char separator, char mark, Cells codes) {
    int row = rows.nextSetBit(0);
    if (row >= 0) {
      double value = codes.get(row);
      source.warn(
          row,
          name,
          "'%c' may be the decimal mark or group thousands; read as %s; settle it with --decimal"
              .formatted(
                  separator,
                  Checks.plain(separator == mark ? value : NumberParser.asThousands(value))));
    }
  }
}
