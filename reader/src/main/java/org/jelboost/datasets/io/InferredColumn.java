package org.jelboost.datasets.io;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.Levels;
import org.jelboost.datasets.internal.ReadColumn;
import org.jelboost.internal.Checks;

/**
 * A column whose cells decide its type. A number's code is its value, and a word's is its level.
 */
final class InferredColumn implements ColumnReader {
  /** Words are strays when numbers outnumber them by this much. */
  private static final int NUMBERS_PER_STRAY = 9;

  /** Numbers with more different values than this are measurements rather than codes. */
  private static final int MOST_CODES = 20;

  private static final int MOST_SPELLINGS = 1000;

  private final String name;
  private final boolean required;
  private final Source source;
  private final NumberColumn asNumbers;
  private final Levels levels = new Levels();
  private final BitSet wordRows = new BitSet(0);
  private final Map<Double, String> zeroPadded = new HashMap<>();
  private int numberCount;
  private boolean overflowed;

  /** A {@code required} column is never left out of the table. */
  InferredColumn(String name, boolean required, Numbers numbers, Source source) {
    this.name = name;
    this.required = required;
    this.source = source;
    this.asNumbers = new NumberColumn(name, numbers, source);
  }

  @Override
  public double read(CellText cell, int row) {
    if (overflowed) {
      return 0;
    }
    double number = asNumbers.tryRead(cell, row);
    if (!Double.isNaN(number)) {
      numberCount++;
      if (isZeroPadded(cell) && zeroPadded.size() < MOST_SPELLINGS) {
        zeroPadded.putIfAbsent(number, cell.toString());
      }
      return number;
    }
    if (cell.isMissing()) {
      return Double.NaN;
    }
    wordRows.set(row);
    return code(cell.toString(), row);
  }

  private static boolean isZeroPadded(CellText cell) {
    return cell.length() > 1 && cell.charAt(0) == '0' && Character.isDigit(cell.charAt(1));
  }

  private double code(String text, int row) {
    double code = levels.code(text);
    overflowed |= Double.isNaN(code);
    if (overflowed && required) {
      throw source.error(row, name, Levels.tooMany());
    }
    return code;
  }

  @Override
  public Optional<ReadColumn> finish(Cells codes) {
    if (overflowed) {
      source.warn(name, "left out, because it has " + Levels.tooMany());
      return Optional.empty();
    }
    if (wordRows.isEmpty()) {
      return asNumbers.finish(codes);
    }
    return wordsAreStrays(codes) ? withoutStrays(codes) : asLabels(codes);
  }

  private boolean wordsAreStrays(Cells codes) {
    long words = wordRows.cardinality();
    if (numberCount <= words) {
      return false;
    }
    if (words == 1 || words * NUMBERS_PER_STRAY <= numberCount) {
      return true;
    }
    double[] distinct =
        numberRows(codes).mapToDouble(codes::get).distinct().limit(MOST_CODES + 1).toArray();
    return distinct.length > MOST_CODES || Arrays.stream(distinct).anyMatch(x -> x != Math.rint(x));
  }

  private IntStream numberRows(Cells codes) {
    return IntStream.range(0, codes.size())
        .filter(row -> !wordRows.get(row) && !Double.isNaN(codes.get(row)));
  }

  private Optional<ReadColumn> withoutStrays(Cells codes) {
    int others = wordRows.cardinality() - 1;
    warnAtFirstWord(
        codes, (others == 0 ? "it was" : "it and " + others + " more were") + " read as missing");
    double[] values = codes.toArray();
    wordRows.stream().forEach(row -> values[row] = Double.NaN);
    return asNumbers.finish(Cells.of(values));
  }

  private Optional<ReadColumn> asLabels(Cells codes) {
    double[] values = codes.toArray();
    for (int row : numberRows(codes).toArray()) {
      values[row] = code(zeroPadded.getOrDefault(values[row], Checks.plain(values[row])), row);
    }
    if (overflowed) {
      return finish(codes);
    }
    if (numberCount > 0) {
      warnAtFirstWord(
          codes, "the column was read as labels, its numbers (" + numberCount + ") too");
    }
    return Optional.of(levels.toColumn(name, Cells.of(values)));
  }

  private void warnAtFirstWord(Cells codes, String consequence) {
    int row = wordRows.nextSetBit(0);
    source.warn(
        row, name, NumberColumn.notANumber(levels.text(codes.get(row))) + "; " + consequence);
  }
}
