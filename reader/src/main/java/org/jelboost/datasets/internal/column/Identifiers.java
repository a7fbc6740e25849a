package org.jelboost.datasets.internal.column;

import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jelboost.data.Cells;
import org.jelboost.datasets.internal.ReadColumn;
import org.jelboost.datasets.internal.Source;

/**
 * Finds the columns that only tell rows apart. Text that never repeats cannot be learnt from, and
 * row numbers give the target away wherever a file is sorted by it.
 */
final class Identifiers {
  /** With fewer rows, a real feature can well differ in every one. */
  private static final int LEAST_ROWS = 12;

  private static final double MOST_LEVELS_PER_ROW = 0.9;
  private static final String ADVICE = "it was left out; keep it with --include";
  private static final Pattern NAME =
      Pattern.compile(
          "(?i:(.*[ _.-])?u?id|index|key|#|row[ _.-]?(names?|id|no|nr|num(ber)?)?)|.*[a-z](Id|ID)");

  /** Such a column counts up because there is a row for each step, and is no mere number. */
  private static final Pattern STEP_NAME =
      Pattern.compile(
          "(?i)(.*[ _.-])?(t|time|year|yr|quarter|month|week|day|hour|minute|second|period|age)s?([ _.-].*)?");

  private Identifiers() {}

  /** Returns whether the column stays. {@code isAlone} says that no other feature varies. */
  static boolean check(ReadColumn read, boolean isTarget, boolean isAlone, Source source) {
    int rows = read.cells().size();
    boolean namedSo = NAME.matcher(read.name()).matches();
    if (rows < (namedSo ? 2 : LEAST_ROWS) || read.column().isDate()) {
      return true;
    }
    int levels = read.column().levels().size();
    boolean numbersRows = !read.column().isNominal() && numbersRows(read, namedSo);
    boolean neverRepeats = levels > MOST_LEVELS_PER_ROW * rows && levels == filled(read.cells());
    if (!isTarget && (neverRepeats || (numbersRows && (namedSo || !isAlone)))) {
      String reason = numbersRows ? "it numbers the rows" : "its text never repeats";
      source.warn(read.name(), "looks like an identifier, as %s; %s".formatted(reason, ADVICE));
      return false;
    }
    if (numbersRows || levels > MOST_LEVELS_PER_ROW * rows) {
      String role = isTarget ? "the target" : "a feature";
      source.warn(read.name(), "looks like an identifier, but was read as " + role);
    }
    return true;
  }

  private static long filled(Cells cells) {
    return IntStream.range(0, cells.size()).filter(row -> !Double.isNaN(cells.get(row))).count();
  }

  private static boolean numbersRows(ReadColumn read, boolean namedSo) {
    if (namedSo) {
      return areDistinctIntegers(read.cells());
    }
    return (countsUp(read.cells()) || areShuffledRowNumbers(read.cells()))
        && !STEP_NAME.matcher(read.name()).matches();
  }

  private static boolean countsUp(Cells cells) {
    return cells.get(0) == Math.rint(cells.get(0))
        && IntStream.range(1, cells.size())
            .allMatch(
                row ->
                    cells.get(row) == cells.get(row - 1) + 1
                        && cells.get(row) > cells.get(row - 1));
  }

  /** Whether the cells are 0 to n − 1, or 1 to n, in any order. */
  private static boolean areShuffledRowNumbers(Cells cells) {
    BitSet seen = new BitSet();
    for (int row = 0; row < cells.size(); row++) {
      double cell = cells.get(row);
      if (!(cell >= 0 && cell <= cells.size() && cell == Math.rint(cell)) || seen.get((int) cell)) {
        return false;
      }
      seen.set((int) cell);
    }
    return !seen.get(0) || !seen.get(cells.size());
  }

  /** A few gaps are allowed for, such as that in a row of units. */
  private static boolean areDistinctIntegers(Cells cells) {
    double[] sorted =
        Arrays.stream(cells.toArray()).filter(x -> !Double.isNaN(x)).sorted().toArray();
    return sorted.length > MOST_LEVELS_PER_ROW * cells.size()
        && IntStream.range(0, sorted.length)
            .allMatch(
                i -> sorted[i] == Math.rint(sorted[i]) && (i == 0 || sorted[i] > sorted[i - 1]));
  }
}
